package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Route;

/** Says which routes would mean something else in JMT. */
final class ExportRouteRules {
    private static final String LOSE = "Use if-full: lose.";

    private final ExportFlows flows;
    private final NetworkValues values;
    private final ExportQueues queues;
    private final Findings findings;

    ExportRouteRules(ExportFlows flows, Findings findings) {
        this.flows = flows;
        this.findings = findings;
        values = flows.values();
        queues = new ExportQueues(flows);
    }

    void check(Node node) {
        Map<List<?>, List<Route>> shortest = new LinkedHashMap<>();
        for (Route route : flows.routes(node)) {
            if (!values.probabilityFormula(route).names().isEmpty()) {
                refuse(
                        route,
                        "has a probability that depends on lengths, which JMT cannot do",
                        "Give it a constant, or a table of probabilities by its own queue's length.");
            }
            if (route.getIfFull() == IfFull.BLOCK && !route.getDestinations().contains(node)) {
                refuse(
                        route,
                        "blocks by repeating the service, while JMT's BAS blocking holds the server",
                        "Use if-full: lose or wait.");
            }
            if (route.getChoose() == Choice.ALL) {
                checkFork(route);
            } else if (ExportFlows.picks(route) && route.getChoose() == Choice.SHORTEST) {
                shortest.computeIfAbsent(
                                Arrays.asList(
                                        Set.copyOf(route.getDestinations()),
                                        route.getCustomerClass(),
                                        route.getBecomes()),
                                key -> new ArrayList<>())
                        .add(route);
            } else if (ExportFlows.picks(route)) {
                checkChoice(route);
            }
            checkRegions(route);
            Parts.queues(route).stream()
                    .filter(queue -> flows.waitsFor(route, queue))
                    .findAny()
                    .ifPresent(queue -> checkBlocking(route));
            if (node instanceof Queue queue
                    && route.getDestinations().contains(queue)
                    && !queues.isDelay(queue)
                    && !ExportQueues.interrupts(queue)
                    && queue.getOrder() != Order.FIRST_COME
                    && !Parts.shares(queue)) {
                refuse(
                        route,
                        "comes straight back to a queue with order: " + queue.getOrder()
                                + ", where JMT may serve it again before the others",
                        "Write order: first-come.");
            }
        }
        shortest.values().forEach(this::checkShortest);
    }

    private void checkFork(Route route) {
        new ExportForks(flows)
                .objection(route)
                .ifPresent(
                        objection -> refuse(route, objection + ", which no fork of JMT does", "Keep one of the two."));
        if (!Parts.scatters(route)
                && Parts.queues(route).stream()
                        .anyMatch(queue -> flows.canTurnAway(queue) || flows.region(queue) != null)) {
            refuse(
                    route,
                    "forks only if all destinations have room, while JMT's tasks each look for room alone",
                    "Add tasks: 1.");
        }
    }

    private void checkChoice(Route route) {
        Choice choice = route.getChoose();
        if (!Parts.picksBlindly(route)) {
            refuse(
                    route,
                    (choice == Choice.FIRST ? "overflows to the first queue with room" : "chooses by index")
                            + ", which JMT cannot do",
                    "Give each route one destination.");
        } else if ((choice == Choice.ROUND_ROBIN || choice == Choice.FEWEST_KNOWN)
                && flows.switched(route).size() > 1) {
            refuse(
                    route,
                    "has choose: " + choice + " for several classes together, while JMT keeps track of each alone",
                    "Write one route for each class.");
        } else if (choice == Choice.FEWEST
                && values.sample(route) < route.getDestinations().size()) {
            refuse(
                    route,
                    "compares a sample, while JMT's power of k compares all queues unless it has a memory",
                    "Choose fewest-known, or remove the sample.");
        } else if (choice != Choice.ROUND_ROBIN
                && Parts.queues(route).stream()
                        .anyMatch(queue -> queue == ExportFlows.origin(route) || ExportForks.isGate(queue))) {
            refuse(
                    route,
                    "compares its own queue or a fork with others, which JMT miscounts",
                    "Leave it out of the list.");
        }
    }

    private void checkShortest(List<Route> routes) {
        Route first = routes.get(0);
        List<Queue> compared = Parts.queues(first);
        if (compared.contains(ExportFlows.origin(first))) {
            refuse(
                    first,
                    "compares its own queue with others, which a JMT router miscounts",
                    "Leave it out of the list.");
        } else if (compared.stream().map(values::capacity).distinct().count() > 1
                || compared.stream().map(flows::region).distinct().count() > 1) {
            refuse(
                    first,
                    "passes over a full queue, while JMT joins the shortest even if it is full",
                    "Give its queues one capacity, or write choose: fewest.");
        } else if (compared.stream()
                .flatMap(queue -> queue.getRoutes().stream())
                .anyMatch(route -> route.getIfFull() == IfFull.WAIT || route.getLeaves() == Leaves.AT_JOIN)) {
            refuse(first, "counts blocked customers, which JMT does not", "Write choose: fewest.");
        } else if (compared.size() > TieOrders.MOST_QUEUES
                || routes.stream().anyMatch(route -> !route.getProbabilities().isEmpty())
                || !breaksTiesEvenly(routes)) {
            refuse(
                    first,
                    "gives ties to the first listed queue, while JMT draws them at random",
                    "Write choose: fewest, or a route for each order of the queues, all equally likely.");
        }
    }

