package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.batch.BatchJob;
import org.hindsight.engine.internal.batch.BatchRunner;
import org.hindsight.engine.internal.measure.Interval;
import org.hindsight.engine.internal.measure.Range;
import org.hindsight.engine.internal.sampling.CouplingTimer;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.statistics.IntervalRule;
import org.hindsight.engine.internal.statistics.Moments;
import org.hindsight.engine.internal.statistics.TimeQuantiles;

/** The law of the coupling time, in uniformized events, as estimated from independent runs. */
public final class CouplingTimes {
    /** Timing to the event costs about this many events of the fast kernel. */
    private static final int COST_PER_EVENT = 8;

    private final int queues;
    private final double confidence;
    private final Moments moments;
    private final TimeQuantiles quantiles = new TimeQuantiles();
    private final Ending ending;
    private final IntervalRule rule;

    /** Runs until the rule, whose precision is that of the mean, says stop. */
    public CouplingTimes(Simulation simulation, StopRule stop, double confidence, BatchRunner runner, Monitor monitor) {
        this.confidence = confidence;
        queues = simulation.table().queues();
        moments = new Moments(queues + 1, 0);
        double cost = COST_PER_EVENT * (simulation.pilot().meanCouplingTime() + queues);
        ending = stop.run(
                runner,
                new Job(simulation, cost),
                stop.mostSamples(queues, cost),
                monitor,
                this::merge,
                this::relativeError);
        rule = new IntervalRule(samples(), confidence);
    }

    private long merge(Timings batch) {
        moments.add(batch.moments());
        Arrays.stream(batch.times()).forEach(quantiles::add);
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
        // A time that never varied over many runs is fixed by the model, as for a single queue of capacity 1.
        return samples() >= StopRule.LEAST_SAMPLES && moments.varianceOfMean(variable) == 0
                ? Interval.exactly(mean)
                : intervals.around(mean, moments.varianceOfMean(variable), Range.NOT_NEGATIVE);
    }

    private record Timings(Moments moments, long[] times) {}

    private record Job(Simulation simulation, double cost) implements BatchJob<Timings> {
        @Override
        public int batchSize() {
            return BatchJob.sizeFor(cost);
        }

        @Override
        public Worker<Timings> newWorker(Monitor monitor) {
            CouplingTimer timer = simulation.newTimer(monitor);
            int queues = simulation.table().queues();
            double[] observation = new double[queues + 1];
            return (firstIndex, count) -> {
                Timings batch = new Timings(new Moments(queues + 1, 0), new long[count]);
                for (int i = 0; i < count; i++) {
                    batch.times()[i] = timer.time(firstIndex + i, observation);
                    observation[queues] = batch.times()[i];
                    batch.moments().add(observation);
                }
                return batch;
            };
        }
    }
}
