package org.hindsight.engine.internal.events;

import org.hindsight.engine.internal.guard.CounterexampleSearch;
import org.hindsight.engine.internal.guard.FiringTally;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;

/**
 * The most customers that one firing of a custom event moves, serves and loses, found by trying it in its states.
 *
 * @param moved the changes of all lengths, added up whatever their signs
 */
public record EventSize(long moved, long served, long lost) {
    private static final int QUICK_STATES = 4096;

    /** Where the budget does not cover all states, an untried one is taken to move, serve and lose one at least. */
    public static EventSize of(CustomEvent event, QueueingNetwork network, int mostStates) {
        Largest largest = new Largest(new CustomTransition(event, network));
        long untried = largest.tryStates(mostStates) ? 0 : 1;
        return new EventSize(
                Math.max(untried, largest.mostMoved),
                Math.max(untried, largest.mostServed),
                Math.max(untried, largest.mostLost));
    }

    /** Whether no event was found to split a customer or merge several, so that each who enters the network leaves it as one. */
    public static boolean keepCustomers(QueueingNetwork network) {
        return network.events().stream().filter(event -> event.rate() > 0).allMatch(event -> {
            Largest largest = new Largest(new CustomTransition(event, network));
            largest.tryStates(QUICK_STATES);
            return largest.keepsCustomers;
        });
    }

    private static final class Largest {
        private final CustomTransition transition;
        private long mostMoved;
        private long mostServed;
        private long mostLost;
        private boolean keepsCustomers = true;

        Largest(CustomTransition transition) {
            this.transition = transition;
        }

        /** Returns whether all states were tried. */
        boolean tryStates(int most) {
            return CounterexampleSearch.forStates(transition.guarded(), most, this::tryIn);
        }

        private void tryIn(int[] state) {
            int[] next = state.clone();
            FiringTally reports = transition.reports();
            reports.clear();
            transition.guarded().apply(next);
            long served = reports.allServed();
            long lost = reports.allLost();
            boolean hasDeparted = false;
            long moved = 0;
            long gained = 0;
            for (int position = 0; position < state.length; position++) {
                moved += Math.abs(next[position] - state[position]);
                gained += next[position] - state[position];
                hasDeparted |= reports.allDeparted(position) > 0;
            }
            // A firing in which nobody departs is an arrival.
            keepsCustomers &= !hasDeparted || gained + served + lost == 0;
            mostMoved = Math.max(mostMoved, moved);
            mostServed = Math.max(mostServed, served);
            mostLost = Math.max(mostLost, lost);
        }
    }
}
