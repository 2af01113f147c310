package org.hindsight.study;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/**
 * Builds a {@link Model} with the words of a model file. Each number may instead be an expression over the parameters,
 * and a queue may be named before it is added. A builder is for one thread.
 *
 * <pre>{@code
 * ModelBuilder shop = Model.builder("Shop").parameter("C", 10);
 * shop.source("orders").rate(1).route("cut");
 * shop.queue("cut").capacity("C").servers(2).rate(0.6).route("pack").probability(0.5).blocking();
 * shop.queue("pack").capacity(5).rate(1.1);
 * Model model = shop.build();
 * }</pre>
 */
public final class ModelBuilder {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    private final Network network = FACTORY.createNetwork();
    /** The queues that each route, index table and event names. They are looked up once all queues are known. */
    private final Map<EObject, List<String>> references = new LinkedHashMap<>();

    ModelBuilder(String name) {
        network.setName(Objects.requireNonNull(name));
    }

    /** Adds a number that expressions can name, and that options, sweeps and sizings can change. */
    public ModelBuilder parameter(String name, double value) {
        return parameter(name, Numbers.text(value));
    }

    public ModelBuilder parameter(String name, String expression) {
        added(FACTORY.createParameter(), name, network.getParameters()).setValue(expression);
        return this;
    }

    /** Adds a measure of the user's own, such as {@code "cut + pack >= 10"}, in which a queue stands for its length. */
    public ModelBuilder measure(String name, String expression) {
        added(FACTORY.createUserMeasure(), name, network.getMeasures()).setExpression(expression);
        return this;
    }

    /** Adds a source of arrivals. */
    public SourceBuilder source(String name) {
        return new SourceBuilder(added(FACTORY.createSource(), name, network.getSources()));
    }

    /** Adds a queue. */
    public QueueBuilder queue(String name) {
        return new QueueBuilder(added(FACTORY.createQueue(), name, network.getQueues()));
    }

    /** Adds an event of a built-in or contributed kind, such as {@code batch-arrival}, on these queues. */
    public EventBuilder event(String kind, String... queues) {
        NetworkEvent event = FACTORY.createNetworkEvent();
        event.setKind(Objects.requireNonNull(kind));
        network.getEvents().add(event);
        references.put(event, List.of(queues));
        return new EventBuilder(event);
    }

    private static <T extends Named> T added(T part, String name, List<T> parts) {
        part.setName(Objects.requireNonNull(name));
        parts.add(part);
        return part;
    }

    /**
     * The model as it now is; later calls do not change it.
     *
     * @throws StudyException if a route or event names a queue that was not added
     */
    public Model build() {
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        Network built = (Network) copies.copy(network);
        Map<String, Queue> queues = new LinkedHashMap<>();
        built.getQueues().forEach(queue -> queues.putIfAbsent(queue.getName(), queue));
        references.forEach((part, names) -> link(copies.get(part), resolve(names, queues)));
        return new Model(new ModelFile(built, new SourceMap("")));
    }

