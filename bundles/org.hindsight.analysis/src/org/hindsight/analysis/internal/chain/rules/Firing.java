package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.network.EventSpec;

/** One firing of an event, which knows lengths alone. The customers are moved to match. */
final class Firing implements EventSpec.Account {
    private static final int LARGEST_BATCH = 1_000_000;

    private final EventSpec event;
    private final State state;
    private final int[] departed;
    private int served;
    private int lost;

    Firing(EventSpec event, State state) {
        this.event = event;
        this.state = state;
        departed = new int[event.queues().size()];
    }

    void apply(Service service, Journal journal) {
        int[] wanted = new int[departed.length];
        Arrays.setAll(wanted, this::length);
        event.effect().apply(wanted, this);
        int taken = 0;
        for (int position = 0; position < wanted.length; position++) {
            int leaving = Math.min(length(position), Math.max(departed[position], length(position) - wanted[position]));
            if (leaving > 0 && !station(position).spec.allowsWithdrawal()) {
                throw new UnsuitableModelException(
                        event.label() + " can take a customer from '"
                                + station(position).spec.name() + "', and it is not clear which",
                        "give that queue exponential services, no breakdowns and no routes that wait");
            }
            for (; leaving > 0; leaving--, taken++) {
                service.withdraw(station(position));
            }
        }
        int given = 0;
        for (int position = 0; position < wanted.length; position++) {
            if (wanted[position] - length(position) > LARGEST_BATCH) {
                throw new TooLargeException("%s brings over %,d customers at once", event.label(), LARGEST_BATCH);
            }
            for (; length(position) < wanted[position]; given++) {
                service.admit(station(position), Token.newcomer(0));
            }
        }
        int last = wanted.length - 1;
        journal.note(Journal.Happening.REFUSED, station(last).number, 0, Math.max(0, lost - departed[last]));
        journal.note(Journal.Happening.SERVED, 0, 0, served);
        journal.note(Journal.Happening.LOST, 0, 0, lost);
        journal.note(Journal.Happening.ENTERED, 0, 0, taken == 0 ? given : 0);
        boolean keepsCustomers = taken == 0 ? served == 0 : taken == given + served + lost;
        journal.note(Journal.Happening.SPLIT, 0, 0, keepsCustomers ? 0 : 1);
    }

    private Station station(int position) {
        return state.floor.stations[event.queues().get(position)];
    }

    private int length(int position) {
        return state.lengths[station(position).number];
    }

    @Override
    public void departed(int position, int customers) {
        departed[position] += customers;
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
