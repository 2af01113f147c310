package org.hindsight.study;

import java.util.List;
import java.util.Objects;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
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
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/**
 * Builds a {@link Model} with the words of a model file. Each number may instead be an expression over the parameters,
 * a law is text such as {@code "lognormal(5, 4)"}, and a part may be named before it is added. A builder is for one thread.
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
    private final References references = new References();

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

    /** One of ms, s, min, h and d. With it, expressions may have units, as in {@code "20s"} and {@code "120/h"}. */
    public ModelBuilder timeUnit(String symbol) {
        network.setTimeUnit(Objects.requireNonNull(symbol));
        return this;
    }

    public ClassBuilder customerClass(String name) {
        return new ClassBuilder(added(FACTORY.createCustomerClass(), name, network.getClasses()), references);
    }

    /** Adds a source of arrivals. */
    public SourceBuilder source(String name) {
        return new SourceBuilder(added(FACTORY.createSource(), name, network.getSources()));
    }

    /** Adds a queue, whose capacity is unlimited until one is given. */
    public QueueBuilder queue(String name) {
        return new QueueBuilder(added(FACTORY.createQueue(), name, network.getQueues()));
    }

    /** Adds a place where the tasks of a forked customer wait for each other. */
    public JoinBuilder join(String name) {
        return new JoinBuilder(added(FACTORY.createJoin(), name, network.getJoins()));
    }

    public RegionBuilder region(String name, String... queues) {
        Region region = added(FACTORY.createRegion(), name, network.getRegions());
        references.add(region, Literals.REGION__QUEUES, queues);
        return new RegionBuilder(region, references);
    }

    /** Adds an event of a built-in or contributed kind, such as {@code batch-arrival}, on these queues. */
    public EventBuilder event(String kind, String... queues) {
        NetworkEvent event = FACTORY.createNetworkEvent();
        event.setKind(Objects.requireNonNull(kind));
        network.getEvents().add(event);
        references.add(event, Literals.NETWORK_EVENT__QUEUES, queues);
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
     * @throws StudyException if a part names a queue, join or class that was not added
     */
    public Model build() {
        return new Model(ModelFile.built(references.linkedCopy(network)));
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

        /** In place of a rate: the law of the time between arrivals. */
        public SourceBuilder interval(String law) {
            source.setInterval(Objects.requireNonNull(law));
            return this;
        }

        public SourceBuilder customerClass(String name) {
            references.add(source, Literals.SOURCE__CUSTOMER_CLASS, name);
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

        /** In place of a rate: the law of a service. */
        public QueueBuilder time(String law) {
            queue.setTime(Objects.requireNonNull(law));
            return this;
        }

        public QueueBuilder time(String customerClass, String law) {
            references.put(queue.getTimeByClass(), customerClass, law);
            return this;
        }

        /** Who is served next, in a model file's word, such as {@code "priority"}. */
        public QueueBuilder order(String word) {
            queue.setOrder(References.word(word, Order.VALUES, "order"));
            return this;
        }

        /** A class's weight under the order {@code shared}; by default 1. */
        public QueueBuilder weight(String customerClass, String expression) {
            references.put(queue.getWeights(), customerClass, expression);
            return this;
        }

        /** The law of the time after which a customer who still waits gives up. */
        public QueueBuilder patience(String law) {
            queue.setPatience(Objects.requireNonNull(law));
            return this;
        }

        public QueueBuilder patience(String customerClass, String law) {
            references.put(queue.getPatienceByClass(), customerClass, law);
            return this;
        }

        /** The laws of a server's working time between failures, and of its repair. */
        public QueueBuilder breakdowns(String failsAfter, String repair) {
            queue.setFailsAfter(Objects.requireNonNull(failsAfter));
            queue.setRepair(Objects.requireNonNull(repair));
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

    /** A join that has been added. */
    public final class JoinBuilder {
        private final Join join;

        private JoinBuilder(Join join) {
            this.join = join;
        }

        /** How many tasks let the customer go on; by default all. */
        public JoinBuilder needs(String expression) {
            join.setNeeds(Objects.requireNonNull(expression));
            return this;
        }

        public RouteBuilder route(String... destinations) {
            return new RouteBuilder(join, destinations);
        }
    }

    /** A route that has been added. Unless it blocks or waits, a customer who finds no room is lost. */
    public final class RouteBuilder {
        private final Route route = FACTORY.createRoute();

        private RouteBuilder(Node origin, String... destinations) {
            references.add(route, Literals.ROUTE__DESTINATIONS, destinations);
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
            references.add(table, Literals.INDEX_TABLE__QUEUE, destination);
            route.getIndexTables().add(table);
            route.setChoose(Choice.INDEX);
            return this;
        }

        /** A customer who finds no room stays, is served again and draws its route again. */
        public RouteBuilder blocking() {
            route.setIfFull(IfFull.BLOCK);
            return this;
        }

        /** A customer who finds no room keeps its server until there is some. */
        public RouteBuilder waiting() {
            route.setIfFull(IfFull.WAIT);
            return this;
        }

        /** In a model file's word, such as {@code "round-robin"}, {@code "random"}, or {@code "all"} for a fork. */
        public RouteBuilder choose(String word) {
            route.setChoose(References.word(word, Choice.VALUES, "choice"));
            return this;
        }

        /** Whom it is for; by default all. */
        public RouteBuilder customerClass(String name) {
            references.add(route, Literals.ROUTE__CUSTOMER_CLASS, name);
            return this;
        }

        /** The class that its customers have afterwards. */
        public RouteBuilder becomes(String customerClass) {
            references.add(route, Literals.ROUTE__BECOMES, customerClass);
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
