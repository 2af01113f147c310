package org.hindsight.study.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.model.internal.validation.MeasureDefinition;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** Turns a valid model whose state is its lengths alone into the engine's network. */
record EngineCompiler(Network model, NetworkValues values, Positions positions) {
    QueueingNetwork network(EventCompiler events) {
        return network(events.compile(network(List.of()), positions));
    }

    /** Where the model has no limit, a capacity or a number of servers is {@link LengthModel#UNLIMITED}. */
    QueueingNetwork network(List<CustomEvent> events) {
        List<Station> stations = model.getQueues().stream().map(this::station).toList();
        List<Arrivals> sources = model.getSources().stream().map(this::arrivals).toList();
        return new QueueingNetwork(stations, sources, events);
    }

    private Station station(Queue queue) {
        int capacity = values.capacity(queue);
        return queue.getRates().isEmpty()
                ? Station.withServers(
                        queue.getName(), capacity, values.servers(queue), values.rate(queue), routes(queue))
                : Station.loadDependent(queue.getName(), capacity, values.rates(queue), routes(queue));
    }

    private Arrivals arrivals(Source source) {
        return new Arrivals(source.getName(), values.rate(source), routes(source));
    }

    private List<Routing> routes(Node node) {
        return node.getRoutes().stream().map(this::routing).toList();
    }

    private Routing routing(Route route) {
        List<Integer> destinations = positions.of(route.getDestinations());
        Routing routing =
                switch (route.getChoose()) {
                    case FIRST -> Routing.first(destinations);
                    case SHORTEST -> Routing.shortest(destinations);
                    case INDEX -> Routing.byIndex(destinations, indexTables(route, values));
                    default -> throw new IllegalStateException("the engine has no choice " + route.getChoose());
                };
        routing = routing.withProbability(values.probability(route));
        return route.getIfFull() == IfFull.BLOCK ? routing.blocking() : routing;
    }

    /** In the order of the destinations; none unless the route chooses by index. */
    static List<List<Double>> indexTables(Route route, NetworkValues values) {
        Map<Queue, List<Double>> tables =
                route.getIndexTables().stream().collect(Collectors.toMap(IndexTable::getQueue, values::values));
        return tables.isEmpty()
                ? List.of()
                : route.getDestinations().stream().map(tables::get).toList();
    }

    /** A measure that is derived from other results holds its place with a constant. */
    List<Reward> rewards(List<MeasureDefinition> measures) {
        return measures.stream()
                .map(measure -> measure instanceof MeasureDefinition.OfLengths of
                        ? Rewards.compile(of.expression(), positions.queuesByName(), Map.of())
                        : Rewards.PLACEHOLDER)
                .toList();
    }
}
