package org.hindsight.simulator.internal.network;

import java.util.Optional;

/** One of the user's measures. */
public sealed interface MeasureSpec {
    /** The time whose law it is about, if it is a share, a mean or a percentile. */
    default Optional<Time> timed() {
        if (this instanceof Share share) {
            return Optional.of(share.time());
        }
        if (this instanceof Mean mean) {
            return Optional.of(mean.time());
        }
        return this instanceof Percentile percentile ? Optional.of(percentile.time()) : Optional.empty();
    }

    /** The mean of a function of the lengths. */
    record TimeAverage(LengthFunction function) implements MeasureSpec {}

    /** The share of those let in whose time is at most the limit. One who gives up or is lost later is not within it. */
    record Share(Time time, double limit) implements MeasureSpec {}

    /**
     * The least time that this share of those who are served stay within.
     *
     * @param share above 0 and below 1
     */
    record Percentile(Time time, double share) implements MeasureSpec {}

    /** The mean time of those who are served. In the network they count with the class with which they leave. */
    record Mean(Time time) implements MeasureSpec {}

    /** One that is worked out from other results, so that nothing is observed for it. */
    record Derived() implements MeasureSpec {}

    /**
     * A time that each customer has. For the network it runs from entering to leaving, or over a closed class's cycle.
     *
     * @param queue or {@link #NETWORK}
     * @param customerClass or {@link CustomerNetwork#ANY_CLASS}; for the network, the class with which it entered
     * @param waitingOnly false for the response time. A wait in the network is the sum of all its waits, in queues and
     *     outside regions, and is not asked of a network with a fork
     */
    record Time(int queue, int customerClass, boolean waitingOnly) {
        public static final int NETWORK = -1;
    }
}
