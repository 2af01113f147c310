package org.hindsight.model.internal.jmt;

import static org.hindsight.model.internal.jmt.JmtElements.BOOLEAN;
import static org.hindsight.model.internal.jmt.JmtElements.INTEGER;
import static org.hindsight.model.internal.jmt.JmtElements.RANDOM;
import static org.hindsight.model.internal.jmt.JmtElements.STRATEGIES;
import static org.hindsight.model.internal.jmt.JmtElements.array;
import static org.hindsight.model.internal.jmt.JmtElements.byClass;
import static org.hindsight.model.internal.jmt.JmtElements.node;
import static org.hindsight.model.internal.jmt.JmtElements.part;
import static org.hindsight.model.internal.jmt.JmtElements.section;
import static org.hindsight.model.internal.jmt.JmtElements.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** Writes the stations and their connections, with the routers, class switches and forks that routes need in JMT. */
final class ExportStations {
    /** What JMT's editor writes as the source of an open class that customers only change into. */
    static final String NO_SOURCE = "ClassSwitch";

    private static final String ROUTING = STRATEGIES + "RoutingStrategies.";
    private static final double ROUNDING = 1e-12;

    private final ExportFlows flows;
    private final Network network;
    private final NetworkValues values;
    private final ExportQueues queues;
    private final Set<String> names = new HashSet<>(Set.of(NO_SOURCE));
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Element> nodes = new ArrayList<>();
    private final Map<String, Set<String>> connections = new LinkedHashMap<>();
    private final Map<List<?>, String> passages = new HashMap<>();
    private final Map<Region, List<String>> passagesInside = new HashMap<>();
    private final Map<CustomerClass, String> sources = new HashMap<>();
    private final String sink;

    ExportStations(ExportFlows flows) {
        this.flows = flows;
        network = flows.network();
        values = flows.values();
        queues = new ExportQueues(flows);
        Stream.of(network.getQueues(), network.getJoins(), network.getRegions())
                .flatMap(List::stream)
                .forEach(named -> names.add(named.getName()));
        flows.sourcesByClass()
                .forEach((customers, all) -> sources.put(
                        customers, unused(all.size() == 1 ? all.get(0).getName() : "Arrivals")));
        sink = unused("Sink");
        flows.sourcesByClass().forEach(this::addSource);
        network.getQueues().forEach(this::addQueue);
        network.getJoins()
                .forEach(join -> nodes.add(node(
                        join.getName(), new ExportForks(flows).join(join), section("ServiceTunnel"), router(join))));
        if (!sources.isEmpty() || connections.values().stream().anyMatch(targets -> targets.contains(sink))) {
            nodes.add(node(sink, section("JobSink")));
        }
    }

    List<Element> nodes() {
        return nodes;
    }

    Map<String, Set<String>> connections() {
        return connections;
    }

    String sink() {
        return sink;
    }

    String source(CustomerClass customers) {
        return sources.getOrDefault(customers, NO_SOURCE);
    }

    /** With the stations between its queues, where a customer would otherwise leave it and have to enter again. */
    Stream<String> inside(Region region) {
        return Stream.concat(
                region.getQueues().stream().map(Queue::getName),
                passagesInside.getOrDefault(region, List.of()).stream());
    }

    private String unused(String wanted) {
        String name = wanted;
        while (!names.add(name)) {
            name = wanted + " " + numbers.merge(wanted, 2, (last, first) -> last + 1);
        }
        return name;
    }

    /** Poisson streams add up to one, and stay one when thinned. Any other source has its class to itself. */
    private void addSource(CustomerClass brought, List<Source> all) {
        String name = sources.get(brought);
        Source first = all.get(0);
        double rate = all.stream().mapToDouble(flows::entering).sum();
        Element interval;
        Element routing;
        if (!flows.isPoisson(first)) {
            interval = ExportLaws.time(values.interval(first).orElseThrow());
            routing = routing(name, first, brought);
        } else {
            interval = rate == 0 ? ExportLaws.noArrivals() : ExportLaws.rate(rate);
            routing = all.size() == 1 && flows.routes(first).stream().anyMatch(flows::picksAtOrigin)
                    ? routing(name, first, brought)
                    : merged(name, all, rate);
        }
        Element arrivals = byClass(
                network,
                STRATEGIES + "ServiceStrategy",
                "ServiceStrategy",
                customers -> customers == brought ? interval : ExportLaws.noArrivals());
        nodes.add(node(
                name,
                section("RandomSource", arrivals),
                section("ServiceTunnel"),
                router(flows.at(first), customers -> routing)));
    }

