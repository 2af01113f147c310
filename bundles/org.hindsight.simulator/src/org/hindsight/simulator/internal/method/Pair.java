package org.hindsight.simulator.internal.method;

import java.util.Arrays;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.run.Blueprint;
import org.hindsight.simulator.internal.run.Run;

/**
 * Two runs of a network from the same initial state, of which the older has a head start. From the start of the younger
 * they share their random numbers, until they have met. They are compared, and change their ways of drawing, only where
 * an epoch ends.
 */
final class Pair {
    /** An epoch is at least this share of the time that they have run together, so that comparing costs ever less. */
    private static final double EPOCH_SHARE = 1.0 / 16;

    final Run older;
    final Run younger;

    private final long key;
    private final double lag;
    private final double leastEpoch;
    private long epoch;
    private double epochEnd;
    private int[] turnsAhead;
    private boolean stirred;
    private boolean met;

    /** Runs the older up to the start of the younger. */
    Pair(Blueprint blueprint, double lag, double leastEpoch, long key, Monitor monitor) {
        this.key = key;
        this.lag = lag;
        this.leastEpoch = leastEpoch;
        older = new Run(blueprint, 0, SplitMix.childKey(key, 0), monitor).begin();
        older.advanceTo(lag);
        younger = new Run(blueprint, lag, SplitMix.childKey(key, 1), monitor);
        younger.followSources(older);
        younger.begin();
        beginEpoch();
    }

    boolean hasMet() {
        return met;
    }

    /** How long they have run together. */
    double together() {
        return younger.now() - lag;
    }

    long events() {
        return older.events() + younger.events();
    }

    /** Runs both up to the time, or to their meeting if that is sooner. After it the older goes on alone. */
    void advanceTo(double time) {
        while (!met && older.now() < time) {
            double next = Math.min(time, epochEnd);
            older.advanceTo(next);
            younger.advanceTo(next);
            if (next == epochEnd) {
                met = older.hasMet(younger);
                if (met) {
                    older.draws().goAlone(SplitMix.childKey(key, 2));
                } else {
                    beginEpoch();
                }
            }
        }
    }

    private void beginEpoch() {
        epoch++;
        epochEnd = older.now() + Math.max(leastEpoch, EPOCH_SHARE * together());
        long sharedKey = SplitMix.childKey(key, 3);
        older.draws().couple(sharedKey, epoch);
        if (needsStirring()) {
            younger.draws().goAlone(SplitMix.childKey(key, 3 + epoch));
        } else {
            younger.draws().couple(sharedKey, epoch);
        }
    }

    /** Round robins that are out of turn stay so on shared draws. An epoch on its own draws shifts the younger's. */
    private boolean needsStirring() {
        int[] before = turnsAhead;
        turnsAhead = older.turnsAhead(younger);
        stirred = !stirred
                && Arrays.equals(before, turnsAhead)
                && Arrays.stream(turnsAhead).anyMatch(ahead -> ahead != 0);
        return stirred;
    }

    /** @throws UnsuitableModelException if that is why they have not met */
    void requireNoDeadlock() {
        older.requireNoDeadlock();
        younger.requireNoDeadlock();
    }
}
