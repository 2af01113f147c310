package org.hindsight.model.internal.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawByLength;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;

/** The rules for a queue's room, service, order, patience and breakdowns. */
final class QueueRules {
    static final Set<Order> INTERRUPTING =
            Set.of(Order.PREEMPTIVE, Order.LAST_COME_PREEMPTIVE, Order.SHORTEST_REMAINING);

    /** The orders that look at how long a service will take. */
    private static final Set<Order> BY_TIME = Set.of(
            Order.SHORTEST_JOB, Order.LONGEST_JOB, Order.SHORTEST_REMAINING, Order.SHORTEST_MEAN, Order.LONGEST_MEAN);

    private static final Map<Order, List<Order>> AMONG_EQUALS = Map.of(
            Order.PRIORITY,
                    List.of(
                            Order.LAST_COME,
                            Order.RANDOM,
                            Order.SHORTEST_JOB,
                            Order.LONGEST_JOB,
                            Order.SHORTEST_MEAN,
                            Order.LONGEST_MEAN),
            Order.PREEMPTIVE, List.of(Order.LAST_COME_PREEMPTIVE, Order.SHORTEST_REMAINING));

    private final Network network;
    private final NetworkValues values;
    private final Findings findings;

    QueueRules(Network network, NetworkValues values, Findings findings) {
        this.network = network;
        this.values = values;
        this.findings = findings;
    }

    /** @param mayHaveNoRate whether events can take its customers in place of a server */
    void check(Queue queue, boolean mayHaveNoRate) {
        checkRoom(queue);
        checkService(queue, mayHaveNoRate);
        checkPatience(queue);
        checkBreakdowns(queue);
        checkWeights(queue);
        if (Parts.shares(queue)) {
            checkShared(queue);
        }
        checkOrder(queue);
    }

    private void checkOrder(Queue queue) {
        List<Order> allowed = AMONG_EQUALS.getOrDefault(queue.getOrder(), List.of());
        if (queue.getAmongEquals() != Order.FIRST_COME && !allowed.contains(queue.getAmongEquals())) {
            error(
                    queue,
                    Literals.QUEUE__AMONG_EQUALS,
                    "has among-equals: " + queue.getAmongEquals() + ", which does not go with the order "
                            + queue.getOrder(),
                    allowed.isEmpty()
                            ? "Write order: priority or order: preemptive, or remove among-equals."
                            : "Write one of "
                                    + Words.list(
                                            allowed.stream()
                                                    .map(Order::getLiteral)
                                                    .toList(),
                                            allowed.size()) + ".");
        }
        Order order = allowed.isEmpty() ? queue.getOrder() : queue.getAmongEquals();
        if ((order == Order.LAST_COME_PREEMPTIVE || order == Order.SHORTEST_REMAINING)
                && (queue.getFailsAfter() != null
                        || queue.getRoutes().stream().anyMatch(route -> route.getIfFull() == IfFull.BLOCK))) {
            error(
                    queue,
                    Literals.QUEUE__ORDER,
                    "serves in the order " + order
                            + ", which has no place for one who goes on after a repair or a service in vain",
                    "Remove fails-after and if-full: block, or give it another order.");
        }
        if ((order == Order.SHORTEST_MEAN || order == Order.LONGEST_MEAN)
                && Parts.classesOrAnyone(network).stream().anyMatch(each -> values.time(queue, each)
                        .filter(LawByLength.class::isInstance)
                        .isPresent())) {
            error(
                    queue,
                    Literals.QUEUE__ORDER,
                    "serves in the order " + order + ", but a time that depends on its length has no one mean",
                    "Give it another order.");
        }
        if (BY_TIME.contains(order)
                && (!queue.getRates().isEmpty()
                        || !values.rateFormula(queue).names().isEmpty())) {
            error(
                    queue,
                    Literals.QUEUE__ORDER,
                    "serves the " + order.getLiteral().replace('-', ' ')
                            + " first, but with a rate that depends on lengths no job's time is known on arrival",
                    "Give it a constant rate or a time, or another order.");
        }
    }

