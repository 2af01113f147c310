package org.hindsight.model.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;

/** The rules for classes, their priorities and the values that are given by class. */
final class ClassRules {
    private final Network network;
    private final NetworkValues values;
    private final Findings findings;

    private ClassRules(Network network, NetworkValues values, Findings findings) {
        this.network = network;
        this.values = values;
        this.findings = findings;
    }

    static void check(Network network, NetworkValues values, Findings findings) {
        ClassRules rules = new ClassRules(network, values, findings);
        network.getClasses().forEach(rules::checkStart);
        rules.checkPopulation();
        rules.checkPriorities();
        for (Queue queue : network.getQueues()) {
            Stream.of(queue.getTimeByClass(), queue.getPatienceByClass(), queue.getWeights())
                    .forEach(rules::checkEachOnce);
        }
        for (Region region : network.getRegions()) {
            Stream.of(region.getCapacityByClass(), region.getSizes(), region.getIfFullByClass())
                    .forEach(rules::checkEachOnce);
        }
        for (Join join : network.getJoins()) {
            rules.checkEachOnce(join.getNeedsByClass());
            join.getNeedsByClass().forEach(quorum -> rules.checkEachOnce(quorum.getTasks()));
        }
    }

    private void checkStart(CustomerClass customers) {
        if (customers.getPopulation() != null && customers.getStart() == null) {
            findings.error(
                    customers,
                    Literals.CUSTOMER_CLASS__START,
                    Words.name(customers) + " has a population but no start",
                    "Name the queue at which its customers start, with start.");
        } else if (customers.getPopulation() == null && customers.getStart() != null) {
            findings.error(
                    customers,
                    Literals.CUSTOMER_CLASS__POPULATION,
                    Words.name(customers) + " has a start but no population",
                    "Give it a population, or remove start and let a source bring its customers.");
        }
    }

    private void checkPopulation() {
        long total = network.getClasses().stream().mapToLong(values::population).sum();
        if (total > Limits.POPULATION) {
            findings.limit(
                    network,
                    Literals.NETWORK__CLASSES,
                    "the populations add up to " + Words.count(total) + ", which is past the limit",
                    "Keep them within " + Words.count(Limits.POPULATION) + "; a source can stand for so many.");
        }
    }

    private void checkPriorities() {
        boolean differ = network.getClasses().stream()
                        .mapToInt(values::priority)
                        .distinct()
                        .count()
                > 1;
        List<Queue> ranking = network.getQueues().stream()
                .filter(queue -> queue.getOrder() == Order.PRIORITY || queue.getOrder() == Order.PREEMPTIVE)
                .toList();
        if (!differ) {
            ranking.forEach(queue -> findings.warning(
                    queue,
                    Literals.QUEUE__ORDER,
                    Words.name(queue) + " has the order " + queue.getOrder()
                            + ", but no class has a priority above another's, so "
                            + (queue.getAmongEquals() == Order.FIRST_COME
                                    ? "the first to come is served first"
                                    : "its order is " + queue.getAmongEquals()),
                    "Give the classes priorities, as in gold: {priority: 1} and plain: {priority: 2}."));
        } else if (ranking.isEmpty()
                && network.getRegions().stream().noneMatch(region -> region.getOrder() == Order.PRIORITY)) {
            findings.warning(
                    network,
                    Literals.NETWORK__CLASSES,
                    "the classes have priorities, but no queue serves by priority",
                    "Add order: priority or order: preemptive to a queue.");
        }
    }

    private void checkEachOnce(List<? extends ClassValue> byClass) {
        Set<CustomerClass> seen = new HashSet<>();
        for (ClassValue value : byClass) {
            if (value.getCustomerClass() == null) {
                findings.error(
                        value, null, Words.name(value) + " has a value for no class", "Name its class, or remove it.");
            } else if (!seen.add(value.getCustomerClass())) {
                findings.error(value, null, Field.of(value).subject() + " is given twice", "Keep one of the two.");
            }
        }
    }
}
