package org.hindsight.model.internal.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Source;

/** Builds a model from a YAML tree, as far as it can, and reports all that it cannot place. */
final class YamlReader {
    static final String VERSION_KEY = "format-version";

    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;
    private static final List<String> NETWORK_KEYS = List.of(
            "name",
            "notes",
            "time-unit",
            "parameters",
            "vary",
            "classes",
            "sources",
            "queues",
            "joins",
            "regions",
            "events",
            "measures",
            YamlLayout.KEY,
            VERSION_KEY);
    private static final List<String> CLASS_KEYS = List.of("priority", "population", "start", "notes");
    private static final List<String> SOURCE_KEYS = withRouteKeys("rate", "interval", "routes", "notes");
    private static final List<String> QUEUE_KEYS = withRouteKeys(
            "capacity",
            "waiting-room",
            "servers",
            "rate",
            "rates",
            "time",
            "order",
            "among-equals",
            "weights",
            "patience",
            "fails-after",
            "repair",
            "routes",
            "notes");
    private static final List<String> JOIN_KEYS = withRouteKeys("needs", "routes", "notes");
    private static final List<String> REGION_KEYS =
            List.of("queues", "capacity", "capacity-by-class", "sizes", "if-full", "order", "notes");
    private static final List<String> EVENT_KEYS = List.of("kind", "rate", "queues", "name", "notes");

    private final SourceMap source;
    private final Network network = FACTORY.createNetwork();
    private final YamlNames<Queue> queues;
    private final YamlNames<Destination> destinations;
    private final YamlNames<CustomerClass> classes;
    private final YamlByClass byClass;
    private final YamlRoutes routes;

    private YamlReader(SourceMap source) {
        this.source = source;
        queues = new YamlNames<>("queue", "queues", source);
        destinations = new YamlNames<>("queue", "queues", source);
        classes = new YamlNames<>("class", "classes", source);
        byClass = new YamlByClass(classes, source);
        routes = new YamlRoutes(queues, destinations, classes, source);
    }

    private static List<String> withRouteKeys(String... keys) {
        return Stream.concat(Stream.of(keys), YamlRoutes.KEYS.stream()).toList();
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
        fields.copy("time-unit", Literals.NETWORK__TIME_UNIT);
        network.getVary().addAll(fields.texts("vary", Literals.NETWORK__VARY));
        for (YamlNode.Entry entry : fields.entries("parameters", Literals.NETWORK__PARAMETERS)) {
            readText(entry, FACTORY.createParameter(), network.getParameters(), Literals.PARAMETER__VALUE);
        }
        // All that has a name exists before anything refers to it.
        Map<CustomerClass, YamlNode> classBodies =
                declare(classEntries(fields), FACTORY::createCustomerClass, network.getClasses());
        Map<Queue, YamlNode> queueBodies =
                declare(fields.entries("queues", Literals.NETWORK__QUEUES), FACTORY::createQueue, network.getQueues());
        Map<Join, YamlNode> joinBodies =
                declare(fields.entries("joins", Literals.NETWORK__JOINS), FACTORY::createJoin, network.getJoins());
        classes.addAll(network.getClasses());
        queues.addAll(network.getQueues());
        destinations.addAll(network.getQueues());
        destinations.addAll(network.getJoins());
        classBodies.forEach(this::readClass);
        queueBodies.forEach(this::readQueue);
        joinBodies.forEach(this::readJoin);
        declare(fields.entries("sources", Literals.NETWORK__SOURCES), FACTORY::createSource, network.getSources())
                .forEach(this::readSource);
        declare(fields.entries("regions", Literals.NETWORK__REGIONS), FACTORY::createRegion, network.getRegions())
                .forEach(this::readRegion);
        fields.items("events", Literals.NETWORK__EVENTS).forEach(this::readEvent);
        for (YamlNode.Entry entry : fields.entries("measures", Literals.NETWORK__MEASURES)) {
            readText(entry, FACTORY.createUserMeasure(), network.getMeasures(), Literals.USER_MEASURE__EXPRESSION);
        }
        fields.entry(YamlLayout.KEY).ifPresent(entry -> YamlLayout.read(entry.value(), network, source));
    }

    /** Classes that have nothing but names may be listed. */
    private static List<YamlNode.Entry> classEntries(YamlFields fields) {
        if (fields.value("classes", Literals.NETWORK__CLASSES).orElse(null) instanceof YamlNode.Sequence list
                && list.items().stream().allMatch(YamlNode.Scalar.class::isInstance)) {
            return list.items().stream()
                    .map(name -> new YamlNode.Entry(name.line(), ((YamlNode.Scalar) name).text(), noKeys(name)))
                    .toList();
        }
        return fields.entries("classes", Literals.NETWORK__CLASSES);
    }

    private static YamlNode noKeys(YamlNode at) {
        return new YamlNode.Mapping(at.line(), List.of());
    }

    /** Adds an element for each entry, and gives what is written under its name. */
    private <N extends Named> Map<N, YamlNode> declare(
            List<YamlNode.Entry> entries, Supplier<N> blank, List<N> siblings) {
        Map<N, YamlNode> bodies = new LinkedHashMap<>();
        entries.forEach(entry -> bodies.put(add(entry, blank.get(), siblings), entry.value()));
        return bodies;
    }

