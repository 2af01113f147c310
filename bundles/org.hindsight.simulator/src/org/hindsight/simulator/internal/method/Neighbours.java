package org.hindsight.simulator.internal.method;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.JoinSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** The queues that are nearest to each, along routes in either direction and through joins and sources. */
final class Neighbours {
    private final int queues;

    /** For each queue, and then for each join and each source. */
    private final List<Set<Integer>> adjacent;

    Neighbours(CustomerNetwork network) {
        queues = network.queues().size();
        List<List<RouteSpec>> routes = Stream.of(
                        network.queues().stream().map(QueueSpec::routes),
                        network.joins().stream().map(JoinSpec::routes),
                        network.sources().stream().map(SourceSpec::routes))
                .flatMap(Function.identity())
                .toList();
        adjacent =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(routes.size()).toList();
        for (int node = 0; node < routes.size(); node++) {
            for (RouteSpec route : routes.get(node)) {
                link(node, route);
            }
        }
    }

    private void link(int node, RouteSpec route) {
        for (RouteSpec.Destination to : route.destinations()) {
            int other = to.position() + (to.isJoin() ? queues : 0);
            adjacent.get(node).add(other);
            adjacent.get(other).add(node);
        }
        route.scatter().ifPresent(scatter -> scatter.branches().forEach(branch -> link(node, branch.route())));
    }

    /** The queue itself, and then others by their distance, up to so many in all. */
    int[] of(int queue, int most) {
        List<Integer> found = new ArrayList<>(List.of(queue));
        Set<Integer> known = new HashSet<>(found);
        for (int next = 0; next < found.size(); next++) {
            adjacent.get(found.get(next)).stream().filter(known::add).forEach(found::add);
        }
        return found.stream()
                .mapToInt(Integer::intValue)
                .filter(node -> node < queues)
                .limit(most)
                .toArray();
    }
}