    private Element merged(String name, List<Source> all, double rate) {
        Map<String, Double> targets = new LinkedHashMap<>();
        all.stream().filter(source -> rate > 0).forEach(source -> flows.routes(source)
                .forEach(route -> addTargets(route, values.rate(source) / rate * values.probability(route), targets)));
        return byChance(name, targets);
    }

    private void addQueue(Queue queue) {
        if (ExportForks.isGate(queue)) {
            addFork(queue.getName(), queue.getRoutes().get(0), values.servers(queue));
        } else {
            nodes.add(node(queue.getName(), queues.buffer(queue), queues.service(queue), router(queue)));
        }
    }

    private Element router(Destination origin) {
        return router(flows.at(origin), customers -> routing(origin.getName(), origin, customers));
    }

    private Element router(Collection<CustomerClass> visitors, Function<CustomerClass, Element> routing) {
        return section(
                "Router",
                byClass(
                        network,
                        STRATEGIES + "RoutingStrategy",
                        "RoutingStrategy",
                        customers -> visitors.contains(customers)
                                ? routing.apply(customers)
                                : part(ROUTING + "DisabledRoutingStrategy", "Disabled")));
    }

    private Element routing(String name, Node origin, CustomerClass customers) {
        List<Route> routes = flows.routes(origin).stream()
                .filter(route -> Parts.isFor(route, customers))
                .toList();
        if (routes.size() == 1 && flows.picksAtOrigin(routes.get(0))) {
            return picking(name, routes.get(0));
        }
        int rows = routes.stream()
                .mapToInt(route -> route.getProbabilities().size())
                .max()
                .orElse(0);
        if (rows == 0) {
            return byChance(name, targets(routes, 0));
        }
        String type = ROUTING + "LoadDependentRoutingParameter";
        return part(
                ROUTING + "LoadDependentRoutingStrategy",
                "Load Dependent Routing",
                array(
                        type,
                        "LoadDependentRoutingParameter",
                        IntStream.range(0, rows)
                                .mapToObj(row -> part(
                                        type,
                                        "LoadDependentRoutingParameter",
                                        part(INTEGER, "from", value(row + 1)),
                                        chances(name, targets(routes, row))))));
    }

    private Map<String, Double> targets(List<Route> routes, int row) {
        Map<String, Double> targets = new LinkedHashMap<>();
        for (Route route : routes) {
            List<Double> table = values.probabilities(route);
            addTargets(
                    route,
                    table.isEmpty() ? values.probability(route) : table.get(Math.min(row, table.size() - 1)),
                    targets);
        }
        return targets;
    }

    private void addTargets(Route route, double probability, Map<String, Double> targets) {
        if (flows.switches(route)) {
            targets.merge(
                    passage("Class switch", route, route, name -> addSwitch(name, route)), probability, Double::sum);
        } else {
            addOnward(route, probability, targets);
        }
    }

    private void addOnward(Route route, double probability, Map<String, Double> targets) {
        if (route.getChoose() == Choice.ALL) {
            targets.merge(
                    passage("Fork", route, route, name -> addFork(name, route, NetworkValues.UNLIMITED)),
                    probability,
                    Double::sum);
        } else if (ExportFlows.picks(route)) {
            // The routes for the several orders of ties are one router, which draws among ties.
            boolean isShortest = route.getChoose() == Choice.SHORTEST;
            String router = passage(
                    isShortest ? "Shortest queue" : "Router",
                    isShortest ? Set.copyOf(route.getDestinations()) : route,
                    route,
                    name -> nodes.add(node(
                            name,
                            queues.passage(),
                            section("ServiceTunnel"),
                            router(
                                    isShortest ? Parts.classesOrAnyone(network) : flows.switched(route),
                                    customers -> picking(name, route)))));
            targets.merge(router, probability, Double::sum);
        } else {
            route.getDestinations()
                    .forEach(each -> targets.merge(
                            each.getName(),
                            probability / route.getDestinations().size(),
                            Double::sum));
        }
    }