    private YamlFields fields(YamlNode node, EObject element, List<String> keys, String example) {
        return new YamlFields(node, element, keys, example, source).rejectOthers(keys);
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

    private void readClass(CustomerClass customers, YamlNode node) {
        YamlFields fields = fields(
                node.isNothing() ? noKeys(node) : node,
                customers,
                CLASS_KEYS,
                "{priority: 1} or {population: 8, start: desk}");
        fields.copy("priority", Literals.CUSTOMER_CLASS__PRIORITY);
        fields.copy("population", Literals.CUSTOMER_CLASS__POPULATION);
        fields.copy("notes", Literals.CUSTOMER_CLASS__NOTES);
        queues.copy(fields, "start", Literals.CUSTOMER_CLASS__START);
    }

    private void readSource(Source arrivals, YamlNode node) {
        YamlFields fields = fields(node, arrivals, SOURCE_KEYS, "{rate: 2, to: desk}");
        fields.copy("interval", Literals.SOURCE__INTERVAL);
        classes.copy(fields, "class", Literals.SOURCE__CUSTOMER_CLASS);
        readNode(fields, arrivals);
    }

    private void readQueue(Queue queue, YamlNode node) {
        YamlFields fields = fields(node, queue, QUEUE_KEYS, "{capacity: 10, rate: 1}");
        fields.copy("capacity", Literals.QUEUE__CAPACITY);
        fields.copy("waiting-room", Literals.QUEUE__WAITING_ROOM);
        fields.copy("servers", Literals.QUEUE__SERVERS);
        queue.getRates().addAll(fields.texts("rates", Literals.QUEUE__RATES));
        byClass.readOneOr(fields, Literals.QUEUE__TIME, Literals.QUEUE__TIME_BY_CLASS, queue.getTimeByClass());
        fields.keyword("order", Literals.QUEUE__ORDER, Order.VALUES).ifPresent(queue::setOrder);
        fields.keyword("among-equals", Literals.QUEUE__AMONG_EQUALS, Order.VALUES)
                .ifPresent(queue::setAmongEquals);
        byClass.read(fields, "weights", Literals.QUEUE__WEIGHTS, queue.getWeights());
        byClass.readOneOr(
                fields, Literals.QUEUE__PATIENCE, Literals.QUEUE__PATIENCE_BY_CLASS, queue.getPatienceByClass());
        fields.copy("fails-after", Literals.QUEUE__FAILS_AFTER);
        fields.copy("repair", Literals.QUEUE__REPAIR);
        readNode(fields, queue);
    }

    private void readJoin(Join join, YamlNode node) {
        YamlFields fields = fields(
                node.isNothing() ? noKeys(node) : node,
                join,
                JOIN_KEYS,
                "{to: desk}, or {} if customers leave from it");
        if (fields.value("needs", Literals.JOIN__NEEDS).orElse(null) instanceof YamlNode.Mapping) {
            fields.entries("needs", Literals.JOIN__NEEDS_BY_CLASS).forEach(entry -> byClass.readQuorum(entry, join));
        } else {
            fields.copy("needs", Literals.JOIN__NEEDS);
        }
        readNode(fields, join);
    }

    private void readRegion(Region region, YamlNode node) {
        YamlFields fields = fields(node, region, REGION_KEYS, "{queues: [app, store], capacity: 6, if-full: wait}");
        region.getQueues().addAll(queues.listed(fields, "queues", Literals.REGION__QUEUES));
        byClass.readOneOr(
                fields, Literals.REGION__CAPACITY, Literals.REGION__CAPACITY_BY_CLASS, region.getCapacityByClass());
        byClass.read(fields, "capacity-by-class", Literals.REGION__CAPACITY_BY_CLASS, region.getCapacityByClass());
        byClass.read(fields, "sizes", Literals.REGION__SIZES, region.getSizes());
        if (fields.value("if-full", Literals.REGION__IF_FULL).orElse(null) instanceof YamlNode.Mapping) {
            byClass.read(fields, "if-full", Literals.REGION__IF_FULL_BY_CLASS, region.getIfFullByClass());
        } else {
            fields.keyword("if-full", Literals.REGION__IF_FULL, IfFull.VALUES).ifPresent(region::setIfFull);
        }
        fields.keyword("order", Literals.REGION__ORDER, Order.VALUES).ifPresent(region::setOrder);
        fields.copy("notes", Literals.REGION__NOTES);
    }

    private void readNode(YamlFields fields, Node node) {
        if (node instanceof Queue
                && fields.value("rate", Literals.NODE__RATE).orElse(null) instanceof YamlNode.Mapping byClass) {
            source.error(
                    byClass.line(),
                    "the rate of " + Words.name(node) + " is not a single value",
                    "Give one rate for all, or a time for each class, as in time: {gold: exponential(2)}.");
            source.markUnreadable(node, Literals.NODE__RATE);
        } else {
            fields.copy("rate", Literals.NODE__RATE);
        }
        fields.copy("notes", Literals.NODE__NOTES);
        routes.read(fields, node);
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
        event.getQueues().addAll(queues.listed(fields, "queues", Literals.NETWORK_EVENT__QUEUES));
        fields.others()
                .forEach(entry ->
                        readText(entry, FACTORY.createArgument(), event.getArguments(), Literals.ARGUMENT__VALUE));
    }
}
