package org.hindsight.engine.internal.skipping;

import org.hindsight.engine.internal.events.Stepper;

/** The empty and the full start of a monotone network, and which events would change either. */
final class ActiveBox {
    private final Dependents dependents;
    private final ActiveState low;
    private final ActiveState high;
    private final int[] empty;
    private final Stepper stepper;
    private final int[] trialLow;
    private final int[] trialHigh;
    /** The number of queues on which the two differ. Once it is 0 only the low one is moved, and stands for both. */
    private int apart;

    ActiveBox(Dependents dependents, Alphabet alphabet) {
        this.dependents = dependents;
        low = new ActiveState(dependents, false, alphabet);
        high = new ActiveState(dependents, false, alphabet);
        empty = new int[dependents.capacities.length];
        stepper = new Stepper(dependents.table);
        trialLow = new int[empty.length];
        trialHigh = new int[empty.length];
    }

    void reset() {
        low.set(empty);
        high.set(dependents.capacities);
        apart = 0;
        for (int capacity : dependents.capacities) {
            apart += capacity > 0 ? 1 : 0;
        }
    }

    /** Takes its events out of the alphabet until the next reset. */
    void retire() {
        low.retire();
        high.retire();
    }

    boolean isActive(int event) {
        return low.isActive(event) || high.isActive(event);
    }

    boolean isPoint() {
        return apart == 0;
    }

    int[] highest() {
        return high.lengths();
    }

    int[] lowest() {
        return low.lengths();
    }

    void apply(int event) {
        if (apart == 0) {
            low.apply(event);
            return;
        }
        int[] touched = dependents.touched[event];
        if (dependents.moves[event] == null) {
            watchOrder(event, touched);
        }
        apart -= differing(touched);
        if (low.isActive(event)) {
            low.apply(event);
        }
        if (high.isActive(event)) {
            high.apply(event);
        }
        apart += differing(touched);
        if (apart == 0) {
            high.retire();
        }
    }

    /** The stepper refuses a custom event that would take the two out of order. */
    private void watchOrder(int event, int[] touched) {
        for (int queue : touched) {
            trialLow[queue] = low.lengths()[queue];
            trialHigh[queue] = high.lengths()[queue];
        }
        stepper.applyToBox(event, trialLow, trialHigh);
    }

    private int differing(int[] queues) {
        int count = 0;
        for (int queue : queues) {
            count += low.lengths()[queue] == high.lengths()[queue] ? 0 : 1;
        }
        return count;
    }
}
