package org.hindsight.testing;

import java.util.function.Consumer;

/** Boxes of states, for tests that try them all. */
public final class Boxes {
    private Boxes() {}

    /** Hands over each state from the low corner to the high one, in one array that the action must leave as it is. */
    public static void forEachState(int[] low, int[] high, Consumer<int[]> action) {
        fill(low.clone(), low.length - 1, low, high, action);
    }

    private static void fill(int[] state, int position, int[] low, int[] high, Consumer<int[]> action) {
        if (position < 0) {
            action.accept(state);
            return;
        }
        for (int length = low[position]; length <= high[position]; length++) {
            state[position] = length;
            fill(state, position - 1, low, high, action);
        }
    }
}
