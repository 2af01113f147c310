package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/**
 * All that the future depends on. Nobody changes its lists.
 *
 * @param queues the customers of each, but for the blocked, in the order of their coming where that matters
 * @param held those who cannot go on, in their turn
 * @param turns each route's round-robin pointer
 * @param intervals the phase of each renewal source
 * @param wear the phase of each queue's working time
 */
record State(
        List<List<Customer>> queues,
        List<Passage> held,
        List<Family> families,
        List<Integer> turns,
        List<Integer> intervals,
        List<Integer> wear) {
    /** A copy whose lists may be changed. */
    State scratch() {
        List<List<Customer>> lines = new ArrayList<>();
        queues.forEach(line -> lines.add(new ArrayList<>(line)));
        return new State(
                lines,
                new ArrayList<>(held),
                new ArrayList<>(families),
                new ArrayList<>(turns),
                new ArrayList<>(intervals),
                new ArrayList<>(wear));
    }

    int length(int queue) {
        return queues.get(queue).size() + blocked(queue, CustomerNetwork.ANY_CLASS);
    }

    int length(int queue, int customerClass) {
        return count(queue, customerClass, customer -> true) + blocked(queue, customerClass);
    }

    int[] lengths() {
        int[] lengths = new int[queues.size()];
        Arrays.setAll(lengths, this::length);
        return lengths;
    }

    int blocked(int queue, int customerClass) {
        int count = 0;
        for (Passage passage : held) {
            count += passage.blocks(queue) && passage.customer().isOf(customerClass) ? 1 : 0;
        }
        return count;
    }

    int waiting(int queue, int customerClass) {
        return count(queue, customerClass, Customer::waits);
    }

    int outsideRegions(int customerClass) {
        return (int) held.stream()
                .filter(passage -> passage.place() == Passage.Place.OUTSIDE_REGION)
                .filter(passage -> passage.customer().isOf(customerClass))
                .count();
    }

    /** Each customer who is in the network and away from its start, once however it is forked. */
    List<Customer> underWay(SmallModel model) {
        List<Customer> all = new ArrayList<>();
        for (int queue = 0; queue < queues.size(); queue++) {
            for (Customer customer : queues.get(queue)) {
                if (!model.isStartOf(customer, queue)) {
                    all.add(customer);
                }
            }
        }
        for (Passage passage : held) {
            boolean isAtStart =
                    passage.place() == Passage.Place.QUEUE && model.isStartOf(passage.customer(), passage.position());
            if (!isAtStart && passage.place() != Passage.Place.SOURCE) {
                all.add(passage.customer());
            }
        }
        families.forEach(family -> all.add(family.owner()));
        all.removeIf(Customer::isTask);
        return all;
    }

    boolean isAtCut(SmallModel model) {
        return model.cut() != CustomerNetwork.UNLIMITED
                && (underWay(model).size() >= model.cut()
                        || Arrays.stream(lengths()).anyMatch(length -> length >= model.cut()));
    }

    boolean taggedWaits() {
        return queues.stream().flatMap(List::stream).anyMatch(customer -> customer.isTagged() && customer.waits())
                || held.stream()
                        .anyMatch(passage ->
                                passage.customer().isTagged() && passage.place() == Passage.Place.OUTSIDE_REGION);
    }

    private int count(int queue, int customerClass, Predicate<Customer> counts) {
        int count = 0;
        for (Customer customer : queues.get(queue)) {
            count += customer.isOf(customerClass) && counts.test(customer) ? 1 : 0;
        }
        return count;
    }
}
