package org.hindsight.engine.internal.events;

/**
 * The plain definition of what each event does to a state or a box of states. The fast kernels are held to it.
 * One thread at a time may use an instance.
 */
public final class Stepper {
    /** For callers that want the next state alone. */
    public static final NetworkTally UNCOUNTED = new NetworkTally() {
        @Override
        public void departed(int queue, int customers) {}

        @Override
        public void served(int customers) {}

        @Override
        public void lost(int customers) {}

        @Override
        public void refused(int queue, long customers) {}

        @Override
        public void refusedOnEntry(long customers) {}

        @Override
        public void lostInside(long customers) {}

        @Override
        public void delayed(int queue, int customers) {}

        @Override
        public void abandoned(int queue) {}
    };

    private final EventTable table;
    /** Made on first use. The custom events come last in the table, and are counted here from its end. */
    private final CustomTransition[] transitions;

    private final int[] saved;

    public Stepper(EventTable table) {
        this.table = table;
        this.transitions = new CustomTransition[table.network().events().size()];
        this.saved = new int[table.queues()];
    }

    /** Changes the state in place and reports to the tally. */
    public void apply(int event, int[] state, NetworkTally tally) {
        if (table.event(event) instanceof Event.Move move) {
            move(move, state, tally);
        } else {
            custom(event).apply(state, tally);
        }
    }

    /** Replaces a box with one that holds the image of each of its states. */
    public void applyToBox(int event, int[] low, int[] high) {
        if (table.event(event) instanceof Event.Move move) {
            move(move, low, UNCOUNTED);
            move(move, high, UNCOUNTED);
        } else {
            custom(event).applyToBox(low, high);
        }
    }

    /** Sets the flows to the rates at which customers move in this state. */
    public void measureRates(int[] state, FlowTally flows) {
        flows.clear();
        for (int event = 0; event < table.size(); event++) {
            int[] touched = table.event(event).touched();
            for (int queue : touched) {
                saved[queue] = state[queue];
            }
            flows.weigh(table.event(event).rate());
            apply(event, state, flows);
            for (int queue : touched) {
                state[queue] = saved[queue];
            }
        }
    }

    private CustomTransition custom(int event) {
        int slot = table.size() - 1 - event;
        if (transitions[slot] == null) {
            transitions[slot] = new CustomTransition(((Event.Custom) table.event(event)).definition(), table.network());
        }
        return transitions[slot];
    }

    private void move(Event.Move move, int[] state, NetworkTally tally) {
        int origin = move.origin();
        boolean delayed = false;
        if (origin != Event.OUTSIDE) {
            if (state[origin] < move.threshold()) {
                return;
            }
            delayed = state[origin] > table.servers(origin);
            state[origin]--;
        }
        int chosen = choose(move, state);
        if (chosen >= 0) {
            state[chosen]++;
        } else if (move.blocks()) {
            state[origin]++;
            return;
        } else if (move.abandons()) {
            tally.abandoned(origin);
            tally.delayed(origin, 1);
            return;
        } else if (move.route() == null) {
            tally.served(1);
        } else {
            tally.lost(1);
            tally.refused(move.lastDestination(), 1);
            tally.refusedOnEntry(origin == Event.OUTSIDE ? 1 : 0);
            tally.lostInside(origin == Event.OUTSIDE ? 0 : 1);
        }
        if (origin != Event.OUTSIDE) {
            tally.departed(origin, 1);
            tally.delayed(origin, delayed ? 1 : 0);
        }
    }

    /** The destination with room and the lowest rank, or -1. */
    private int choose(Event.Move move, int[] state) {
        int[] destinations = move.destinations();
        boolean firstWillDo = move.hasPlainChoice() && !move.prefersShorter();
        int best = -1;
        double bestRank = Double.POSITIVE_INFINITY;
        for (int position = 0; position < destinations.length; position++) {
            int queue = destinations[position];
            if (state[queue] < table.capacity(queue)) {
                if (firstWillDo) {
                    return queue;
                }
                double rank = move.route().rank(position, state[queue]);
                if (rank < bestRank) {
                    best = queue;
                    bestRank = rank;
                }
            }
        }
        return best;
    }
}
