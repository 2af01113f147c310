package org.hindsight.experiment.internal.run;

import org.hindsight.experiment.internal.batch.SummableJob;

/**
 * How a method will estimate one model's steady state: a job that sums independent observations, and a way from a sum to
 * estimates. Nothing that runs a plan knows what a state is.
 *
 * @param <B> a sum of observations
 */
public interface Plan<B> {
    /**
     * What a result says of how it was found.
     *
     * @param guaranteeReason why the guarantee holds, as a sentence
     * @param trajectoryLength in events; 0 without trajectories
     */
    record Provenance(Guarantee guarantee, String guaranteeReason, String estimator, long trajectoryLength) {}

    /** Estimates that take in more and more observations. */
    interface Growing<B> extends Estimates {
        void merge(B later);
    }

    Provenance provenance();

    /** The same once these estimates of its own are in, which may have shown that the guarantee does not hold. */
    default Provenance provenanceOf(Estimates estimates) {
        return provenance();
    }

    SummableJob<B> job();

    /** Starts from no observation. */
    Growing<B> newEstimates(double confidence);

    /** The number of queues, with which a run's limit on its work grows. */
    int queues();

    /** Lets the method get ready for about so many more observations. It never changes a result. */
    default void foresee(double moreSamples) {}
}
