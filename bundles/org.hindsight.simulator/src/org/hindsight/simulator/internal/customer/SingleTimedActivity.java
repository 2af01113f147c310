package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.clock.Durations;

/** A {@link TimedActivity} for one customer at a time, which needs no heap. */
public final class SingleTimedActivity extends Alarm implements Activity {
    private final Durations durations;
    private final Outcome outcome;
    private Hold served;
    private double due = Double.POSITIVE_INFINITY;

    public SingleTimedActivity(Agenda agenda, Durations durations, Outcome outcome) {
        super(agenda);
        this.durations = durations;
        this.outcome = outcome;
    }

    @Override
    public void start(Hold hold) {
        served = hold;
        due = hold.takeEnd(durations, agenda.now());
        touch();
    }

    @Override
    public void stop(Hold hold) {
        hold.keepRemaining(due, agenda.now());
        vacate();
    }

    private void vacate() {
        served = null;
        due = Double.POSITIVE_INFINITY;
        touch();
    }

    @Override
    public Customer anyone() {
        return served.customer();
    }

    @Override
    protected double due() {
        return due;
    }

    @Override
    protected void ring() {
        Hold ended = served;
        vacate();
        outcome.ended(ended.customer());
    }

    @Override
    public void describe(State state) {
        state.add(due);
        if (served != null) {
            served.customer().describe(state);
        }
    }
}
