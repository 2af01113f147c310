package org.hindsight.engine.internal.sampling;

/** Follows every state at once through the same events, or a set that holds them all. It belongs to one thread. */
public interface Coupling {
    /** Starts again from all states. */
    void reset();

    void advance(int[] events, int count);

    /** Whether a single state is left. */
    boolean hasMet();

    /** Writes the corners of a box that holds all states that are left. */
    void corners(int[] low, int[] high);
}
