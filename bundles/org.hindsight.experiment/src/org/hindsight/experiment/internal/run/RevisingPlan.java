package org.hindsight.experiment.internal.run;

/**
 * A plan that has another under it, and whose estimates are {@link Revised} ones.
 *
 * @param <B> the sum of the plan under it
 * @param <S> its own
 */
public interface RevisingPlan<B, S> extends Plan<S> {
    Plan<B> base();

    @Override
    default Provenance provenance() {
        return base().provenance();
    }

    @Override
    default Provenance provenanceOf(Estimates estimates) {
        return base().provenanceOf(Revised.baseOf(estimates));
    }

    @Override
    default int queues() {
        return base().queues();
    }

    @Override
    default void foresee(double moreSamples) {
        base().foresee(moreSamples);
    }
}