    /** Whether each member of every subset of the destinations is as likely as the others to be listed first. */
    private boolean breaksTiesEvenly(List<Route> routes) {
        List<Queue> queues = Parts.queues(routes.get(0));
        double[][] wins = new double[1 << queues.size()][queues.size()];
        double total = 0;
        for (Route route : routes) {
            int[] order =
                    route.getDestinations().stream().mapToInt(queues::indexOf).toArray();
            double probability = values.probability(route);
            total += probability;
            for (int tied = 1; tied < wins.length; tied++) {
                int place = 0;
                while ((tied >> order[place] & 1) == 0) {
                    place++;
                }
                wins[tied][order[place]] += probability;
            }
        }
        double sum = total;
        return IntStream.range(1, wins.length).allMatch(tied -> Arrays.stream(wins[tied])
                .allMatch(won -> won <= sum * (1.0 / Integer.bitCount(tied) + ExportRules.ROUNDING)));
    }

    private void checkRegions(Route route) {
        Region own = flows.region(ExportFlows.origin(route));
        long staying = route.getDestinations().stream()
                .filter(each -> own != null && flows.region(each) == own)
                .count();
        if (staying > 0 && route.getChoose() == Choice.ALL) {
            refuse(
                    route,
                    "forks inside " + Words.name(own) + ", where JMT would not count the tasks",
                    "Fork from outside the region.");
        } else if (staying > 0 && staying < route.getDestinations().size() && flows.passesStation(route)) {
            refuse(
                    route,
                    "needs a router that would be both inside and outside " + Words.name(own),
                    "Keep its destinations on one side.");
        } else if (staying > 0
                && flows.switches(route)
                && !(own.getCapacityByClass().isEmpty() && own.getSizes().isEmpty())) {
            refuse(
                    route,
                    "changes the class inside " + Words.name(own) + ", whose count by class JMT would not change",
                    "Change it outside, or keep one capacity for all classes.");
        }
        boolean mayWait = Parts.queues(route).stream()
                .map(flows::region)
                .anyMatch(region -> region != null
                        && region != own
                        && flows.switched(route).stream().anyMatch(each -> ExportRules.waits(region, each)));
        if (mayWait && route.getChoose() == Choice.SHORTEST && ExportFlows.picks(route)) {
            refuse(
                    route,
                    "picks again after a wait outside a region, while JMT keeps the first pick",
                    "Write choose: fewest.");
        }
    }

    /** JMT's BAS blocking is a rule of the destination, and holds a server only along a direct connection. */
    private void checkBlocking(Route route) {
        Optional<String> objection = Parts.queues(route).stream()
                .filter(queue -> flows.waitsFor(route, queue))
                .flatMap(queue -> objection(route, queue).stream())
                .findFirst();
        if (objection.isPresent()) {
            refuse(route, "waits for " + objection.get(), LOSE);
        } else if (ExportFlows.origin(route) instanceof Queue origin && !Parts.scatters(route)) {
            if (flows.passesStation(route)) {
                refuse(
                        route,
                        "waits behind a class switch or a router, which in JMT holds no server",
                        "Give it no becomes, and let a route that chooses be its queue's only one.");
            } else if (queues.isDelay(origin) || ExportQueues.interrupts(origin) || flows.region(origin) != null) {
                refuse(
                        route,
                        "waits in a queue with unlimited servers, interruptions or a region, where JMT blocks differently",
                        LOSE);
            } else if (flows.canTurnAway(origin) && route.getLeaves() != Leaves.AT_ONCE) {
                refuse(
                        route,
                        "keeps a blocked customer's place in its queue, which JMT's BAS blocking gives up",
                        "Add leaves: at-once, or make that queue's capacity unlimited.");
            } else {
                findings.warning(
                        route,
                        null,
                        Words.name(route) + " becomes BAS blocking",
                        "JMT counts a blocked customer at its destination, and its server as idle.");
            }
        }
    }

    private Optional<String> objection(Route route, Queue queue) {
        if (Parts.shares(queue)
                || ExportQueues.interrupts(queue)
                || queues.servers(queue) > values.capacity(queue)
                || queues.hasPatience(queue)
                || flows.region(queue) != null) {
            return Optional.of(
                    Words.name(queue)
                            + ", but JMT's BAS blocking differs at shared, interrupted or spare servers, with patience and in a region");
        }
        boolean othersDiffer = flows.into(queue).stream()
                .anyMatch(other -> ExportFlows.origin(other) == queue
                        || other.getIfFull() != IfFull.WAIT
                                && !Collections.disjoint(flows.arriving(other, queue), flows.arriving(route, queue)));
        return othersDiffer
                ? Optional.of(
                        Words.name(queue)
                                + ", which others of its class enter without waiting, while JMT has one rule for each queue and class")
                : Optional.empty();
    }

    private void refuse(Route route, String predicate, String mend) {
        findings.error(route, null, Words.name(route) + " " + predicate, mend);
    }
}
