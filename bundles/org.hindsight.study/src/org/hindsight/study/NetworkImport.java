package org.hindsight.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/** Writes the engine's network out as a model. */
final class NetworkImport {
    private final QueueingNetwork network;

    private NetworkImport(QueueingNetwork network) {
        this.network = network;
    }

    static ModelBuilder builder(String name, QueueingNetwork network) {
        if (!network.events().isEmpty()) {
            throw StudyException.usage(
                    "a model cannot hold a custom event, which is code",
                    "Contribute its kind from a plug-in, and add it with ModelBuilder.event.");
        }
        ModelBuilder model = new ModelBuilder(name);
        NetworkImport parts = new NetworkImport(network);
        for (Arrivals arrivals : network.sources()) {
            parts.addRoutes(arrivals.routes(), model.source(arrivals.name()).rate(arrivals.rate())::route);
        }
        for (Station station : network.stations()) {
            ModelBuilder.QueueBuilder queue = model.queue(station.name()).capacity(station.capacity());
            if (station.servers() == 1 && station.saturationLength() > 1) {
                queue.rates(IntStream.rangeClosed(1, station.saturationLength())
                        .mapToDouble(station::rateAt)
                        .toArray());
            } else {
                queue.servers(station.servers()).rate(station.rateAt(1));
            }
            parts.addRoutes(station.routes(), queue::route);
        }
        return model;
    }

    private void addRoutes(List<Routing> routes, Function<String[], ModelBuilder.RouteBuilder> origin) {
        for (Routing routing : routes) {
            String[] names = routing.destinations().stream()
                    .map(queue -> network.station(queue).name())
                    .toArray(String[]::new);
            ModelBuilder.RouteBuilder route =
                    choosing(origin.apply(names), routing).probability(routing.probability());
            if (routing.blocks()) {
                route.blocking();
            }
        }
    }

    private ModelBuilder.RouteBuilder choosing(ModelBuilder.RouteBuilder route, Routing routing) {
        return switch (routing.policy()) {
            case FIRST -> route;
            case SHORTEST -> route.shortest();
            case INDEX -> {
                for (int position = 0; position < routing.destinations().size(); position++) {
                    Station destination = network.station(routing.destinations().get(position));
                    route.index(destination.name(), indexTable(routing, position, destination.capacity()));
                }
                yield route;
            }
        };
    }

    /** A table never decreases, so it can end where it reaches its value at the capacity. */
    private static double[] indexTable(Routing routing, int position, int capacity) {
        return IntStream.rangeClosed(0, capacity)
                .takeWhile(
                        length -> length == 0 || routing.rank(position, length - 1) < routing.rank(position, capacity))
                .mapToDouble(length -> routing.rank(position, length))
                .toArray();
    }
}
