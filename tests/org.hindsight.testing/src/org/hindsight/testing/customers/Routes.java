package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;

/** All routes in one list, so that a state can name them by position. Each closed class has one more, to its start. */
final class Routes {
    private final List<RouteSpec> all = new ArrayList<>();
    private final Map<Passage.Place, List<List<Integer>>> byOwner = new EnumMap<>(Passage.Place.class);

    Routes(CustomerNetwork network) {
        network.sources().forEach(source -> add(Passage.Place.SOURCE, source.routes()));
        network.queues().forEach(queue -> add(Passage.Place.QUEUE, queue.routes()));
        network.joins().forEach(join -> add(Passage.Place.JOIN, join.routes()));
        network.classes().forEach(kind -> add(Passage.Place.BEFORE_START, List.of(to(kind.start()))));
    }

    private static RouteSpec to(int queue) {
        return new RouteSpec(
                CustomerNetwork.ANY_CLASS,
                LengthFunction.constant(1),
                List.of(Destination.queue(queue)),
                RouteSpec.Choice.FIRST,
                List.of(),
                CustomerNetwork.ANY_CLASS,
                RouteSpec.IfFull.WAIT);
    }

    private void add(Passage.Place place, List<RouteSpec> routes) {
        byOwner.computeIfAbsent(place, first -> new ArrayList<>())
                .add(IntStream.range(all.size(), all.size() + routes.size())
                        .boxed()
                        .toList());
        all.addAll(routes);
    }

    List<Integer> from(Passage.Place place, int position) {
        return byOwner.get(place).get(position);
    }

    RouteSpec get(int route) {
        return all.get(route);
    }

    int size() {
        return all.size();
    }
}
