package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.simulator.internal.network.QueueSpec;

/** Writes states that differ in nothing that matters alike, which keeps a chain small. */
final class NormalForm {
    private final State state;
    private final Map<Integer, Integer> newPositions = new HashMap<>();
    private final List<Family> families = new ArrayList<>();

    private NormalForm(State state) {
        this.state = state;
    }

    /** It uses up the scratch state. */
    static State of(State scratch, SmallModel model) {
        NormalForm form = new NormalForm(scratch);
        for (int queue = 0; queue < scratch.queues().size(); queue++) {
            List<Customer> line = scratch.queues().get(queue);
            line.sort(order(model, model.queue(queue).order()));
            line.replaceAll(form::renumbered);
        }
        scratch.held().sort(Passage.TURN);
        scratch.held().replaceAll(passage -> passage.of(form.renumbered(passage.customer())));
        return new State(
                scratch.queues(), scratch.held(), form.families, scratch.turns(), scratch.intervals(), scratch.wear());
    }

    private static Comparator<Customer> order(SmallModel model, QueueSpec.Order order) {
        Comparator<Customer> byPriority = Comparator.comparingInt(model::priorityOf);
        return switch (order) {
            case RANDOM, SHARED -> Customer.ANY_ORDER;
            case PREEMPTIVE -> byPriority.thenComparing(Customer::waits);
            case PRIORITY -> amongWaiting(byPriority);
            default -> amongWaiting((first, second) -> 0);
        };
    }

    private static Comparator<Customer> amongWaiting(Comparator<Customer> order) {
        return (first, second) -> (first.waits() && second.waits() ? order : Customer.ANY_ORDER).compare(first, second);
    }

    private Customer renumbered(Customer customer) {
        if (customer.family() < 0) {
            return customer;
        }
        Family family = state.families().get(customer.family());
        if (family.hasFired()) {
            return customer.inFamily(Customer.STRAGGLERS);
        }
        if (!newPositions.containsKey(customer.family())) {
            Customer owner = renumbered(family.owner());
            newPositions.put(customer.family(), families.size());
            families.add(family.of(owner));
        }
        return customer.inFamily(newPositions.get(customer.family()));
    }
}
