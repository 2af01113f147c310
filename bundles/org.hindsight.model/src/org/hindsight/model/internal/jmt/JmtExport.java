package org.hindsight.model.internal.jmt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkRules;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Position;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/** Writes a model as a file for JMT's simulators, where that keeps its Markov chain. */
public final class JmtExport {
    /** No drop rate: JMT runs until every measure has its samples, and drops can be very rare. */
    private static final List<String> QUEUE_MEASURES =
            List.of("Number of Customers", "Utilization", "Throughput", "Response Time");

    private static final String SCHEMA = "xsi:noNamespaceSchemaLocation";
    private static final int COLUMN_WIDTH = 160;
    private static final int ROW_HEIGHT = 100;

    private final Network network;
    private final NetworkValues values;
    private final Set<String> names = new HashSet<>();
    private final List<Element> nodes = new ArrayList<>();
    private final Map<String, Set<String>> connections = new LinkedHashMap<>();
    private final Map<Set<Queue>, String> routers = new HashMap<>();
    private final String arrivals;
    private final String sink;

    private JmtExport(Network network, NetworkValues values) {
        this.network = network;
        this.values = values;
        network.getQueues().forEach(queue -> names.add(queue.getName()));
        arrivals = unused(
                network.getSources().size() == 1 ? network.getSources().get(0).getName() : "Arrivals");
        sink = unused("Sink");
    }

    /**
     * The file's bytes; empty if the findings then say what prevents it.
     *
     * @param values of a model that keeps {@link NetworkRules}
     */
    public static Optional<byte[]> write(ModelFile file, NetworkValues values, Findings findings) {
        ExportRules.check(file.network(), values, findings);
        return findings.preventRunning()
                ? Optional.empty()
                : Optional.of(
                        JmtXml.write(new JmtExport(file.network(), values).archive(Words.printable(file.title()))));
    }

    /** The rate of the arrivals that take a route. */
    static double arrivalRate(Network network, NetworkValues values) {
        return network.getSources().stream()
                .mapToDouble(source -> values.rate(source)
                        * source.getRoutes().stream()
                                .mapToDouble(values::probability)
                                .sum())
                .sum();
    }

    private String unused(String wanted) {
        String name = wanted;
        for (int count = 2; !names.add(name); count++) {
            name = wanted + " " + Math.max(count, routers.size() + 1);
        }
        return name;
    }

    private Element archive(String title) {
        // A class has one source in JMT, and Poisson streams add up to one.
        double rate = arrivalRate(network, values);
        Map<String, Double> entries = new LinkedHashMap<>();
        network.getSources().forEach(source -> addTargets(source, values.rate(source) / rate, entries));
        nodes.add(0, JmtElements.source(arrivals, rate, connect(arrivals, entries)));
        network.getQueues().forEach(this::addQueue);
        nodes.add(JmtElements.sink(sink));

        Element sim = Element.of(
                        "sim",
                        "disableStatisticStop",
                        "false",
                        "logDecimalSeparator",
                        ".",
                        "logDelimiter",
                        ",",
                        "logPath",
                        "JMT",
                        "logReplaceMode",
                        "0",
                        "maxSamples",
                        "1000000",
                        "name",
                        title,
                        "polling",
                        "1.0",
                        SCHEMA,
                        "SIMmodeldefinition.xsd")
                .with(Element.of(
                        "userClass",
                        "name",
                        JmtElements.CLASS,
                        "priority",
                        "0",
                        "referenceSource",
                        arrivals,
                        "type",
                        "open"));
        nodes.forEach(sim::with);
        network.getQueues()
                .forEach(queue -> QUEUE_MEASURES.forEach(type -> sim.with(JmtElements.measure(queue.getName(), type))));
        connections.forEach((origin, targets) ->
                targets.forEach(target -> sim.with(Element.of("connection", "source", origin, "target", target))));
        // JMT requires a timestamp and never reads it; an empty one keeps the bytes the same each time.
        return Element.of(
                        "archive",
                        "timestamp",
                        "",
                        "xmlns:xsi",
                        "http://www.w3.org/2001/XMLSchema-instance",
                        "name",
                        title,
                        SCHEMA,
                        "Archive.xsd")
                .with(sim, drawing());
    }

    private void addQueue(Queue queue) {
        Map<String, Double> targets = new LinkedHashMap<>();
        addTargets(queue, 1, targets);
        double leaves =
                1 - targets.values().stream().mapToDouble(Double::doubleValue).sum();
        if (leaves > 1e-12) {
            targets.put(sink, leaves);
        }
        nodes.add(JmtElements.queue(
                queue.getName(),
                values.capacity(queue),
                ExportRules.servers(queue, values),
                ExportRules.rate(queue, values),
                connect(queue.getName(), targets)));
    }

    private void addTargets(Node node, double weight, Map<String, Double> targets) {
        for (Route route : node.getRoutes()) {
            double probability = weight * values.probability(route);
            if (probability > 0) {
                List<Queue> queues = Parts.queues(route);
                targets.merge(queues.size() == 1 ? queues.get(0).getName() : router(queues), probability, Double::sum);
            }
        }
    }

    private String router(List<Queue> queues) {
        String name = routers.get(Set.copyOf(queues));
        if (name == null) {
            name = unused("Shortest queue");
            routers.put(Set.copyOf(queues), name);
            nodes.add(JmtElements.shortestQueueRouter(name));
            connections.put(
                    name,
                    new LinkedHashSet<>(queues.stream().map(Queue::getName).toList()));
        }
        return name;
    }

    private Element connect(String origin, Map<String, Double> targets) {
        connections.put(origin, targets.keySet());
        return JmtElements.probabilities(targets);
    }

    /** What has no position stands below all that has, in a column by its distance from the source. */
    private Element drawing() {
        Map<String, Position> given = new HashMap<>();
        network.getQueues().forEach(queue -> given.put(queue.getName(), queue.getPosition()));
        given.put(arrivals, network.getSources().get(0).getPosition());
        given.values().removeIf(Objects::isNull);
        Map<String, Integer> columns = columns();
        int top = given.values().stream().mapToInt(Position::getY).max().orElse(0);
        Map<Integer, Integer> rows = new HashMap<>();
        Element drawing = Element.of("jmodel", SCHEMA, "JModelGUI.xsd")
                .with(Element.of("userClass", "color", "#FF0000FF", "name", JmtElements.CLASS));
        for (Element node : nodes) {
            Position position = given.get(node.name());
            int column = columns.getOrDefault(node.name(), 0);
            int x = position == null ? COLUMN_WIDTH / 4 + COLUMN_WIDTH * column : position.getX();
            int y = position == null ? top + ROW_HEIGHT * rows.merge(column, 1, Integer::sum) : position.getY();
            drawing.with(Element.of("station", "name", node.name())
                    .with(Element.of("position", "rotate", "false", "x", x + ".0", "y", y + ".0")));
        }
        return drawing;
    }

    private Map<String, Integer> columns() {
        Map<String, Integer> columns = new HashMap<>(Map.of(arrivals, 0));
        for (Deque<String> reached = new ArrayDeque<>(List.of(arrivals)); !reached.isEmpty(); ) {
            String origin = reached.remove();
            for (String target : connections.get(origin)) {
                if (!target.equals(sink) && columns.putIfAbsent(target, columns.get(origin) + 1) == null) {
                    reached.add(target);
                }
            }
        }
        columns.put(sink, Collections.max(columns.values()) + 1);
        return columns;
    }
}
