package org.hindsight.experiment.internal.run;

import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.BatchRunner;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Measure;

/**
 * When a run ends: at a precision, at a number of samples, or at whichever comes first.
 *
 * @param samples 0 for no set number
 * @param precision the relative error to reach; 0 for none
 * @param sparesEmptyQueues whether a queue that is nearly always empty may fall short of it
 * @param optional the targets that may fall short of it too, if those queues may
 */
public record StopRule(long samples, double precision, boolean sparesEmptyQueues, Set<Measure> optional) {
    /** With fewer, a variance that is low by chance would end runs early and their intervals would cover too rarely. */
    public static final int LEAST_SAMPLES = 100;

    private static final double EVENT_LIMIT = 1e10;
    private static final double EVENT_LIMIT_PER_QUEUE = 1e7;

    public StopRule(long samples, double precision) {
        this(samples, precision, false, Set.of());
    }

    public StopRule withOptional(Set<Measure> targets) {
        return new StopRule(samples, precision, sparesEmptyQueues, targets);
    }

    public static StopRule atSamples(long samples) {
        return new StopRule(samples, 0);
    }

    public static StopRule atPrecision(double precision) {
        return new StopRule(0, precision);
    }

    /** The limit is in planned events, not seconds, so that a run ends alike on every machine. */
    public long mostSamples(int queues, double eventsPerSample) {
        double events = Math.max(EVENT_LIMIT, EVENT_LIMIT_PER_QUEUE * queues);
        return samples > 0 ? samples : Math.max(LEAST_SAMPLES, (long) (events / eventsPerSample));
    }

    /**
     * Merges a job's batches until this rule ends the run.
     *
     * @param merge takes a batch and returns the number of samples so far
     * @param worstError the largest relative error among the measures that must reach the precision
     */
    public <B> Ending run(
            BatchRunner runner,
            BatchJob<B> job,
            long mostSamples,
            Monitor monitor,
            ToLongFunction<B> merge,
            DoubleSupplier worstError) {
        return merge(merger -> runner.run(job, mostSamples, monitor, merger), mostSamples, monitor, merge, worstError);
    }

    /** The same for a job whose batches come added up in blocks. */
    public <B> Ending sum(
            BlockRunner runner,
            SummableJob<B> job,
            long mostSamples,
            Monitor monitor,
            ToLongFunction<B> merge,
            DoubleSupplier worstError) {
        return merge(
                merger -> runner.sum(job, 0, mostSamples, monitor, merger), mostSamples, monitor, merge, worstError);
    }

    private <B> Ending merge(
            Consumer<Predicate<B>> source,
            long mostSamples,
            Monitor monitor,
            ToLongFunction<B> merge,
            DoubleSupplier worstError) {
        AtomicReference<Ending> ending = new AtomicReference<>(Ending.CANCELLED);
        source.accept(batch -> {
            long merged = merge.applyAsLong(batch);
            if (precision > 0 && merged < Math.min(LEAST_SAMPLES, mostSamples)) {
                // There is no error yet from which to tell the progress.
                return true;
            }
            double error = precision > 0 ? worstError.getAsDouble() : Double.POSITIVE_INFINITY;
            monitor.progress(Math.min(1, Math.max((double) merged / mostSamples, Math.pow(precision / error, 2))));
            if (error <= precision) {
                ending.set(Ending.COMPLETE);
            } else if (merged == mostSamples) {
                ending.set(precision > 0 ? Ending.LIMIT : Ending.COMPLETE);
            }
            return ending.get() == Ending.CANCELLED;
        });
        return ending.get();
    }
}