    /** People often give the places to wait as the capacity. */
    private void checkRoom(Queue queue) {
        double capacity = values.capacityOrNaN(queue);
        double servers = values.serversOrNaN(queue);
        if (queue.getCapacity() != null && queue.getWaitingRoom() != null) {
            error(
                    queue,
                    Literals.QUEUE__WAITING_ROOM,
                    "has both capacity and waiting-room",
                    "Keep either capacity, which counts those in service, or waiting-room, which does not.");
        } else if (Double.isFinite(capacity) && capacity > Limits.CAPACITY) {
            findings.limit(
                    queue,
                    Literals.QUEUE__WAITING_ROOM,
                    "the servers and the waiting-room of " + Words.name(queue) + " together are past the limit",
                    "Keep them within " + Words.count(Limits.CAPACITY) + ", or leave the waiting-room out.");
        } else if (queue.getWaitingRoom() != null && Double.isInfinite(servers)) {
            warning(
                    queue,
                    Literals.QUEUE__WAITING_ROOM,
                    "has unlimited servers, so its waiting-room is never used and limits nothing",
                    "Remove it, or give a capacity to limit those in service.");
        } else if (capacity < servers && Double.isFinite(servers)) {
            long places = (long) capacity;
            findings.warning(
                    queue,
                    Literals.QUEUE__CAPACITY,
                    "the capacity counts those in service, so " + Words.name(queue)
                            + (places == 0
                                    ? " turns everybody away"
                                    : " never uses more than " + Words.count(places) + " of its "
                                            + Words.count((long) servers) + " servers"),
                    "For " + (places == 0 ? "no" : Words.count(places)) + (places == 1 ? " place" : " places")
                            + " to wait, give it the capacity " + ((long) servers + places) + ".");
        }
    }

    private void checkService(Queue queue, boolean mayHaveNoRate) {
        values.rates(queue);
        values.rateFormula(queue);
        values.time(queue, null);
        queue.getTimeByClass().forEach(each -> values.time(queue, each.getCustomerClass()));
        if (!NetworkValues.hasService(queue) && !mayHaveNoRate) {
            error(
                    queue,
                    Literals.NODE__RATE,
                    "has no rate",
                    "Give it one, or the law of a service, such as time: exponential(2).");
        }
        if (!queue.getRates().isEmpty() && (queue.getRate() != null || queue.getServers() != null)) {
            error(
                    queue,
                    Literals.QUEUE__RATES,
                    "has both rates and " + (queue.getRate() != null ? "rate" : "servers"),
                    "Keep either rates, the total rate at each length, or rate and servers.");
        }
        if (NetworkValues.hasTimes(queue)
                && (queue.getRate() != null || !queue.getRates().isEmpty())) {
            error(
                    queue,
                    Literals.QUEUE__TIME,
                    "has both time and " + (queue.getRate() != null ? "rate" : "rates"),
                    "Keep one of them: a rate r is the same as time: exponential(1 / r).");
        }
        requireOneForm(queue, Literals.QUEUE__TIME, queue.getTimeByClass());
    }

    private void requireOneForm(Queue queue, EAttribute forAll, List<ClassValue> byClass) {
        if (queue.eIsSet(forAll) && !byClass.isEmpty()) {
            error(
                    queue,
                    forAll,
                    "has a " + Words.key(forAll) + " for all classes and also one by class",
                    "Keep one of the two.");
        }
    }

    private static boolean hasPatience(Queue queue) {
        return queue.getPatience() != null || !queue.getPatienceByClass().isEmpty();
    }

    private void checkPatience(Queue queue) {
        values.patience(queue, null);
        queue.getPatienceByClass().forEach(each -> values.patience(queue, each.getCustomerClass()));
        requireOneForm(queue, Literals.QUEUE__PATIENCE, queue.getPatienceByClass());
        if (hasPatience(queue) && !Parts.shares(queue) && values.capacityOrNaN(queue) <= values.serversOrNaN(queue)) {
            warning(
                    queue,
                    Literals.QUEUE__PATIENCE,
                    "has a server for everybody whom it lets in, so nobody waits and its patience plays no part",
                    "Give it room to wait, or remove the patience.");
        }
    }