    private static List<Queue> resolve(List<String> names, Map<String, Queue> queues) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!queues.containsKey(name)) {
                throw StudyException.usage(
                        "there is no queue " + Words.quote(name),
                        new Suggestions().mend(name, List.copyOf(queues.keySet()), "queues"));
            }
            if (!seen.add(name)) {
                throw StudyException.usage(
                        "a route or event lists queue " + Words.quote(name) + " twice", "List it once.");
            }
        }
        return names.stream().map(queues::get).toList();
    }

    private static void link(EObject part, List<Queue> queues) {
        if (part instanceof Route route) {
            route.getDestinations().addAll(queues);
        } else if (part instanceof IndexTable table) {
            table.setQueue(queues.get(0));
        } else {
            ((NetworkEvent) part).getQueues().addAll(queues);
        }
    }

    /** A source that has been added. */
    public final class SourceBuilder {
        private final Source source;

        private SourceBuilder(Source source) {
            this.source = source;
        }

        /** Poisson arrivals a unit of time. */
        public SourceBuilder rate(double value) {
            return rate(Numbers.text(value));
        }

        public SourceBuilder rate(String expression) {
            source.setRate(Objects.requireNonNull(expression));
            return this;
        }

        /** Adds a route, by default to the first of these queues that has room. */
        public RouteBuilder route(String... destinations) {
            return new RouteBuilder(source, destinations);
        }
    }

    /** A queue that has been added. */
    public final class QueueBuilder {
        private final Queue queue;

        private QueueBuilder(Queue queue) {
            this.queue = queue;
        }

        /** The most customers present, those in service included. */
        public QueueBuilder capacity(int value) {
            return capacity(Numbers.text(value));
        }

        public QueueBuilder capacity(String expression) {
            queue.setCapacity(Objects.requireNonNull(expression));
            return this;
        }

        /** By default 1. */
        public QueueBuilder servers(int value) {
            return servers(Numbers.text(value));
        }

        public QueueBuilder servers(String expression) {
            queue.setServers(Objects.requireNonNull(expression));
            return this;
        }

        /** Exponential services a unit of time, for each server. */
        public QueueBuilder rate(double value) {
            return rate(Numbers.text(value));
        }

        public QueueBuilder rate(String expression) {
            queue.setRate(Objects.requireNonNull(expression));
            return this;
        }

        /** In place of servers and a rate: the total rate with 1, 2, ... present. The last holds from there on. */
        public QueueBuilder rates(double... values) {
            return rates(Numbers.texts(values));
        }

        public QueueBuilder rates(List<String> expressions) {
            queue.getRates().clear();
            queue.getRates().addAll(List.copyOf(expressions));
            return this;
        }

        /**
         * Adds a route, by default to the first of these queues that has room. Served customers leave the network with
         * the probability that the routes leave over.
         */
        public RouteBuilder route(String... destinations) {
            return new RouteBuilder(queue, destinations);
        }
    }

    /** A route that has been added. Unless it blocks, a customer who finds no room is lost. */
    public final class RouteBuilder {
        private final Route route = FACTORY.createRoute();

        private RouteBuilder(Node origin, String... destinations) {
            references.put(route, List.of(destinations));
            origin.getRoutes().add(route);
        }

        /** By default 1. */
        public RouteBuilder probability(double value) {
            return probability(Numbers.text(value));
        }

        public RouteBuilder probability(String expression) {
            route.setProbability(Objects.requireNonNull(expression));
            return this;
        }

        /** Chooses the destination with room that has the fewest customers. */
        public RouteBuilder shortest() {
            route.setChoose(Choice.SHORTEST);
            return this;
        }

        /**
         * Chooses the destination with room whose index is lowest. Call it for each destination.
         *
         * @param values its index at length 0, 1, ...; the last holds from there on
         */
        public RouteBuilder index(String destination, double... values) {
            return index(destination, Numbers.texts(values));
        }

        public RouteBuilder index(String destination, List<String> expressions) {
            IndexTable table = FACTORY.createIndexTable();
            table.getValues().addAll(List.copyOf(expressions));
            references.put(table, List.of(destination));
            route.getIndexTables().add(table);
            route.setChoose(Choice.INDEX);
            return this;
        }

        /** A customer who finds no room stays, is served again and draws its route again. */
        public RouteBuilder blocking() {
            route.setIfFull(IfFull.BLOCK);
            return this;
        }
    }

    /** An event that has been added. */
    public static final class EventBuilder {
        private final NetworkEvent event;

        private EventBuilder(NetworkEvent event) {
            this.event = event;
        }

        /** How messages name it. */
        public EventBuilder name(String name) {
            event.setName(Objects.requireNonNull(name));
            return this;
        }

        /** Poisson occurrences a unit of time. */
        public EventBuilder rate(double value) {
            return rate(Numbers.text(value));
        }

        public EventBuilder rate(String expression) {
            event.setRate(Objects.requireNonNull(expression));
            return this;
        }

        /** Gives one of the kind's own keys, such as {@code size}. */
        public EventBuilder argument(String key, double value) {
            return argument(key, Numbers.text(value));
        }

        /** The same with an expression or a word. */
        public EventBuilder argument(String key, String value) {
            event.getArguments().removeIf(earlier -> earlier.getName().equals(key));
            added(FACTORY.createArgument(), key, event.getArguments()).setValue(value);
            return this;
        }
    }
}
