package org.hindsight.engine.internal.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/**
 * What follows from a network's routes alone: which queues customers reach, where they can be stuck for good, and
 * whether they can come back. Queues that a custom event touches are taken to be reached and able to empty. The cost
 * is linear in the number of routes.
 */
public final class Topology {
    private final QueueingNetwork network;
    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();
    private final BitSet touchedByEvents = new BitSet();
    private final BitSet visited;

    public Topology(QueueingNetwork network) {
        this.network = network;
        for (int queue = 0; queue < network.size(); queue++) {
            successors.add(new ArrayList<>());
            predecessors.add(new ArrayList<>());
        }
        network.events().stream().filter(event -> event.rate() > 0).forEach(event -> event.queues()
                .forEach(touchedByEvents::set));
        BitSet entries = where(queue -> touchedByEvents.get(queue) && hasRoom(queue));
        for (Arrivals source : network.sources()) {
            source.routes().stream()
                    .filter(route -> source.rate() * route.probability() > 0)
                    .forEach(route -> reachable(route, Event.OUTSIDE).forEach(entries::set));
        }
        for (int queue = 0; queue < network.size(); queue++) {
            for (Routing route : usedRoutes(queue)) {
                for (int destination : reachable(route, queue)) {
                    successors.get(queue).add(destination);
                    predecessors.get(destination).add(queue);
                }
            }
        }
        visited = closure(entries, successors, queue -> true);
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
        BitSet free = closure(where(queue -> releases(queue) || mayLose(queue)), predecessors, queue -> true);
        return list(queue -> isVisited(queue) && !free.get(queue));
    }

    /** Queues that nobody reaches and that cannot empty, so that what they hold depends for ever on how they started. */
    public List<Integer> stranded() {
        IntPredicate servesItsLast =
                queue -> hasRoom(queue) && network.station(queue).rateAt(1) > 0;
        BitSet outlets = where(
                queue -> isVisited(queue) || servesItsLast.test(queue) && (releases(queue) || losesOutright(queue)));
        // The last customer finds every queue empty, and so never overflows.
        List<List<Integer>> firstChosenBy = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.size())
                .toList();
        for (int queue : list(servesItsLast)) {
            usedRoutes(queue).forEach(route -> choiceWhenEmpty(route)
                    .ifPresent(chosen -> firstChosenBy.get(chosen).add(queue)));
        }
        BitSet emptying = closure(outlets, firstChosenBy, queue -> true);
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
        BitSet leading = closure(where(this::releases), predecessors, queue -> true);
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
        int[] feeders = predecessors.stream().mapToInt(List::size).toArray();
        BitSet peeled = closure(where(queue -> feeders[queue] == 0), successors, queue -> --feeders[queue] == 0);
        int queue = peeled.nextClearBit(0);
        if (queue >= network.size()) {
            return list(own -> usedRoutes(own).stream()
                            .anyMatch(route -> route.destinations().contains(own)))
                    .stream()
                    .limit(1)
                    .toList();
        }
        // Each queue that is left has a feeder that is left too, so walking back must close a cycle.
        Set<Integer> walked = new LinkedHashSet<>();
        while (walked.add(queue)) {
            queue = predecessors.get(queue).stream()
                    .filter(feeder -> !peeled.get(feeder))
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> backwards = new ArrayList<>(walked);
        List<Integer> cycle = new ArrayList<>(backwards.subList(backwards.indexOf(queue), backwards.size()));
        Collections.reverse(cycle);
        Collections.rotate(cycle, 1);
        return cycle;
    }

    private static BitSet closure(BitSet start, List<List<Integer>> neighbours, IntPredicate admits) {
        BitSet found = (BitSet) start.clone();
        Deque<Integer> open = start.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            for (int next : neighbours.get(open.remove())) {
                if (!found.get(next) && admits.test(next)) {
                    found.set(next);
                    open.add(next);
                }
            }
        }
        return found;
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
