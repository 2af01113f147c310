package org.hindsight.engine.internal.lanes;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What is known of the just-in-time compiler's work on the vector kernel. Compiled code belongs to the process and outlives
 * any run, so this is the one mutable thing that runs share. It bears on speed alone.
 */
final class JitWarmUp {
    static final JitWarmUp OF_THIS_PROCESS = new JitWarmUp();

    /** Warming up takes a core about as long as so many events of the scalar sampler. */
    static final long COST_IN_EVENTS = 1 << 29;

    /** After lanes have lost so many trials, this processor and Java are taken to be unfit. */
    private static final int MOST_LOST = 3;

    private final AtomicLong scalarEvents = new AtomicLong();
    private final AtomicInteger lost = new AtomicInteger();
    private final AtomicBoolean inTrial = new AtomicBoolean();

    private JitWarmUp() {}

    /** Adds scalar work that lanes might have done, and returns the total of the process. */
    long addScalarEvents(long events) {
        return scalarEvents.addAndGet(events);
    }

    /** Whether a trial may start now. One runs at a time, since several would only keep the compiler from its core. */
    boolean tryBeginTrial() {
        return lost.get() < MOST_LOST && !inTrial.getAndSet(true);
    }

    void endTrial() {
        inTrial.set(false);
    }

    /** Whoever won, most of the warm-up is now done, so later trials need not wait for work that would repay it. */
    void noteOutcome(boolean lanesWon) {
        lost.addAndGet(lanesWon ? 0 : 1);
        scalarEvents.addAndGet(COST_IN_EVENTS);
    }

    /** Rules out all further trials. */
    void giveUp() {
        lost.set(MOST_LOST);
    }
}
