package org.hindsight.engine.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.guard.CounterexampleSearch;
import org.hindsight.experiment.internal.Monitor;

/** States followed one by one (Dopper, Gaujal and Vincent 2006, algorithm 1). Those that meet are merged. */
final class StateSet {
    private static final int MOST_STATES = 1 << 20;
    private static final int MOST_LENGTHS = 1 << 23;
    /** Looking for equal states costs about as much as a few events. */
    private static final int EVENTS_BETWEEN_MERGES = 8;

    private final Stepper stepper;
    private final Monitor monitor;
    private final List<int[]> states = new ArrayList<>();

    StateSet(EventTable table, Monitor monitor) {
        stepper = new Stepper(table);
        this.monitor = monitor;
    }

    /** The most states of so many queues that are ever held, some tens of megabytes. */
    static int mostStates(int queues) {
        return Math.min(MOST_STATES, MOST_LENGTHS / Math.max(1, queues));
    }

    static double volume(int[] low, int[] high) {
        double volume = 1;
        for (int queue = 0; queue < low.length; queue++) {
            volume *= high[queue] - low[queue] + 1;
        }
        return volume;
    }

    /** Starts again from every state of a box. */
    void fill(int[] low, int[] high) {
        states.clear();
        CounterexampleSearch.forEachState(low, high, state -> states.add(state.clone()));
    }

    /** Returns the number of steps that single states took. */
    long advance(long[] events, int count) {
        long work = 0;
        for (int from = 0; from < count; from += EVENTS_BETWEEN_MERGES) {
            monitor.checkCancelled();
            int to = Math.min(count, from + EVENTS_BETWEEN_MERGES);
            for (int i = from; i < to; i++) {
                for (int[] state : states) {
                    stepper.apply((int) events[i], state, Stepper.UNCOUNTED);
                }
            }
            work += (long) (to - from) * states.size();
            mergeTwins();
        }
        return work;
    }

    private void mergeTwins() {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(2 * states.size());
        int[][] slots = new int[1 << bits][];
        states.removeIf(state -> {
            long hash = 0;
            for (int length : state) {
                hash = (hash + length) * 0x9e3779b97f4a7c15L;
            }
            int slot = (int) (hash >>> Long.SIZE - bits);
            while (slots[slot] != null && !Arrays.equals(slots[slot], state)) {
                slot = slot + 1 & slots.length - 1;
            }
            boolean twin = slots[slot] != null;
            slots[slot] = state;
            return twin;
        });
    }

    void corners(int[] low, int[] high) {
        Arrays.fill(low, Integer.MAX_VALUE);
        Arrays.fill(high, 0);
        for (int[] state : states) {
            for (int queue = 0; queue < state.length; queue++) {
                low[queue] = Math.min(low[queue], state[queue]);
                high[queue] = Math.max(high[queue], state[queue]);
            }
        }
    }
}
