package org.hindsight.model.internal.jmt;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** Builds the network that has the Markov chain of a JMT model's sources and queues. */
final class ChainBuilder {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;
    /** Each event is tested before a run, so thousands of them take seconds. */
    private static final int MOST_EVENTS = 5_000;

    private static final int MOST_ROUTES = 500_000;

    private final Draft draft;
    private final Network network;
    private final List<JmtStation> stations;
    private final Ways ways;
    private final int addedCapacity;
    private final SourceMap source;
    private final Map<JmtStation, Queue> queues = new LinkedHashMap<>();

    /** The stations whose capacity, or number of servers, shapes routes or events, and so cannot be a parameter. */
    private final Set<JmtStation> fixedCapacities = new HashSet<>();

    private final Set<JmtStation> fixedServers = new HashSet<>();
    private int routes;

    ChainBuilder(Draft draft, ChainForm form, int addedCapacity) {
        this.draft = draft;
        network = draft.network;
        stations = form.stations();
        ways = form.ways;
        this.addedCapacity = addedCapacity;
        source = draft.source;
    }

    void build() {
        draft.isChain = true;
        for (JmtStation station : stations) {
            draft.reserve(station.name());
            for (List<JmtStation> way : ways.from(station).keySet()) {
                if (way.size() > 1 && !needsEvents(way)) {
                    fixedCapacities.addAll(way);
                } else if (needsEvents(way) && station.role == JmtStation.Role.QUEUE) {
                    fixedServers.add(station);
                }
            }
            if (station.role == JmtStation.Role.QUEUE) {
                queues.put(station, draft.addQueue(station, Draft.Part.MAIN));
            }
        }

        String limit = addLimit();
        for (JmtStation station : stations) {
            Node node = queues.containsKey(station) ? sized(station, limit) : FACTORY.createSource();
            node.setName(station.name());

            source.mark(node, null, station.node.line());
            addWays(station, node);
            if (node instanceof Source arrivals && !arrivals.getRoutes().isEmpty()) {
                network.getSources().add(arrivals);
            }
        }
    }

    /**
     * JMT joins the shortest queue even if it is full. With equal capacities that happens only when all are full, which
     * is the rule of a route.
     */
    static boolean needsEvents(List<JmtStation> way) {
        return way.stream().map(queue -> queue.capacity).distinct().count() > 1;
    }

    /** Returns the capacity of the unbounded stations, and adds the measure of how often one of them reaches it. */
    private String addLimit() {
        List<JmtStation> unbounded =
                stations.stream().filter(JmtStation::isUnbounded).toList();
        String limit = Integer.toString(addedCapacity);
        if (unbounded.isEmpty()) {
            return limit;
        }
        if (unbounded.stream()
                .noneMatch(station -> fixedServers.contains(station) && station.servers == JmtStation.UNBOUNDED)) {
            limit = draft.parameter(JmtImport.LIMIT_PARAMETER, limit, unbounded.get(0).node)
                    .getName();
        }
        draft.addLimitMeasure(unbounded, limit);
        return limit;
    }

    private Queue sized(JmtStation station, String limit) {
        Queue queue = queues.get(station);
        boolean isDelay = station.servers == JmtStation.UNBOUNDED;
        boolean hasFixedServers = fixedServers.contains(station);
        queue.setCapacity(
                station.isUnbounded()
                        ? limit
                        : count(
                                station,
                                "capacity",
                                station.capacity,
                                fixedCapacities.contains(station) || isDelay && hasFixedServers));
        if (!isDelay) {
            queue.setServers(count(station, "servers", station.servers, hasFixedServers));
        } else if (station.capacity != 0) {
            queue.setServers(queue.getCapacity());
        }
        return queue;
    }

    private String count(JmtStation station, String key, int value, boolean isFixed) {
        return isFixed ? Integer.toString(value) : draft.count(station, key, value);
    }

    private void addWays(JmtStation station, Node node) {
        Visit visit =
                new Visit(station, draft.model.classes().values().iterator().next());
        String rate = draft.lawParameter(visit, draft.visits.law(visit));
        Map<List<JmtStation>, Double> all = ways.from(station);
        if (node instanceof Source && all.containsKey(List.of())) {
            draft.bypassing.put(station, all.get(List.of()));
        }
        boolean hasEvents = all.keySet().stream().anyMatch(ChainBuilder::needsEvents);
        double byRoutes = hasEvents
                ? all.keySet().stream()
                        .filter(way -> !needsEvents(way))
                        .mapToDouble(all::get)
                        .sum()
                : 1;
        node.setRate(byRoutes > 0 ? times(rate, byRoutes) : null);
        all.forEach((way, probability) -> {
            if (needsEvents(way)) {
                addEvents(station, way, times(rate, probability));
            } else if (!way.isEmpty()) {
                addRoutes(station, node, way, Math.min(1, probability / byRoutes));
            }
        });
    }

    private void addRoutes(JmtStation station, Node node, List<JmtStation> way, double probability) {
        List<List<Queue>> orders = TieOrders.of(way.stream().map(queues::get).toList());
        routes += orders.size();
        requireWithin(routes, MOST_ROUTES, "routes", station);
        for (List<Queue> order : orders) {
            Route route = FACTORY.createRoute();
            route.getDestinations().addAll(order);
            if (order.size() > 1) {
                route.setChoose(Choice.SHORTEST);
                route.setProbability(Draft.number(probability) + "/" + orders.size());
            } else if (probability < 1) {
                route.setProbability(Draft.number(probability));
            }
            node.getRoutes().add(route);
        }
    }

    private void addEvents(JmtStation station, List<JmtStation> way, String rate) {
        Queue origin = queues.get(station);
        int capacity = station.isUnbounded() ? addedCapacity : station.capacity;
        int servers = station.servers == JmtStation.UNBOUNDED ? capacity : station.servers;
        List<List<Queue>> orders = TieOrders.of(way.stream().map(queues::get).toList());
        requireWithin(network.getEvents().size() + (long) servers * orders.size(), MOST_EVENTS, "events", station);
        for (int server = 1; server <= servers; server++) {
            for (List<Queue> order : orders) {
                NetworkEvent event = FACTORY.createNetworkEvent();
                event.setKind(origin == null ? "shortest-arrival" : "shortest-service");
                event.setRate(rate + " / " + orders.size());
                if (origin != null) {
                    event.getQueues().add(origin);
                    Argument argument = FACTORY.createArgument();
                    argument.setName("server");
                    argument.setValue(Integer.toString(server));
                    event.getArguments().add(argument);
                }
                event.getQueues().addAll(order);
                source.mark(event, null, station.node.line());
                network.getEvents().add(event);
            }
        }
    }

    private void requireWithin(long count, int most, String what, JmtStation station) {
        if (count > most) {
            throw new InputException(
                    Severity.LIMIT,
                    source.file(),
                    station.node.line(),
                    "the routing of " + station + " takes the model past the limit of " + Words.count(most) + " "
                            + what,
                    "Let shortest-queue routing choose among fewer queues, all of one capacity.");
        }
    }

    private static String times(String rate, double share) {
        return share == 1 ? rate : rate + " * " + Draft.number(share);
    }
}
