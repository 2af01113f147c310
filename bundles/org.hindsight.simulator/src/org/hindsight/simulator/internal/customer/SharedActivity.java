package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.clock.Durations;

/**
 * Processor sharing with any law. A virtual clock reads the service that a customer of weight 1 has had since the queue
 * was last empty, so each customer's end on that clock is known when it comes.
 */
public final class SharedActivity extends Alarm implements Activity {
    private final HoldHeap holds = new HoldHeap();
    private final Durations durations;
    private final double[] weights;
    private final int servers;
    private final Outcome outcome;
    private double totalWeight;
    private double virtualTime;
    private double readAt;

    public SharedActivity(Agenda agenda, Durations durations, double[] weights, int servers, Outcome outcome) {
        super(agenda);
        this.durations = durations;
        this.weights = weights;
        this.servers = servers;
        this.outcome = outcome;
    }

    private double speed() {
        return Math.min(holds.size(), servers) / totalWeight;
    }

    private void catchUp() {
        virtualTime += holds.size() == 0 ? 0 : (agenda.now() - readAt) * speed();
        readAt = agenda.now();
        touch();
    }

    @Override
    public void start(Hold hold) {
        catchUp();
        int customerClass = hold.customer().customerClass;
        holds.add(hold, virtualTime + durations.draw(customerClass) / weights[customerClass]);
        totalWeight += weights[customerClass];
    }

    /** Nobody who shares is ever interrupted and resumed, so what remains is not kept. */
    @Override
    public void stop(Hold hold) {
        catchUp();
        holds.remove(hold);
        totalWeight -= weights[hold.customer().customerClass];
        if (holds.size() == 0) {
            totalWeight = 0;
            virtualTime = 0;
            readAt = 0;
        }
    }

    @Override
    public Customer anyone() {
        return holds.last().customer();
    }

    @Override
    protected double due() {
        return holds.size() == 0
                ? Double.POSITIVE_INFINITY
                : readAt + Math.max(0, holds.firstDue() - virtualTime) / speed();
    }

    @Override
    protected void ring() {
        Hold ended = holds.first();
        stop(ended);
        outcome.ended(ended.customer());
    }

    @Override
    public void describe(State state) {
        state.add(totalWeight);
        state.add(virtualTime);
        state.add(readAt);
        holds.describe(state);
    }
}
