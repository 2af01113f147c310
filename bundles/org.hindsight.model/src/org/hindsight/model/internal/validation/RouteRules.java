package org.hindsight.model.internal.validation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/** The rules for the routes of a source, a queue or a join. */
final class RouteRules {
    /** Probabilities that should add up to 1 can pass it by rounding. */
    static final double ROUNDING = 1e-12;

    private final Network network;
    private final NetworkValues values;
    private final Findings findings;

    RouteRules(Network network, NetworkValues values, Findings findings) {
        this.network = network;
        this.values = values;
        this.findings = findings;
    }

    void check(Node node) {
        for (Route route : node.getRoutes()) {
            checkDestinations(route);
            checkComparison(route);
            new ForkRules(values, findings).check(route);
            checkTable(route);
            if (route.getLeaves() == Leaves.AT_ONCE
                    && (!(node instanceof Queue) || route.getIfFull() != IfFull.WAIT || Parts.scatters(route))) {
                findings.error(
                        route,
                        Literals.ROUTE__LEAVES,
                        Words.name(route) + " has leaves: at-once, but blocks nobody in a queue",
                        "Remove it, or write it beside if-full: wait in a queue's route.");
            }
            if (node instanceof Join && route.getIfFull() == IfFull.BLOCK) {
                findings.error(
                        route,
                        Literals.ROUTE__IF_FULL,
                        Words.name(route) + " blocks, but a join has no service to repeat",
                        "Write if-full: wait, or remove if-full: block.");
            }
        }
        Map<Route, List<Double>> known = new LinkedHashMap<>();
        for (Route route : node.getRoutes()) {
            double probability = values.probability(route);
            known.put(
                    route,
                    route.getProbabilities().isEmpty()
                            ? List.of(Double.isNaN(probability) ? 0 : probability)
                            : values.probabilities(route));
        }
        boolean isByClass = node.getRoutes().stream().anyMatch(route -> route.getCustomerClass() != null);
        for (CustomerClass customers :
                isByClass ? network.getClasses() : Collections.<CustomerClass>singletonList(null)) {
            double total = highestTotal(known.keySet().stream()
                    .filter(route -> Parts.isFor(route, customers))
                    .map(known::get)
                    .toList());
            if (total - 1 > ROUNDING) {
                findings.error(
                        node,
                        Literals.NODE__ROUTES,
                        "the probabilities of the routes of " + Words.name(node)
                                + (isByClass ? " for " + Words.name(customers) : "") + " add up to "
                                + Words.number(total),
                        "Lower them to 1 or less in sum; a route without a probability has 1, and "
                                + (isByClass ? "one without a class is for all classes." : "thirds are written 1/3."));
            }
        }
    }

    /** Over all rows of the routes' tables, of which each one's last holds onward. */
    private static double highestTotal(List<List<Double>> tables) {
        return IntStream.range(0, tables.stream().mapToInt(List::size).max().orElse(0))
                .mapToDouble(row -> tables.stream()
                        .mapToDouble(table -> table.get(Math.min(row, table.size() - 1)))
                        .sum())
                .max()
                .orElse(0);
    }

    private void checkTable(Route route) {
        if (route.getProbabilities().isEmpty()) {
            return;
        }
        if (route.getProbability() != null) {
            findings.error(
                    route,
                    Literals.ROUTE__PROBABILITIES,
                    Words.name(route) + " has both probability and probabilities",
                    "Keep one of the two.");
        } else if (!(route.eContainer() instanceof Queue)) {
            findings.error(
                    route,
                    Literals.ROUTE__PROBABILITIES,
                    Words.name(route) + " has probabilities by length, but only a queue has a length",
                    "Give it one probability, which may name queues.");
        }
    }

    private void checkComparison(Route route) {
        values.sample(route);
        if (route.getSample() != null && !Parts.takesSample(route.getChoose())) {
            findings.error(
                    route,
                    Literals.ROUTE__SAMPLE,
                    Words.name(route) + " has a sample, which choose: " + route.getChoose() + " does not use",
                    "Choose fewest, fewest-known or all, or remove the sample.");
        }
        for (Queue queue : route.getChoose() == Choice.QUICKEST_SERVICE ? Parts.queues(route) : List.<Queue>of()) {
            if (Parts.shares(queue) || QueueRules.INTERRUPTING.contains(queue.getOrder())) {
                findings.error(
                        route,
                        Literals.ROUTE__CHOOSE,
                        Words.name(route) + " chooses the quickest service, but under the order " + queue.getOrder()
                                + " of " + Words.name(queue) + " a service does not run from start to end alone",
                        "Choose quickest-response, or give the queue another order.");
            }
        }
    }

    /** The probability that a class takes any route; NaN if it depends on lengths. */
    double total(Node node, CustomerClass customers) {
        return node.getRoutes().stream()
                .filter(route -> customers == null || Parts.isFor(route, customers))
                .mapToDouble(values::probability)
                .sum();
    }

    private void checkDestinations(Route route) {
        if (route.getDestinations().isEmpty()) {
            findings.error(
                    route,
                    Literals.ROUTE__DESTINATIONS,
                    Words.name(route) + " has no destination",
                    "Name a queue with to, or remove the route.");
        }
        if (route.getChoose() != Choice.INDEX) {
            if (!route.getIndexTables().isEmpty()) {
                indexError(
                        route,
                        "has index tables but does not choose by them",
                        "Add choose: index, or remove the tables.");
            }
            return;
        }
        Set<Queue> lacking = new LinkedHashSet<>(Parts.queues(route));
        if (lacking.size() < route.getDestinations().size()) {
            indexError(
                    route,
                    "chooses by index, but a join has no length to look up",
                    "Give the join a route of its own.");
        }
        for (IndexTable table : route.getIndexTables()) {
            if (table.getQueue() == null) {
                indexError(route, "has an index table for no queue", "Remove that table.");
            } else if (!lacking.remove(table.getQueue())) {
                indexError(
                        route,
                        "has a needless index table for " + Words.name(table.getQueue()),
                        "Keep one table for each queue under to.");
            } else if (values.values(table).isEmpty()) {
                indexError(
                        route,
                        "has an empty index table for " + Words.name(table.getQueue()),
                        "List its values at length 0, 1, 2 and so on.");
            }
        }
        lacking.forEach(queue -> indexError(
                route, "has no index table for " + Words.name(queue), "Add one under index, such as [0, 1, 2]."));
    }

    private void indexError(Route route, String predicate, String mend) {
        findings.error(route, Literals.ROUTE__INDEX_TABLES, Words.name(route) + " " + predicate, mend);
    }
}
