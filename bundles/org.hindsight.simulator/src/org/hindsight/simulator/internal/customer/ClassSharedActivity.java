package org.hindsight.simulator.internal.customer;

import java.util.stream.Stream;
import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.clock.Durations;

/**
 * One server that the classes share by their weights, with any law. Each class has a virtual clock, which reads the
 * service that one of its customers has had since the class was last absent.
 */
public final class ClassSharedActivity extends Alarm implements Activity {

    private final HoldHeap[] holds;
    private final double[] virtualTimes;
    private final Durations durations;
    private final double[] weights;
    private final Outcome outcome;
    private double presentWeight;
    private double readAt;

    public ClassSharedActivity(Agenda agenda, Durations durations, double[] weights, Outcome outcome) {
        super(agenda);
        this.durations = durations;
        this.weights = weights;
        this.outcome = outcome;
        virtualTimes = new double[weights.length];
        holds = Stream.generate(HoldHeap::new).limit(weights.length).toArray(HoldHeap[]::new);
    }

    private double speed(int customerClass) {
        return weights[customerClass] / presentWeight / holds[customerClass].size();
    }

    private void catchUp() {
        for (int each = 0; each < holds.length; each++) {
            virtualTimes[each] += holds[each].size() == 0 ? 0 : (agenda.now() - readAt) * speed(each);
        }
    }

    private void reweigh() {
        presentWeight = 0;
        for (int each = 0; each < holds.length; each++) {
            if (holds[each].size() == 0) {
                virtualTimes[each] = 0;
            } else {
                presentWeight += weights[each];
            }
        }
        readAt = presentWeight == 0 ? 0 : agenda.now();
        touch();
    }

    @Override
    public void start(Hold hold) {
        catchUp();
        int customerClass = hold.customer().customerClass;
        holds[customerClass].add(hold, virtualTimes[customerClass] + durations.draw(customerClass));
        reweigh();
    }

    @Override
    public void stop(Hold hold) {
        catchUp();
        holds[hold.customer().customerClass].remove(hold);
        reweigh();
    }

    @Override
    public Customer anyone() {
        return holds[nextToEnd()].first().customer();
    }

    private double end(int customerClass) {
        return holds[customerClass].size() == 0
                ? Double.POSITIVE_INFINITY
                : readAt
                        + Math.max(0, holds[customerClass].firstDue() - virtualTimes[customerClass])
                                / speed(customerClass);
    }

    private int nextToEnd() {
        int next = 0;
        for (int each = 1; each < holds.length; each++) {
            next = end(each) < end(next) ? each : next;
        }
        return next;
    }

    @Override
    protected double due() {
        return end(nextToEnd());
    }

    @Override
    protected void ring() {
        Customer ended = anyone();
        stop(ended);
        outcome.ended(ended);
    }

    @Override
    public void describe(State state) {
        state.add(readAt);
        for (int each = 0; each < holds.length; each++) {
            state.add(virtualTimes[each]);
            holds[each].describe(state);
        }
    }
}
