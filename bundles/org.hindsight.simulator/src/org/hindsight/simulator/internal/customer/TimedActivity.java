package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.clock.Durations;

/** Times of any law, each drawn when it starts. */
public final class TimedActivity extends Alarm implements Activity {
    private final HoldHeap holds = new HoldHeap();
    private final Durations durations;
    private final Outcome outcome;

    public TimedActivity(Agenda agenda, Durations durations, Outcome outcome) {
        super(agenda);
        this.durations = durations;
        this.outcome = outcome;
    }

    @Override
    public void start(Hold hold) {
        holds.add(hold, hold.takeEnd(durations, agenda.now()));
        touch();
    }

    @Override
    public void stop(Hold hold) {
        hold.keepRemaining(holds.remove(hold), agenda.now());
        touch();
    }

    @Override
    public Customer anyone() {
        return holds.last().customer();
    }

    @Override
    protected double due() {
        return holds.firstDue();
    }

    @Override
    protected void ring() {
        Hold ended = holds.first();
        holds.remove(ended);
        outcome.ended(ended.customer());
    }

    @Override
    public void describe(State state) {
        holds.describe(state);
    }
}