    private void checkBreakdowns(Queue queue) {
        Optional<Law> working = values.failsAfter(queue);
        values.repair(queue);
        if (queue.getFailsAfter() != null && queue.getRepair() == null) {
            error(
                    queue,
                    Literals.QUEUE__FAILS_AFTER,
                    "has fails-after but no repair",
                    "Add the law of a repair's time, such as repair: exponential(2).");
        } else if (queue.getFailsAfter() == null && queue.getRepair() != null) {
            error(
                    queue,
                    Literals.QUEUE__REPAIR,
                    "has repair but no fails-after",
                    "Add the law of the working time between failures, such as fails-after: exponential(50).");
        }
        if (working.filter(law -> law.mean() == 0).isPresent()) {
            error(
                    queue,
                    Literals.QUEUE__FAILS_AFTER,
                    "fails after no time at all, so it never serves anybody",
                    "Give fails-after a mean above 0.");
        } else if (working.filter(law -> !law.isExponential()).isPresent()
                && values.servers(queue) == NetworkValues.UNLIMITED) {
            error(
                    queue,
                    Literals.QUEUE__FAILS_AFTER,
                    "has unlimited servers, which have no age by which to fail",
                    "Give it a number of servers, or an exponential fails-after.");
        }
    }

    private void checkWeights(Queue queue) {
        if (queue.getWeights().isEmpty()) {
            return;
        }
        boolean areAllOne = network.getClasses().stream()
                .filter(each -> values.weight(queue, each) != 1)
                .toList()
                .isEmpty();
        if (!Parts.shares(queue)) {
            error(
                    queue,
                    Literals.QUEUE__WEIGHTS,
                    "has weights, but its customers do not share the server",
                    "Add order: shared, or remove the weights.");
        } else if (!areAllOne && queue.getOrder() == Order.SHARED && values.serversOrNaN(queue) > 1) {
            error(
                    queue,
                    Literals.QUEUE__WEIGHTS,
                    "has weights and several servers, of which no customer can use more than one",
                    "Give it one server that is as fast as all of them, or remove the weights.");
        }
    }

    private void checkShared(Queue queue) {
        if (queue.getOrder() == Order.SHARED_BY_CLASS && values.serversOrNaN(queue) > 1) {
            error(
                    queue,
                    Literals.QUEUE__SERVERS,
                    "is shared by class and has several servers, of which no customer can use more than one",
                    "Give it one server that is as fast as all of them, or write order: shared.");
        }
        if (hasPatience(queue)) {
            error(
                    queue,
                    Literals.QUEUE__PATIENCE,
                    "has patience, but under order: " + queue.getOrder() + " nobody waits",
                    "Remove the patience, or give it another order.");
        }
        if (queue.getFailsAfter() != null) {
            error(
                    queue,
                    Literals.QUEUE__FAILS_AFTER,
                    "has breakdowns, but under order: " + queue.getOrder()
                            + " no customer has a server of its own to fail",
                    "Remove fails-after and repair, or give it another order.");
        }
        queue.getRoutes().stream()
                .filter(route -> route.getIfFull() == IfFull.WAIT && !Parts.scatters(route))
                .forEach(route -> error(
                        route,
                        Literals.ROUTE__IF_FULL,
                        "has if-full: wait, but under order: " + queue.getOrder()
                                + " no customer has a server of its own to keep",
                        "Write if-full: block or lose, or give the queue another order."));
    }

    private void error(EObject element, EStructuralFeature feature, String predicate, String mend) {
        findings.error(element, feature, Words.name(element) + " " + predicate, mend);
    }

    private void warning(Queue queue, EStructuralFeature feature, String predicate, String mend) {
        findings.warning(queue, feature, Words.name(queue) + " " + predicate, mend);
    }
}
