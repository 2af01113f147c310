package org.hindsight.engine.internal.coupling;

import org.hindsight.experiment.internal.random.RandomStream;

/** Follows every state at once on the same random stream, or a set that holds them all. It belongs to one thread. */
public interface Coupling {
    /** Starts again from all states that can be at this time of the stream, which is 0 or before. */
    void start(RandomStream stream, long time);

    /** Takes the steps from one time up to, but not including, another. */
    void advance(RandomStream stream, long from, long to);

    /** Whether the states that are left agree on all that is asked: by default, whether one is left. */
    boolean hasMet();

    /** Writes the corners of a box that holds all states that are left. */
    void corners(int[] low, int[] high);

    /** The steps since the start, each counted once for each state that was followed on its own. */
    long work();
}