    /** The name of a station that takes no time, which is added when first asked for. */
    private String passage(String kind, Object purpose, Route route, Consumer<String> add) {
        Region region = flows.region(ExportFlows.origin(route));
        boolean isInside =
                region != null && flows.region(route.getDestinations().get(0)) == region;
        List<?> key = List.of(kind, purpose, isInside);
        if (!passages.containsKey(key)) {
            String name = unused(kind);
            passages.put(key, name);
            if (isInside) {
                passagesInside
                        .computeIfAbsent(region, each -> new ArrayList<>())
                        .add(name);
            }
            add.accept(name);
        }
        return passages.get(key);
    }

    private void addSwitch(String name, Route route) {
        String real = "java.lang.Float";
        Element matrix = byClass(
                network,
                "java.lang.Object",
                "matrix",
                from -> byClass(
                        network,
                        array(real, "row", Stream.empty()),
                        to -> part(
                                real,
                                "cell",
                                value(
                                        to == (flows.taking(route).contains(from) ? route.getBecomes() : from)
                                                ? 1.0
                                                : 0.0))));
        Map<String, Double> targets = new LinkedHashMap<>();
        addOnward(route, 1, targets);
        nodes.add(node(
                name,
                queues.passage(),
                section("ClassSwitch", matrix),
                router(flows.switched(route), customers -> byChance(name, targets))));
    }

    private void addFork(String name, Route route, int mostOpen) {
        route.getDestinations().forEach(destination -> connect(name, destination.getName()));
        nodes.add(node(name, queues.passage(), section("ServiceTunnel"), new ExportForks(flows).fork(route, mostOpen)));
    }

    private Element picking(String name, Route route) {
        route.getDestinations().forEach(destination -> connect(name, destination.getName()));
        return switch (route.getChoose()) {
            case ROUND_ROBIN -> part(ROUTING + "RoundRobinStrategy", "Round Robin");
            case LEAST_BUSY -> part(ROUTING + "LeastUtilizationRoutingStrategy", "Least Utilization");
            case QUICKEST_RESPONSE -> part(ROUTING + "ShortestResponseTimeRoutingStrategy", "Shortest Response Time");
            case QUICKEST_SERVICE -> part(ROUTING + "FastestServiceRoutingStrategy", "Fastest Service");
            case FEWEST_KNOWN ->
                part(
                        ROUTING + "PowerOfKRoutingStrategy",
                        "Power of k",
                        part(INTEGER, "k", value(values.sample(route))),
                        part(BOOLEAN, "withMemory", value(true)));
            default -> part(ROUTING + "ShortestQueueLengthRoutingStrategy", "Join the Shortest Queue (JSQ)");
        };
    }

    private Element byChance(String name, Map<String, Double> targets) {
        return part(ROUTING + "EmpiricalStrategy", "Probabilities", chances(name, targets));
    }

    /** The probability that is left over leads to the sink. */
    private Element chances(String name, Map<String, Double> targets) {
        Map<String, Double> all = new LinkedHashMap<>(targets);
        double leaves =
                1 - all.values().stream().mapToDouble(Double::doubleValue).sum();
        if (leaves > ROUNDING) {
            all.put(sink, leaves);
        }
        all.keySet().forEach(target -> connect(name, target));
        return array(
                RANDOM + "EmpiricalEntry",
                "EmpiricalEntryArray",
                all.keySet().stream()
                        .map(target -> JmtElements.chance("EmpiricalEntry", "stationName", target, all.get(target))));
    }

    private void connect(String origin, String target) {
        connections.computeIfAbsent(origin, each -> new LinkedHashSet<>()).add(target);
    }
}
