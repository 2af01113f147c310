package org.hindsight.model.internal.validation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.model.network.UserMeasure;

/** The rules that a model must keep, whatever file form or editor it comes from. */
public final class NetworkRules {
    /** Probabilities that should add up to 1 can pass it by rounding. */
    private static final double ROUNDING = 1e-12;

    private final Network network;
    private final Findings findings;
    private final NetworkValues values;

    private NetworkRules(Network network, Map<String, String> settings, Findings findings) {
        this.network = network;
        this.findings = findings;
        values = new NetworkValues(network, settings, findings);
    }

    /** Reports every rule that the model breaks with its parameters set so, and returns its numbers. */
    public static NetworkValues check(Network network, Map<String, String> settings, Findings findings) {
        NetworkRules rules = new NetworkRules(network, settings, findings);
        rules.checkAll();
        return rules.values;
    }

    private void checkAll() {
        if (network.getQueues().isEmpty()) {
            findings.error(
                    network,
                    NetworkPackage.Literals.NETWORK__QUEUES,
                    "the model has no queues",
                    "Add one under queues, such as desk: {capacity: 10, rate: 1}.");
        } else if (network.getQueues().size() > Limits.QUEUES) {
            findings.limit(
                    network,
                    NetworkPackage.Literals.NETWORK__QUEUES,
                    "the model has " + Words.count(network.getQueues().size()) + " queues, which is past the limit",
                    "Keep it within " + Words.count(Limits.QUEUES) + ".");
            return;
        }
        TextRules.check(network, findings);
        Set<Queue> touchedByEvents = new HashSet<>();
        for (NetworkEvent event : network.getEvents()) {
            checkEvent(event);
            touchedByEvents.addAll(event.getQueues());
        }
        network.getSources().forEach(this::checkSource);
        network.getQueues().forEach(queue -> checkQueue(queue, touchedByEvents.contains(queue)));
        checkMeasures();
    }

    private void checkEvent(NetworkEvent event) {
        if (event.getKind() == null || event.getKind().isBlank()) {
            findings.error(
                    event,
                    NetworkPackage.Literals.NETWORK_EVENT__KIND,
                    "an event has no kind",
                    "Give it one, such as kind: batch-arrival.");
        }
        values.rate(event);
    }

    private void checkSource(Source source) {
        values.rate(source);
        double routed = checkRoutes(source);
        if (source.getRoutes().isEmpty()) {
            findings.error(
                    source,
                    null,
                    Words.name(source) + " leads nowhere",
                    "Name the queue that it feeds, with to or routes.");
        } else if (routed < 1 - ROUNDING) {
            findings.warning(
                    source,
                    NetworkPackage.Literals.NODE__ROUTES,
                    "the probabilities of " + Words.name(source) + " add up to " + Words.number(routed)
                            + ", so the other arrivals never enter and count as neither served nor lost",
                    "Make them add up to 1 if that is not meant.");
        }
        source.getRoutes().stream()
                .filter(route -> route.getIfFull() == IfFull.BLOCK)
                .forEach(route -> findings.error(
                        route,
                        NetworkPackage.Literals.ROUTE__IF_FULL,
                        Words.name(route) + " blocks, but a source has nowhere to hold a customer",
                        "Remove if-full: block, or put a queue in between."));
    }

    /** @param mayHaveNoRate whether events can take its customers in place of a server */
    private void checkQueue(Queue queue, boolean mayHaveNoRate) {
        checkRoom(queue);
        values.rates(queue);
        if (queue.getRate() != null || queue.getRates().isEmpty() && !mayHaveNoRate) {
            values.rate(queue);
        }
        if (!queue.getRates().isEmpty() && (queue.getRate() != null || queue.getServers() != null)) {
            findings.error(
                    queue,
                    NetworkPackage.Literals.QUEUE__RATES,
                    Words.name(queue) + " has both rates and " + (queue.getRate() != null ? "rate" : "servers"),
                    "Keep either rates, the total rate at each length, or rate and servers.");
        }
        checkRoutes(queue);
    }

    /** People often give the places to wait as the capacity. */
    private void checkRoom(Queue queue) {
        int errors = findings.all().size();
        int capacity = values.capacity(queue);
        int servers = values.servers(queue);
        if (capacity < servers && findings.all().size() == errors) {
            findings.warning(
                    queue,
                    NetworkPackage.Literals.QUEUE__CAPACITY,
                    "the capacity counts those in service, so " + Words.name(queue)
                            + (capacity == 0
                                    ? " turns everybody away"
                                    : " never uses more than " + Words.count(capacity) + " of its "
                                            + Words.count(servers) + " servers"),
                    "For " + (capacity == 0 ? "no" : Words.count(capacity)) + (capacity == 1 ? " place" : " places")
                            + " to wait, give it the capacity " + ((long) servers + capacity) + ".");
        }
    }

    private double checkRoutes(Node node) {
        node.getRoutes().forEach(this::checkDestinations);
        double total =
                node.getRoutes().stream().mapToDouble(values::probability).sum();
        if (total - 1 > ROUNDING) {
            findings.error(
                    node,
                    NetworkPackage.Literals.NODE__ROUTES,
                    "the probabilities of the routes of " + Words.name(node) + " add up to " + Words.number(total),
                    "Lower them to 1 or less in sum; a route without a probability has 1, and thirds are written 1/3.");
        }
        return total;
    }

    private void checkDestinations(Route route) {
        if (route.getDestinations().isEmpty()) {
            findings.error(
                    route,
                    NetworkPackage.Literals.ROUTE__DESTINATIONS,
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
        Set<Queue> lacking = new LinkedHashSet<>(route.getDestinations());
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
        findings.error(route, NetworkPackage.Literals.ROUTE__INDEX_TABLES, Words.name(route) + " " + predicate, mend);
    }

    private void checkMeasures() {
        Set<String> parameters = values.numbers().parameters().keySet();
        Set<String> queues = network.getQueues().stream()
                .map(Queue::getName)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> known = new LinkedHashSet<>(queues);
        known.addAll(parameters);
        for (UserMeasure measure : network.getMeasures()) {
            Field field = Field.of(measure, NetworkPackage.Literals.USER_MEASURE__EXPRESSION);
            values.numbers().parse(field, known, "queues and parameters").stream()
                    .flatMap(expression -> expression.names().stream())
                    .filter(name -> queues.contains(name) && parameters.contains(name))
                    .forEach(name -> findings.error(
                            measure,
                            field.feature(),
                            Words.name(measure) + " uses " + Words.quote(name)
                                    + ", which is both a queue and a parameter",
                            "Rename one of them."));
        }
    }
}
