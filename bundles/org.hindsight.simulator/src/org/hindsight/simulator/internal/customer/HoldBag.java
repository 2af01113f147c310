package org.hindsight.simulator.internal.customer;

import java.util.Arrays;

/** Holds in no order that matters, from which any can be taken at once. */
final class HoldBag {
    private Hold[] holds = new Hold[2];
    private int size;

    int size() {
        return size;
    }

    Hold get(int slot) {
        return holds[slot];
    }

    void add(Hold hold) {
        if (size == holds.length) {
            holds = Arrays.copyOf(holds, 2 * size);
        }
        hold.slot = size;
        holds[size++] = hold;
    }

    void remove(Hold hold) {
        Hold last = holds[--size];
        last.slot = hold.slot;
        holds[hold.slot] = last;
    }

    void describe(State state) {
        state.add(size);
        for (int slot = 0; slot < size; slot++) {
            holds[slot].customer().describe(state);
        }
    }
}
