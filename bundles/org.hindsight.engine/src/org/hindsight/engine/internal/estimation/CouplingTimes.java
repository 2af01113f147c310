package org.hindsight.engine.internal.estimation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.CouplingTimer;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Ending;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.experiment.internal.statistics.IntervalRule;
import org.hindsight.experiment.internal.statistics.Moments;
import org.hindsight.experiment.internal.statistics.TimeQuantiles;

/** The law of the coupling time, in uniformized events, as estimated from independent runs. */
public final class CouplingTimes {
    /** Timing to the event costs about this many events of the fast kernel. */
    private static final int COST_PER_EVENT = 8;

    private final int queues;
    private final boolean meetsAtOnce;
    private final double confidence;
    private final Moments moments;
    private final TimeQuantiles quantiles = new TimeQuantiles();
    private final Ending ending;
    private final IntervalRule rule;

    /** Runs until the rule, whose precision is that of the mean, says stop. */
    public CouplingTimes(Simulation simulation, StopRule stop, double confidence, BlockRunner runner, Monitor monitor) {
        this.confidence = confidence;
        queues = simulation.table().queues();
        meetsAtOnce = meetsAtOnce(simulation.table());
        moments = new Moments(queues + 1, 0);
        Job job = new Job(simulation);
        ending = stop.sum(
                runner,
                job,
                stop.mostSamples(queues, job.eventsPerSample()),
                monitor,
                this::merge,
                this::relativeError);
        rule = new IntervalRule(samples(), confidence);
    }

    /** The work that the constructor gives its runner. */
    public static SummableJob<?> job(Simulation simulation) {
        return new Job(simulation);
    }

    private long merge(Timings batch) {
        moments.add(batch.moments());
        quantiles.add(batch.times());
        return samples();
    }

    private double relativeError() {
        return interval(queues, new IntervalRule(samples(), confidence)).relativeError();
    }

    public long samples() {
        return moments.count();
    }

    public Ending ending() {
        return ending;
    }

    public Interval mean() {
        return interval(queues, rule);
    }

    /** The mean number of events from the past that settle this queue's length. */
    public Interval mean(int queue) {
        return interval(queue, rule);
    }

    public long quantile(double share) {
        return quantiles.quantile(share);
    }

    private Interval interval(int variable, IntervalRule intervals) {
        double mean = moments.mean(variable);
        if (samples() == 0) {
            return Interval.UNDEFINED;
        }
        if (moments.varianceOfMean(variable) > 0) {
            return intervals.around(mean, moments.varianceOfMean(variable), Range.NOT_NEGATIVE);
        }
        // A run that has not met by the usual time needs no more than a fresh one does.
        return mean == 0 || meetsAtOnce
                ? Interval.exactly(mean)
                : intervals.neverVaried(mean, new Range(0, mean + 2 * moments.mean(queues)));
    }

    /** Whether there is a single place, which every event fills or empties. */
    private static boolean meetsAtOnce(EventTable table) {
        return Arrays.stream(table.network().capacities()).asLongStream().sum() == 1
                && table.events()
                        .allMatch(event -> event instanceof Event.Move move
                                && !move.mayReturn()
                                && !move.blocks()
                                && Arrays.stream(move.touched()).anyMatch(queue -> table.capacity(queue) == 1));
    }

    private record Timings(Moments moments, TimeQuantiles times) {}

    private record Job(Simulation simulation) implements SummableJob<Timings> {
        @Override
        public double eventsPerSample() {
            return COST_PER_EVENT
                    * (simulation.pilot().meanCouplingTime()
                            + simulation.table().queues());
        }

        @Override
        public Timings emptySum() {
            return new Timings(new Moments(simulation.table().queues() + 1, 0), new TimeQuantiles());
        }

        @Override
        public void add(Timings sum, Timings later) {
            sum.moments().add(later.moments());
            sum.times().add(later.times());
        }

        @Override
        public void write(Timings sum, DataOutput out) throws IOException {
            sum.moments().write(out);
            sum.times().write(out);
        }

        @Override
        public Timings read(DataInput in) throws IOException {
            Moments read = emptySum().moments();
            read.read(in);
            return new Timings(read, TimeQuantiles.read(in));
        }

        @Override
        public int batchSize() {
            return BatchJob.sizeFor(eventsPerSample());
        }

        @Override
        public Worker<Timings> newWorker(Monitor monitor) {
            CouplingTimer timer = simulation.newTimer(monitor);
            int queues = simulation.table().queues();
            double[] observation = new double[queues + 1];
            return (firstIndex, count) -> {
                Timings batch = emptySum();
                for (int i = 0; i < count; i++) {
                    long time = timer.time(firstIndex + i, observation);
                    batch.times().add(time);
                    observation[queues] = time;
                    batch.moments().add(observation);
                }
                return batch;
            };
        }
    }
}
