package org.hindsight.experiment.internal.split;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Extended;
import org.hindsight.experiment.internal.run.ExtendedJob;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.RevisingPlan;

/** A method's plan, whose every observation has walks for the rare measures beside it. */
final class SplittingPlan<B> implements RevisingPlan<B, Extended<B, RareSums>> {
    private final Plan<B> base;
    private final List<Effort<?>> efforts;
    private final List<RareMean> means;
    private final double eventCost;
    private final long seed;

    SplittingPlan(Plan<B> base, List<Effort<?>> efforts, List<RareMean> means, double eventCost, long seed) {
        this.base = base;
        this.efforts = efforts;
        this.means = means;
        this.eventCost = eventCost;
        this.seed = seed;
    }

    @Override
    public Plan<B> base() {
        return base;
    }

    @Override
    public Provenance provenance() {
        return named(base.provenance());
    }

    @Override
    public Provenance provenanceOf(Estimates estimates) {
        return named(RevisingPlan.super.provenanceOf(estimates));
    }

    private static Provenance named(Provenance plain) {
        return new Provenance(plain.guarantee(), plain.guaranteeReason(), Splitting.NAME, plain.trajectoryLength());
    }

    @Override
    public Growing<Extended<B, RareSums>> newEstimates(double confidence) {
        return new SplitEstimates<>(base.newEstimates(confidence), means, confidence);
    }

    @Override
    public SummableJob<Extended<B, RareSums>> job() {
        return new Job(base.job());
    }

    private final class Job extends ExtendedJob<B, RareSums> {
        Job(SummableJob<B> observing) {
            super(observing);
        }

        @Override
        public double eventsPerSample() {
            return super.eventsPerSample()
                    + efforts.stream().mapToDouble(Effort::events).sum();
        }

        @Override
        public int batchSize() {
            return BatchJob.sizeFor(eventCost * eventsPerSample());
        }

        @Override
        public Worker<Extended<B, RareSums>> newWorker(Monitor monitor) {
            Worker<B> observing = base.newWorker(monitor);
            List<LongToDoubleFunction> observers = IntStream.range(0, efforts.size())
                    .mapToObj(part -> efforts.get(part)
                            .newObserver(RandomStream.ofGroup(seed, RandomStream.Purpose.TURNS, part), monitor))
                    .toList();
            Worker<Extended<B, RareSums>> worker = (first, count) -> {
                RareSums sums = nothingMore();
                LongStream.range(first, first + count).forEach(index -> sums.add(observe(observers, index)));
                return new Extended<>(observing.compute(first, count), sums);
            };
            return worker.with(observing.lookAhead());
        }

        private double[] observe(List<LongToDoubleFunction> observers, long index) {
            double[] parts = observers.stream()
                    .mapToDouble(observer -> observer.applyAsDouble(index))
                    .toArray();
            return means.stream()
                    .mapToDouble(mean -> Arrays.stream(mean.parts())
                            .mapToDouble(part -> parts[part])
                            .sum())
                    .toArray();
        }

        @Override
        protected RareSums nothingMore() {
            return new RareSums(means.size());
        }

        @Override
        protected void addMore(RareSums sum, RareSums later) {
            sum.add(later);
        }

        @Override
        protected void writeMore(RareSums sum, DataOutput out) throws IOException {
            sum.write(out);
        }

        @Override
        protected void readMore(RareSums empty, DataInput in) throws IOException {
            empty.read(in);
        }
    }
}
