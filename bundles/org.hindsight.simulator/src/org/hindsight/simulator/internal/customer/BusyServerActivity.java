package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.CommonClock;

/** The exponential times of one server that is seldom idle, on the clock that it has in common with others. */
public final class BusyServerActivity extends CommonClock.Member implements Activity {
    private final Outcome outcome;
    private Hold served;
    private boolean paused;

    public BusyServerActivity(CommonClock clock, double rate, Outcome outcome) {
        super(clock, rate);
        this.outcome = outcome;
    }

    @Override
    public void start(Hold hold) {
        served = hold;
        setRunning(!paused);
    }

    @Override
    public void stop(Hold hold) {
        served = null;
        setRunning(false);
    }

    @Override
    protected void occur() {
        Hold ended = served;
        stop(ended);
        outcome.ended(ended.customer());
    }

    @Override
    public Customer anyone() {
        return served.customer();
    }

    @Override
    public void setPaused(boolean paused) {
        this.paused = paused;
        setRunning(served != null && !paused);
    }

    @Override
    public void describe(State state) {
        state.add(served == null ? 0 : 1);
        if (served != null) {
            served.customer().describe(state);
        }
    }
}
