package org.hindsight.model.internal.file;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** Builds a model from a YAML tree, as far as it can, and reports all that it cannot place. */
final class YamlReader {
    static final String VERSION_KEY = "format-version";

    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;
    private static final List<String> NETWORK_KEYS = List.of(
            "name", "notes", "parameters", "sources", "queues", "events", "measures", YamlLayout.KEY, VERSION_KEY);
    private static final List<String> ROUTE_KEYS = List.of("to", "probability", "choose", "if-full", "index");
    private static final List<String> SOURCE_KEYS = withRouteKeys("rate", "routes", "notes");
    private static final List<String> QUEUE_KEYS =
            withRouteKeys("capacity", "servers", "rate", "rates", "routes", "notes");
    private static final List<String> EVENT_KEYS = List.of("kind", "rate", "queues", "name", "notes");

    private final SourceMap source;
    private final Network network = FACTORY.createNetwork();
    private final Map<String, Queue> queues = new LinkedHashMap<>();

    private YamlReader(SourceMap source) {
        this.source = source;
    }

    private static List<String> withRouteKeys(String... keys) {
        return Stream.concat(Stream.of(keys), ROUTE_KEYS.stream()).toList();
    }

    static Network read(YamlNode document, SourceMap source) {
        YamlReader reader = new YamlReader(source);
        reader.readNetwork(document);
        return reader.network;
    }

    private void readNetwork(YamlNode document) {
        source.mark(network, null, document.line());
        YamlFields fields =
                new YamlFields(document, network, NETWORK_KEYS, "the examples, with sources: and queues:", source);
        fields.entry(VERSION_KEY)
                .ifPresent(entry -> network.setFormatVersion(FormatVersion.require(
                        entry.value() instanceof YamlNode.Scalar scalar ? scalar.text() : "", entry.line(), source)));
        fields.rejectOthers(NETWORK_KEYS);
        fields.copy("name", Literals.NETWORK__NAME);
        fields.copy("notes", Literals.NETWORK__NOTES);
        for (YamlNode.Entry entry : entries(fields, "parameters", network, Literals.NETWORK__PARAMETERS)) {
            readText(entry, FACTORY.createParameter(), network.getParameters(), Literals.PARAMETER__VALUE);
        }
        // All queues exist before any route names one.
        List<YamlNode.Entry> queueEntries = entries(fields, "queues", network, Literals.NETWORK__QUEUES);
        queueEntries.forEach(
                entry -> queues.putIfAbsent(entry.key(), add(entry, FACTORY.createQueue(), network.getQueues())));
        for (int position = 0; position < queueEntries.size(); position++) {
            readQueue(queueEntries.get(position).value(), network.getQueues().get(position));
        }
        for (YamlNode.Entry entry : entries(fields, "sources", network, Literals.NETWORK__SOURCES)) {
            Source arrivals = add(entry, FACTORY.createSource(), network.getSources());
            readNode(
                    new YamlFields(entry.value(), arrivals, SOURCE_KEYS, "{rate: 2, to: desk}", source)
                            .rejectOthers(SOURCE_KEYS),
                    arrivals);
        }
        items(fields.value("events", Literals.NETWORK__EVENTS)).forEach(this::readEvent);
        for (YamlNode.Entry entry : entries(fields, "measures", network, Literals.NETWORK__MEASURES)) {
            readText(entry, FACTORY.createUserMeasure(), network.getMeasures(), Literals.USER_MEASURE__EXPRESSION);
        }
        fields.entry(YamlLayout.KEY).ifPresent(entry -> YamlLayout.read(entry.value(), network, source));
    }

    private <N extends Named> N add(YamlNode.Entry entry, N element, List<N> siblings) {
        element.setName(entry.key());
        source.mark(element, null, entry.line());
        siblings.add(element);
        return element;
    }

    private <N extends Named> void readText(YamlNode.Entry entry, N element, List<N> siblings, EAttribute attribute) {
        add(entry, element, siblings)
                .eSet(attribute, YamlFields.text(entry.value(), entry.key(), element, attribute, source));
    }

    private void readQueue(YamlNode node, Queue queue) {
        YamlFields fields =
                new YamlFields(node, queue, QUEUE_KEYS, "{capacity: 10, rate: 1}", source).rejectOthers(QUEUE_KEYS);
        fields.copy("capacity", Literals.QUEUE__CAPACITY);
        fields.copy("servers", Literals.QUEUE__SERVERS);
        queue.getRates()
                .addAll(texts(fields.value("rates", Literals.QUEUE__RATES), "rates", queue, Literals.QUEUE__RATES));
        readNode(fields, queue);
    }

    private void readNode(YamlFields fields, Node node) {
        fields.copy("rate", Literals.NODE__RATE);
        fields.copy("notes", Literals.NODE__NOTES);
        for (YamlNode item : items(fields.value("routes", Literals.NODE__ROUTES))) {
            Route route = addRoute(node, item.line());
            readRoute(
                    new YamlFields(item, route, ROUTE_KEYS, "{to: desk, probability: 0.3}", source)
                            .rejectOthers(ROUTE_KEYS),
                    route);
        }
        List<YamlNode.Entry> shortForm =
                ROUTE_KEYS.stream().map(fields::entry).flatMap(Optional::stream).toList();
        if (shortForm.isEmpty()) {
            return;
        }
        YamlNode.Entry first = shortForm.get(0);
        if (node.getRoutes().isEmpty()) {
            Route route = addRoute(node, first.line());
            readRoute(
                    new YamlFields(new YamlNode.Mapping(first.line(), shortForm), route, ROUTE_KEYS, "", source),
                    route);
        } else {
            source.error(
                    first.line(),
                    Words.name(node) + " has both routes and " + Words.quote(first.key()),
                    "Move it into one of the routes.");
        }
    }

