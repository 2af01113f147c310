package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.NewFeature;
import org.hindsight.model.internal.validation.NewFeatures;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.UserMeasure;

/** Says, by station, what a JMT file could not hold with the same meaning. */
final class ExportRules {
    private static final double ROUNDING = 1e-12;

    private final NetworkValues values;
    private final Findings findings;

    private ExportRules(NetworkValues values, Findings findings) {
        this.values = values;
        this.findings = findings;
    }

    static void check(Network network, NetworkValues values, Findings findings) {
        ExportRules rules = new ExportRules(values, findings);
        // A measure is no part of the network, and stays behind with a warning.
        List<NewFeature> beyond = NewFeatures.of(network, values).stream()
                .filter(feature -> !feature.isNotation() && !(feature.element() instanceof UserMeasure))
                .toList();
        beyond.forEach(feature -> findings.error(
                feature.element(),
                feature.feature(),
                feature.description() + ", which cannot be exported to JMT",
                "The export holds one class of customers in finite exponential queues; change or remove this."));
        if (!beyond.isEmpty()) {
            return;
        }
        if (network.getTimeUnit() != null) {
            findings.warning(
                    network,
                    NetworkPackage.Literals.NETWORK__TIME_UNIT,
                    "the time-unit has no place in a JMT file and stays behind",
                    "Read each of JMT's seconds as 1 " + network.getTimeUnit() + ".");
        }
        for (NetworkEvent event : network.getEvents()) {
            findings.error(
                    event,
                    null,
                    Words.name(event) + " on "
                            + Words.list(
                                    event.getQueues().stream().map(Words::name).toList(), 6)
                            + " cannot be exported to JMT",
                    "Only sources, queues and routes can be; remove the event.");
        }
        if (network.getEvents().isEmpty() && JmtExport.arrivalRate(network, values) == 0) {
            findings.error(network, null, "no customer ever arrives", "Give a source a positive rate.");
        }
        network.getSources().forEach(rules::checkRoutes);
        for (Queue queue : network.getQueues()) {
            rules.checkService(queue);
            rules.checkRoutes(queue);
        }
        network.getMeasures()
                .forEach(measure -> findings.warning(
                        measure,
                        null,
                        Words.name(measure) + " has no place in a JMT file and stays behind",
                        "The network is the same without it."));
    }

    /** The number of servers; for a table of rates, the length at which it stops growing. */
    static int servers(Queue queue, NetworkValues values) {
        List<Double> rates = values.rates(queue);
        List<Double> reached = rates.subList(0, Math.min(rates.size(), values.capacity(queue)));
        return reached.isEmpty() ? values.servers(queue) : reached.indexOf(reached.get(reached.size() - 1)) + 1;
    }

    /** The rate of each server. */
    static double rate(Queue queue, NetworkValues values) {
        if (!queue.getRates().isEmpty()) {
            return values.rates(queue).get(0);
        }
        return values.rate(queue);
    }

    private void checkService(Queue queue) {
        double rate = rate(queue, values);
        List<Double> rates = values.rates(queue);
        if (values.capacity(queue) == 0) {
            findings.error(
                    queue,
                    null,
                    Words.name(queue) + " has a capacity of 0, which JMT does not offer",
                    "Give it room, or remove it.");
        } else if (!rates.isEmpty()
                && IntStream.range(0, servers(queue, values))
                        .anyMatch(busy -> Math.abs(rates.get(busy) - (busy + 1) * rate) > ROUNDING * rates.get(busy))) {
            findings.error(
                    queue,
                    NetworkPackage.Literals.QUEUE__RATES,
                    Words.name(queue)
                            + " has rates that follow its length, while JMT fixes a load-dependent time when the service starts",
                    "Use rate and servers.");
        } else if (rate == 0) {
            findings.error(
                    queue, null, Words.name(queue) + " has no service, which JMT needs", "Give it a positive rate.");
        } else if (!rates.isEmpty() && servers(queue, values) > 1) {
            findings.warning(
                    queue,
                    NetworkPackage.Literals.QUEUE__RATES,
                    "the rates of " + Words.name(queue) + " become " + servers(queue, values) + " servers",
                    "JMT's utilization is that of each of them.");
        }
    }

    private void checkRoutes(Node node) {
        Map<Set<Queue>, List<Route>> shortest = new LinkedHashMap<>();
        for (Route route : node.getRoutes()) {
            if (values.probability(route) == 0) {
                continue;
            }
            if (route.getIfFull() == IfFull.BLOCK && !route.getDestinations().contains(node)) {
                refuse(
                        route,
                        "blocks by repeating the service, while JMT's BAS blocking holds the server",
                        "Use if-full: lose.");
            }
            if (route.getDestinations().size() > 1 && route.getChoose() == Choice.SHORTEST) {
                shortest.computeIfAbsent(Set.copyOf(Parts.queues(route)), queues -> new ArrayList<>())
                        .add(route);
            } else if (route.getDestinations().size() > 1) {
                refuse(
                        route,
                        (route.getChoose() == Choice.FIRST
                                        ? "overflows to the first queue with room"
                                        : "chooses by index")
                                + ", which JMT cannot do",
                        "Give each route one destination.");
            }
        }
        shortest.forEach((queues, routes) -> {
            if (queues.contains(node)) {
                refuse(
                        routes.get(0),
                        "compares its own queue with others, which a JMT router miscounts",
                        "Leave it out of the list.");
            } else if (queues.stream().map(values::capacity).distinct().count() > 1) {
                refuse(
                        routes.get(0),
                        "passes over a full queue, while JMT joins the shortest even if it is full",
                        "Give its queues one capacity.");
            } else if (queues.size() > TieOrders.MOST_QUEUES || !breaksTiesEvenly(routes)) {
                refuse(
                        routes.get(0),
                        "gives ties to the first listed queue, while JMT draws them at random",
                        "Write a route for each order of the queues, all equally likely.");
            }
        });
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
                .allMatch(won -> won <= sum * (1.0 / Integer.bitCount(tied) + ROUNDING)));
    }

    private void refuse(Route route, String predicate, String mend) {
        findings.error(route, null, Words.name(route) + " " + predicate, mend);
    }
}
