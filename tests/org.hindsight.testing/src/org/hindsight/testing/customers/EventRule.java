package org.hindsight.testing.customers;

import java.util.Arrays;
import java.util.List;
import org.hindsight.simulator.internal.network.EventSpec;

/** What one of a network's events does to its customers. It takes no event that splits or merges them. */
final class EventRule implements EventSpec.Account {
    private final Step step;
    private final List<Integer> queues;
    private final int[] departed;
    private int lost;

    private EventRule(Step step, List<Integer> queues) {
        this.step = step;
        this.queues = queues;
        departed = new int[queues.size()];
    }

    static void apply(EventSpec event, Step step) {
        int[] lengths = event.queues().stream().mapToInt(step.state::length).toArray();
        EventRule rule = new EventRule(step, event.queues());
        event.effect().apply(lengths, rule);
        rule.fillUpTo(lengths);
    }

    @Override
    public void departed(int position, int customers) {
        departed[position] += customers;
        for (int taken = 0; taken < customers; taken++) {
            step.servers.takeOne(queues.get(position));
        }
    }

    @Override
    public void served(int customers) {
        step.ledger.count(Ledger.Flow.SERVED, Ledger.NETWORK, 0, customers);
    }

    @Override
    public void lost(int customers) {
        lost += customers;
        step.ledger.count(Ledger.Flow.LOST, Ledger.NETWORK, 0, customers);
    }

    private void fillUpTo(int[] lengths) {
        boolean isFromOutside = Arrays.stream(departed).sum() == 0;
        for (int position = 0; position < lengths.length; position++) {
            while (step.state.length(queues.get(position)) < lengths[position]) {
                step.servers.letIn(queues.get(position), isFromOutside ? step.enter(Customer.of(0)) : Customer.of(0));
            }
        }
        int last = queues.size() - 1;
        step.ledger.count(Ledger.Flow.REFUSED, queues.get(last), 0, Math.max(0, lost - departed[last]));
    }
}