    private Route addRoute(Node node, int line) {
        Route route = FACTORY.createRoute();
        source.mark(route, null, line);
        node.getRoutes().add(route);
        return route;
    }

    private void readRoute(YamlFields fields, Route route) {
        route.getDestinations().addAll(queues(fields, "to", route, Literals.ROUTE__DESTINATIONS));
        fields.copy("probability", Literals.ROUTE__PROBABILITY);
        fields.keyword("choose", Literals.ROUTE__CHOOSE, Choice.VALUES).ifPresent(route::setChoose);
        fields.keyword("if-full", Literals.ROUTE__IF_FULL, IfFull.VALUES).ifPresent(route::setIfFull);
        for (YamlNode.Entry entry : entries(fields, "index", route, Literals.ROUTE__INDEX_TABLES)) {
            queue(entry.key(), entry.line(), route, Literals.ROUTE__INDEX_TABLES)
                    .ifPresent(queue -> {
                        IndexTable table = FACTORY.createIndexTable();
                        source.mark(table, null, entry.line());
                        route.getIndexTables().add(table);
                        table.setQueue(queue);
                        table.getValues()
                                .addAll(texts(
                                        Optional.of(entry.value()), "index", table, Literals.INDEX_TABLE__VALUES));
                    });
        }
    }

    /** Any other key is an argument for the event's kind, which alone can judge it. */
    private void readEvent(YamlNode item) {
        NetworkEvent event = FACTORY.createNetworkEvent();
        source.mark(event, null, item.line());
        network.getEvents().add(event);
        YamlFields fields = new YamlFields(
                item, event, EVENT_KEYS, "{kind: batch-arrival, rate: 0.2, queues: [desk], size: 3}", source);
        fields.copy("kind", Literals.NETWORK_EVENT__KIND);
        fields.copy("name", Literals.NAMED__NAME);
        fields.copy("notes", Literals.NETWORK_EVENT__NOTES);
        fields.copy("rate", Literals.NETWORK_EVENT__RATE);
        event.getQueues().addAll(queues(fields, "queues", event, Literals.NETWORK_EVENT__QUEUES));
        fields.others()
                .forEach(entry ->
                        readText(entry, FACTORY.createArgument(), event.getArguments(), Literals.ARGUMENT__VALUE));
    }

    private Set<Queue> queues(YamlFields fields, String key, EObject element, EReference feature) {
        Set<Queue> listed = new LinkedHashSet<>();
        // A queue may be called null, so only an empty value means none.
        Optional<YamlNode> value = fields.value(key, feature)
                .filter(node -> !(node instanceof YamlNode.Scalar scalar
                        && scalar.text().isEmpty()));
        for (YamlNode item : value.map(YamlReader::asList).orElse(List.of())) {
            Optional.ofNullable(YamlFields.text(item, key, element, feature, source))
                    .flatMap(name -> queue(name, item.line(), element, feature))
                    .filter(queue -> !listed.add(queue))
                    .ifPresent(queue -> source.error(
                            item.line(),
                            Words.name(element) + " lists " + Words.name(queue) + " twice",
                            "List it once."));
        }
        return listed;
    }

    private Optional<Queue> queue(String name, int line, EObject element, EStructuralFeature feature) {
        if (!queues.containsKey(name)) {
            source.error(
                    line,
                    Words.name(element) + " names the unknown queue " + Words.quote(name),
                    source.suggestions().mend(name, queues.keySet(), "queues"));
            source.markUnreadable(element, feature);
        }
        return Optional.ofNullable(queues.get(name));
    }

    private List<YamlNode.Entry> entries(YamlFields fields, String key, EObject element, EReference feature) {
        YamlNode node = fields.value(key, feature)
                .filter(value -> !value.isNothing())
                .orElse(new YamlNode.Mapping(0, List.of()));
        if (node instanceof YamlNode.Mapping mapping) {
            return YamlFields.withoutSplitNumbers(mapping, source);
        }
        source.error(
                node.line(),
                Words.quote(key) + " is not written as names and values",
                "Write each on a line of its own as name: ..., with no dash in front.");
        source.markUnreadable(element, feature);
        return List.of();
    }

    private List<String> texts(Optional<YamlNode> value, String key, EObject element, EAttribute feature) {
        if (value.orElse(null) instanceof YamlNode.Sequence list && DecimalCommas.refuses(list, source)) {
            source.markUnreadable(element, feature);
        }
        return items(value).stream()
                .map(item -> YamlFields.text(item, key, element, feature, source))
                .filter(Objects::nonNull)
                .toList();
    }

    private static List<YamlNode> items(Optional<YamlNode> value) {
        return value.filter(node -> !node.isNothing()).map(YamlReader::asList).orElse(List.of());
    }

    /** A single item needs no brackets. */
    private static List<YamlNode> asList(YamlNode node) {
        return node instanceof YamlNode.Sequence sequence ? sequence.items() : List.of(node);
    }
}
