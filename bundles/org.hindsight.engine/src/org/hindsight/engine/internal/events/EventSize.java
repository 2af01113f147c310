package org.hindsight.engine.internal.events;

import org.hindsight.engine.event.Tally;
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
        Largest largest = new Largest(new GuardedTransition(event, network));
        long untried = TransitionCheck.forStates(event, network, mostStates, largest::tryIn) ? 0 : 1;
        return new EventSize(
                Math.max(untried, largest.mostMoved),
                Math.max(untried, largest.mostServed),
                Math.max(untried, largest.mostLost));
    }

    /** Whether no event was found to split a customer or merge several, so that each who enters the network leaves it as one. */
    public static boolean keepCustomers(QueueingNetwork network) {
        return network.events().stream().filter(event -> event.rate() > 0).allMatch(event -> {
            Largest largest = new Largest(new GuardedTransition(event, network));
            TransitionCheck.forStates(event, network, QUICK_STATES, largest::tryIn);
            return largest.keepsCustomers;
        });
    }

    private static final class Largest implements Tally {
        private final GuardedTransition transition;
        private long served;
        private long lost;
        private long mostMoved;
        private long mostServed;
        private long mostLost;
        private boolean hasDeparted;
        private boolean keepsCustomers = true;

        Largest(GuardedTransition transition) {
            this.transition = transition;
        }

        void tryIn(int[] state) {
            int[] next = state.clone();
            served = 0;
            lost = 0;
            hasDeparted = false;
            transition.apply(next, this);
            long moved = 0;
            long gained = 0;
            for (int position = 0; position < state.length; position++) {
                moved += Math.abs(next[position] - state[position]);
                gained += next[position] - state[position];
            }
            // A firing in which nobody departs is an arrival.
            keepsCustomers &= !hasDeparted || gained + served + lost == 0;
            mostMoved = Math.max(mostMoved, moved);
            mostServed = Math.max(mostServed, served);
            mostLost = Math.max(mostLost, lost);
        }

        @Override
        public void departed(int position, int customers) {
            hasDeparted |= customers > 0;
        }

        @Override
        public void served(int customers) {
            served += customers;
        }

        @Override
        public void lost(int customers) {
            lost += customers;
        }
    }
}
