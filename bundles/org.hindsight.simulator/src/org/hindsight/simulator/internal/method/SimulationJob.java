package org.hindsight.simulator.internal.method;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.simulator.internal.estimate.Variables;
import org.hindsight.simulator.internal.meter.Observation;

/** Sums an observer's observations, each of which depends on the seed and its index alone. */
record SimulationJob(
        Variables variables, Runs runs, Observer observer, long seed, double eventsPerSample, long bytesPerWorker)
        implements SummableJob<Tallies> {
    /** An event here takes several times as long as one of a trajectory, and a batch should not. */
    static final double EVENT_COST = 8;

    @Override
    public int batchSize() {
        return BatchJob.sizeFor(EVENT_COST * eventsPerSample);
    }

    @Override
    public Worker<Tallies> newWorker(Monitor monitor) {
        return newWorker(runs, 0, monitor, observation -> {});
    }

    /** @param more the places that the other runs need after the layout's variables */
    Worker<Tallies> newWorker(Runs other, int more, Monitor monitor, Consumer<double[]> listener) {
        return (firstIndex, count) -> {
            Tallies sum = emptySum();
            Observation observation = new Observation(variables.layout(), sum.lengths, more);
            for (long index = firstIndex; index < firstIndex + count; index++) {
                observation.clear();
                sum.add(
                        observation,
                        observer.observe(other, Streams.OBSERVATION.key(seed, index), observation, monitor));
                listener.accept(observation.values());
            }
            return sum;
        };
    }

    @Override
    public Tallies emptySum() {
        return new Tallies(variables);
    }

    @Override
    public void add(Tallies sum, Tallies later) {
        sum.add(later);
    }

    @Override
    public void write(Tallies sum, DataOutput out) throws IOException {
        sum.write(out);
    }

    @Override
    public void writeFindings(Tallies sum, DataOutput out) throws IOException {
        sum.writeFindings(out);
    }

    @Override
    public Tallies read(DataInput in) throws IOException {
        Tallies sum = emptySum();
        sum.read(in);
        return sum;
    }
}
