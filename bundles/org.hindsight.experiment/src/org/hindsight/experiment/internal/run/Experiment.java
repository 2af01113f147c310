package org.hindsight.experiment.internal.run;

import java.util.List;
import java.util.function.Consumer;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.measure.Measure;

/**
 * Runs any method's plan until a stop rule ends it.
 *
 * @param targets the measures that must reach the rule's precision
 */
public record Experiment(Plan<?> plan, List<Measure> targets, StopRule stop) {
    /** The estimates at the end of a run, and why it ended. */
    public record Outcome(Estimates estimates, Ending ending) {}

    public double eventsPerSample() {
        return plan.job().eventsPerSample();
    }

    public long mostSamples() {
        return stop.mostSamples(plan.queues(), eventsPerSample());
    }

    /** The samples that the run takes at the least. */
    public long leastSamples() {
        return stop.precision() > 0 ? Math.min(mostSamples(), StopRule.LEAST_SAMPLES) : mostSamples();
    }

    public Precision precision() {
        return new Precision(targets, stop, eventsPerSample());
    }

    /** @param listener sees the estimates after each block, on this thread; they change when it returns */
    public Outcome run(double confidence, BlockRunner runner, Monitor monitor, Consumer<Estimates> listener) {
        return run(plan, confidence, runner, monitor, listener);
    }

    private <B> Outcome run(
            Plan<B> own, double confidence, BlockRunner runner, Monitor monitor, Consumer<Estimates> listener) {
        Plan.Growing<B> estimates = own.newEstimates(confidence);
        Precision precision = precision();
        long most = mostSamples();
        own.foresee(leastSamples());
        Ending ending = stop.sum(
                runner,
                own.job(),
                most,
                monitor,
                batch -> {
                    estimates.merge(batch);
                    listener.accept(estimates);
                    return estimates.samples();
                },
                () -> {
                    double error = precision.worstError(estimates);
                    own.foresee(Math.min(most, estimates.samples() * Math.pow(error / stop.precision(), 2))
                            - estimates.samples());
                    return error;
                });
        return new Outcome(estimates, ending);
    }
}
