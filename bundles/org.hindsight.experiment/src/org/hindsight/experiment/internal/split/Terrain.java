package org.hindsight.experiment.internal.split;

import java.util.function.Predicate;
import org.hindsight.experiment.internal.Monitor;

/**
 * One part of a rare mean, which is 0 in the usual states and never negative, and the network around it. Two are equal
 * if they are the same part. Threads may share it.
 */
public interface Terrain<S> {
    /**
     * @param counts the lengths at which the part is counted
     * @param stream from 0 to 3; walkers with different ones are independent
     */
    Walker<S> newWalker(Predicate<int[]> counts, int stream, Monitor monitor);

    Landscape landscape();

    /** The queues whose lengths make the part rare. */
    int[] keys();

    /** Whether it is known to need them all at once. */
    boolean needsAllKeys();

    /** Whether the part can be above 0 with lengths between these. It may err towards true. */
    boolean mayYield(int[] low, int[] high);

    /** The most that the part can be, which may be infinite. */
    double peak();

    /** What is proven of its mean. */
    default double atMost() {
        return peak();
    }

    /** About how long the network takes to forget its state, in the walker's time. */
    double memory();

    /** The walker's time for one event. */
    double timeAnEvent();
}
