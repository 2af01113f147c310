package org.hindsight.engine.internal.structure;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.flow.Digraph;

/**
 * What follows from a network's routes alone: which queues customers reach, where they can be stuck for good, and
 * whether they can come back. Queues that a custom event touches are taken to be reached and able to empty. The cost
 * is linear in the number of routes.
 */
public final class Topology {
    private final QueueingNetwork network;
    private final Digraph routes;
    private final BitSet touchedByEvents = new BitSet();
    private final BitSet visited;

    public Topology(QueueingNetwork network) {
        this.network = network;
        network.events().stream().filter(event -> event.rate() > 0).forEach(event -> event.queues()
                .forEach(touchedByEvents::set));
        BitSet entries = where(queue -> touchedByEvents.get(queue) && hasRoom(queue));
        for (Arrivals source : network.sources()) {
            source.routes().stream()
                    .filter(route -> source.rate() * route.probability() > 0)
                    .forEach(route -> reachable(route, Event.OUTSIDE).forEach(entries::set));
        }
        routes = new Digraph(network.size(), queue -> usedRoutes(queue).stream()
                .flatMap(route -> reachable(route, queue).stream())
                .toList());
        visited = routes.reachedFrom(entries::get);
    }

    private boolean hasRoom(int queue) {
        return network.station(queue).capacity() > 0;
    }

    private List<Routing> usedRoutes(int queue) {
        Station station = network.station(queue);
        return station.routes().stream()
                .filter(route -> station.peakRate() * route.probability() > 0)
                .toList();
    }

    /** The other queues that a route can lead to. Its own queue always has room, and so hides those that rank behind it. */
    private List<Integer> reachable(Routing route, int origin) {
        int own = route.destinations().indexOf(origin);
        double toBeat = own < 0
                ? Double.POSITIVE_INFINITY
                : route.rank(own, network.station(origin).capacity() - 1);
        return IntStream.range(0, route.destinations().size())
                .filter(position -> position != own)
                .filter(position ->
                        route.rank(position, 0) < toBeat || route.rank(position, 0) == toBeat && position < own)
                .mapToObj(route.destinations()::get)
                .filter(this::hasRoom)
                .toList();
    }

    public boolean isVisited(int queue) {
        return visited.get(queue);
    }

    /** Queues that customers reach and that, once all full, never let one go again. */
    public List<Integer> deadlocked() {
        BitSet free = routes.leadingTo(queue -> releases(queue) || mayLose(queue));
        return list(queue -> isVisited(queue) && !free.get(queue));
    }

    /** Queues that nobody reaches and that cannot empty, so that what they hold depends for ever on how they started. */
    public List<Integer> stranded() {
        IntPredicate servesItsLast =
                queue -> hasRoom(queue) && network.station(queue).rateAt(1) > 0;
        BitSet outlets = where(
                queue -> isVisited(queue) || servesItsLast.test(queue) && (releases(queue) || losesOutright(queue)));
        // The last customer finds every queue empty, and so never overflows.
        Digraph firstChoices = new Digraph(network.size(), queue -> usedRoutes(queue).stream()
                .filter(route -> servesItsLast.test(queue))
                .flatMap(route -> choiceWhenEmpty(route).stream())
                .filter(chosen -> chosen != queue)
                .toList());
        BitSet emptying = firstChoices.leadingTo(outlets::get);
        return list(queue -> hasRoom(queue) && !emptying.get(queue));
    }

    private Optional<Integer> choiceWhenEmpty(Routing route) {
        return IntStream.range(0, route.destinations().size())
                .boxed()
                .filter(position -> hasRoom(route.destinations().get(position)))
                .min(Comparator.comparingDouble(position -> route.rank(position, 0)))
                .map(route.destinations()::get);
    }

    /** Queues that customers reach and from which they can leave the network only by being lost. */
    public List<Integer> withoutExit() {
        BitSet leading = routes.leadingTo(this::releases);
        return list(queue -> isVisited(queue) && !leading.get(queue));
    }

    private boolean releases(int queue) {
        Station station = network.station(queue);
        return touchedByEvents.get(queue) || station.peakRate() * station.exitProbability() > 0;
    }

    private boolean mayLose(int queue) {
        return usedRoutes(queue).stream()
                .anyMatch(route -> !route.blocks() && !route.destinations().contains(queue));
    }

    private boolean losesOutright(int queue) {
        return usedRoutes(queue).stream()
                .anyMatch(route ->
                        !route.blocks() && route.destinations().stream().noneMatch(this::hasRoom));
    }

    /** The queues along one cycle of routes, in order; empty if there is none. */
    public List<Integer> cycle() {
        List<Integer> cycle = routes.cycle();
        if (!cycle.isEmpty()) {
            return cycle;
        }
        List<Integer> feedingThemselves = list(queue -> usedRoutes(queue).stream()
                .anyMatch(route -> route.destinations().contains(queue)));
        return feedingThemselves.stream().limit(1).toList();
    }

    private BitSet where(IntPredicate condition) {
        BitSet queues = new BitSet();
        list(condition).forEach(queues::set);
        return queues;
    }

    private List<Integer> list(IntPredicate condition) {
        return IntStream.range(0, network.size()).filter(condition).boxed().toList();
    }
}
