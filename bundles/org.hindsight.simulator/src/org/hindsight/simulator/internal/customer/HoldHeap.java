package org.hindsight.simulator.internal.customer;

import java.util.Arrays;
import java.util.Comparator;

/** Holds by the time at which they are due. Of equal ones the first to come is first. */
final class HoldHeap {
    private Hold[] holds = new Hold[2];

    /** The holds' times again, so that a comparison need not fetch the hold. */
    private double[] times = new double[2];

    private int size;
    private long turns;

    int size() {
        return size;
    }

    Hold first() {
        return holds[0];
    }

    /** One that is not due early. */
    Hold last() {
        return holds[size - 1];
    }

    double firstDue() {
        return size == 0 ? Double.POSITIVE_INFINITY : times[0];
    }

    void add(Hold hold, double due) {
        if (size == holds.length) {
            holds = Arrays.copyOf(holds, 2 * size);
            times = Arrays.copyOf(times, 2 * size);
        }
        hold.due = due;
        hold.turn = turns++;
        rise(hold, size++);
    }

    /** @return when it was due */
    double remove(Hold hold) {
        Hold last = holds[--size];
        if (last != hold) {
            // The gap sinks to a leaf, from which the last hold seldom has far to rise.
            int gap = hold.slot;
            for (int child = 2 * gap + 1; child < size; child = 2 * gap + 1) {
                child += child + 1 < size && precedes(holds[child + 1], times[child + 1], child) ? 1 : 0;
                put(holds[child], times[child], gap);
                gap = child;
            }
            rise(last, gap);
        }
        double due = hold.due;
        hold.due = 0;
        return due;
    }

    private void rise(Hold hold, int from) {
        int slot = from;
        while (slot > 0 && precedes(hold, hold.due, slot - 1 >> 1)) {
            int parent = slot - 1 >> 1;
            put(holds[parent], times[parent], slot);
            slot = parent;
        }
        put(hold, hold.due, slot);
    }

    private boolean precedes(Hold hold, double due, int slot) {
        return due == times[slot] ? hold.turn < holds[slot].turn : due < times[slot];
    }

    private void put(Hold hold, double due, int slot) {
        holds[slot] = hold;
        times[slot] = due;
        hold.slot = slot;
    }

    void describe(State state) {
        Hold[] ordered = Arrays.copyOf(holds, size);
        Arrays.sort(ordered, Comparator.<Hold>comparingDouble(hold -> hold.due).thenComparingLong(hold -> hold.turn));
        state.add(size);
        for (Hold hold : ordered) {
            hold.customer().describe(state);
        }
    }
}
