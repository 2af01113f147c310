package org.hindsight.simulator.internal.method;

import org.hindsight.simulator.internal.meter.Recording;

/**
 * Two runs of a network from the same initial state, of which the older has a head start. From the start of the younger
 * they share their random numbers, until they have met. They are compared, and change their ways of drawing, only where
 * an epoch ends.
 */
abstract class Pair<R extends Recording> {
    /** An epoch is at least this share of the time that they have run together, so that comparing costs ever less. */
    private static final double EPOCH_SHARE = 1.0 / 16;

    final R older;
    final R younger;

    private final double lag;
    private final double leastEpoch;
    private double reached;
    private double epochEnd;
    private boolean met;

    /** Both stand at the end of the lag. */
    Pair(R older, R younger, double lag, double leastEpoch) {
        this.older = older;
        this.younger = younger;
        this.lag = lag;
        this.leastEpoch = leastEpoch;
        reached = lag;
        epochEnd = lag + leastEpoch;
    }

    /** Says whether they are equal at the end of an epoch, and gets them ready to go on: together, or the older alone. */
    abstract boolean endEpoch();

    boolean hasMet() {
        return met;
    }

    /** How long they have run together. */
    double together() {
        return reached - lag;
    }

    long events() {
        return older.events() + younger.events();
    }

    /** Runs both up to the time, or to their meeting if that is sooner. After it the older goes on alone. */
    void advanceTo(double time) {
        while (!met && reached < time) {
            reached = Math.min(time, epochEnd);
            older.advanceTo(reached);
            younger.advanceTo(reached);
            if (reached == epochEnd) {
                met = endEpoch();
                epochEnd = reached + Math.max(leastEpoch, EPOCH_SHARE * together());
            }
        }
    }

    /** @throws UnsuitableModelException if that is why they have not met */
    void requireNoDeadlock() {
        older.requireNoDeadlock();
        younger.requireNoDeadlock();
    }
}
