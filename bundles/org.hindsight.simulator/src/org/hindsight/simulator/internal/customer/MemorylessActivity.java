package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.clock.PoissonAlarm;

/**
 * Exponential times, on one clock for all who are in it. Each has a stretch of the clock's rate, and a tick's mark says
 * whose time is up.
 */
public abstract class MemorylessActivity extends PoissonAlarm implements Activity {
    private final Outcome outcome;

    MemorylessActivity(Agenda agenda, Draws draws, double usualRate, Outcome outcome) {
        super(agenda, draws, usualRate);
        this.outcome = outcome;
    }

    /** The hold whose stretch a tick's mark falls in. */
    abstract Hold marked();

    @Override
    protected final void occur() {
        Hold ended = marked();
        stop(ended);
        outcome.ended(ended.customer());
    }
}
