package org.hindsight.model.internal.jmt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** Where each class of a model goes. JMT wants by station and class what the model says by route. */
final class ExportFlows {
    private final Network network;
    private final NetworkValues values;
    private final Map<Node, Set<CustomerClass>> visitors = new HashMap<>();
    private final Map<Queue, List<Route>> incoming = new HashMap<>();
    private final Map<Node, Region> regions = new HashMap<>();
    private final Map<CustomerClass, List<Source>> sources = new LinkedHashMap<>();
    private final long mostCustomers;

    ExportFlows(Network network, NetworkValues values) {
        this.network = network;
        this.values = values;
        network.getRegions().forEach(region -> region.getQueues().forEach(queue -> regions.putIfAbsent(queue, region)));
        network.getSources()
                .forEach(source -> sources.computeIfAbsent(source.getCustomerClass(), each -> new ArrayList<>())
                        .add(source));
        Parts.nodes(network).forEach(node -> visitors.put(node, new LinkedHashSet<>()));
        if (network.getClasses().isEmpty()) {
            visitors.values().forEach(classes -> classes.add(null));
        } else {
            followClasses();
        }
        Parts.nodes(network).flatMap(node -> routes(node).stream()).forEach(route -> Parts.queues(route)
                .forEach(queue -> incoming.computeIfAbsent(queue, each -> new ArrayList<>())
                        .add(route)));
        boolean isClosed =
                sources.isEmpty() && Parts.routes(network).noneMatch(route -> route.getChoose() == Choice.ALL);
        mostCustomers = isClosed
                ? network.getClasses().stream().mapToLong(values::population).sum()
                : Long.MAX_VALUE;
    }

    private void followClasses() {
        Deque<Node> changed = new ArrayDeque<>();
        network.getSources().forEach(source -> visit(source, source.getCustomerClass(), changed));
        network.getClasses().stream()
                .filter(customers -> customers.getStart() != null)
                .forEach(customers -> visit(customers.getStart(), customers, changed));
        while (!changed.isEmpty()) {
            for (Route route : routes(changed.remove())) {
                for (Destination destination : route.getDestinations()) {
                    arriving(route, destination).forEach(customers -> visit(destination, customers, changed));
                }
                // A customer leaves a join in its own class, which may be that of none of its tasks.
                if (!route.getBranches().isEmpty()) {
                    network.getJoins()
                            .forEach(join -> switched(route).forEach(customers -> visit(join, customers, changed)));
                }
            }
        }
    }

    private void visit(Node node, CustomerClass customers, Deque<Node> changed) {
        if (visitors.get(node).add(customers)) {
            changed.add(node);
        }
    }

    Network network() {
        return network;
    }

    NetworkValues values() {
        return values;
    }

    /** JMT gives a class one source. */
    Map<CustomerClass, List<Source>> sourcesByClass() {
        return sources;
    }

    /** The rate of a Poisson source's arrivals that take a route. */
    double entering(Source source) {
        return values.rate(source)
                * source.getRoutes().stream()
                        .filter(route -> Parts.isFor(route, source.getCustomerClass()))
                        .mapToDouble(values::probability)
                        .sum();
    }

    boolean isPoisson(Source source) {
        return source.getInterval() == null
                || values.interval(source).filter(Law::isExponential).isPresent();
    }

    Set<CustomerClass> at(Node node) {
        return visitors.get(node);
    }

    /** Those that someone may take. */
    List<Route> routes(Node node) {
        return node.getRoutes().stream()
                .filter(route ->
                        values.probability(route) != 0 && !taking(route).isEmpty())
                .toList();
    }

    List<Route> into(Queue queue) {
        return incoming.getOrDefault(queue, List.of());
    }

    static Node origin(Route route) {
        return (Node) route.eContainer();
    }

    List<CustomerClass> taking(Route route) {
        return at(origin(route)).stream()
                .filter(customers -> Parts.isFor(route, customers))
                .toList();
    }

    /** The classes of those who take the route, once it has changed them. */
    List<CustomerClass> switched(Route route) {
        return route.getBecomes() == null ? taking(route) : List.of(route.getBecomes());
    }

    boolean switches(Route route) {
        return !switched(route).equals(taking(route));
    }

    Set<CustomerClass> arriving(Route route, Destination destination) {
        Set<CustomerClass> classes = new LinkedHashSet<>();
        List<Branch> branches = ExportForks.branches(route, destination);
        branches.stream().map(Branch::getCustomerClass).filter(Objects::nonNull).forEach(classes::add);
        if (branches.isEmpty() || branches.stream().anyMatch(branch -> branch.getCustomerClass() == null)) {
            classes.addAll(switched(route));
        }
        return classes;
    }

    /** Whether it picks a destination by more than chance. */
    static boolean picks(Route route) {
        return route.getDestinations().size() > 1
                && route.getChoose() != Choice.RANDOM
                && route.getChoose() != Choice.ALL;
    }

    /** JMT picks among all of a station's connections, so a route that has them to itself needs no router. */
    boolean picksAtOrigin(Route route) {
        Node origin = origin(route);
        return picks(route)
                && Parts.picksBlindly(route)
                && !switches(route)
                && values.probability(route) == 1
                && routes(origin).size() == 1
                && taking(route).size() == at(origin).size()
                && !(origin instanceof Source source
                        && sources.get(source.getCustomerClass()).size() > 1);
    }

    /** Whether a router, a class switch or a fork stands between its origin and its destinations. */
    boolean passesStation(Route route) {
        return switches(route) || route.getChoose() == Choice.ALL || picks(route) && !picksAtOrigin(route);
    }

    /** Null if there is none. */
    Region region(Node node) {
        return regions.get(node);
    }

    long longest(Queue queue) {
        return Math.min(values.capacity(queue), mostCustomers);
    }

    boolean canTurnAway(Queue queue) {
        return values.capacity(queue) != NetworkValues.UNLIMITED && values.capacity(queue) < mostCustomers;
    }

    /** Whether the route can hold a customer at the queue's door. A queue always has room for its own. */
    boolean waitsFor(Route route, Queue queue) {
        return route.getIfFull() == IfFull.WAIT && origin(route) != queue && canTurnAway(queue);
    }

    boolean comesBack(Queue queue) {
        Set<Node> seen = new HashSet<>();
        for (Deque<Node> open = new ArrayDeque<>(List.of(queue)); !open.isEmpty() && !seen.contains(queue); ) {
            routes(open.remove()).stream()
                    .flatMap(route -> route.getDestinations().stream())
                    .filter(seen::add)
                    .forEach(open::add);
        }
        return seen.contains(queue);
    }
}
