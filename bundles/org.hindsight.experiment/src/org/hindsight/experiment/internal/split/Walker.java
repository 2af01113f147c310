package org.hindsight.experiment.internal.split;

import java.util.List;

/**
 * A network that runs forward, and can be put back into an earlier state. Its random numbers are never put back. It
 * belongs to one thread.
 *
 * @param <S> a saved state
 */
public interface Walker<S> {
    /** A state that counts for so much. */
    record Start<S>(S state, double weight) {}

    /**
     * Begins a stream that depends on the index alone, and returns states whose weighted sum has the steady-state law
     * on average: one exact sample, or a state and its corrections.
     */
    List<Start<S>> begin(long index, boolean inPilot);

    /** @param weights of the score, by queue */
    void weigh(long[] weights);

    long score();

    /** Of all queues. The array is the walker's own. */
    int[] lengths();

    /** @param spare one that is no longer needed, or null */
    S save(S spare);

    void restore(S state);

    /**
     * Goes on while the score is at least the low end and below the high one, for at most so long, and returns the time.
     *
     * @param attentive false where the part is thought to be 0, and may be read less often
     */
    double advance(long low, long high, double most, boolean attentive);

    /** An unbiased estimate of the part's integral over time, since the last call. */
    double takeYield();

    /** All so far, with what starts and copies have cost, in the events of the method's plan. */
    long events();
}
