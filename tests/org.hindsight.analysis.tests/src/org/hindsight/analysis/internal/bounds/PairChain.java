package org.hindsight.analysis.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.testing.DenseLaw;

/** The exact coupling time: the chain of the trajectories from empty and full, which share their events. */
final class PairChain {
    private static final int OUTSIDE = -1;

    /** A null route leaves the network. */
    private record Event(double rate, int origin, int needed, Routing route) {}

    private final QueueingNetwork network;
    private final List<Event> events = new ArrayList<>();
    private double couplingTime;
    private double activeEvents;

    PairChain(QueueingNetwork network) {
        this.network = network;
        network.sources().forEach(source -> source.routes()
                .forEach(route -> events.add(new Event(source.rate() * route.probability(), OUTSIDE, 0, route))));
        for (int queue = 0; queue < network.size(); queue++) {
            Station station = network.station(queue);
            for (int needed = 1; needed <= station.capacity(); needed++) {
                double step = station.rateAt(needed) - station.rateAt(needed - 1);
                events.add(new Event(step * station.exitProbability(), queue, needed, null));
                for (Routing route : station.routes()) {
                    events.add(new Event(step * route.probability(), queue, needed, route));
                }
            }
        }
        events.removeIf(event -> event.rate() == 0);
        List<Integer> empty = Collections.nCopies(network.size(), 0);
        List<Integer> full = Arrays.stream(network.capacities()).boxed().toList();
        if (!empty.equals(full)) {
            solve(List.of(empty, full));
        }
    }

    /** State 0 stands for all pairs that met and restarts after a mean time of 1, so each mean is a ratio of weights. */
    private void solve(List<List<Integer>> start) {
        List<List<List<Integer>>> pairs = new ArrayList<>(List.of(List.of(), start));
        Map<List<List<Integer>>, Integer> numbers = new HashMap<>(Map.of(start, 1));
        List<int[]> successors = new ArrayList<>();
        for (int from = 1; from < pairs.size(); from++) {
            List<List<Integer>> pair = pairs.get(from);
            successors.add(events.stream()
                    .map(event -> List.of(apply(event, pair.get(0)), apply(event, pair.get(1))))
                    .mapToInt(next -> next.get(0).equals(next.get(1))
                            ? 0
                            : numbers.computeIfAbsent(next, fresh -> {
                                pairs.add(fresh);
                                return pairs.size() - 1;
                            }))
                    .toArray());
        }
        double[][] rates = new double[pairs.size()][pairs.size()];
        rates[0][1] = 1;
        for (int from = 1; from < pairs.size(); from++) {
            for (int event = 0; event < events.size(); event++) {
                rates[from][successors.get(from - 1)[event]] +=
                        events.get(event).rate();
            }
            rates[from][from] = 0;
        }
        double[] law;
        try {
            law = DenseLaw.of(rates);
        } catch (IllegalArgumentException neverMeets) {
            law = new double[pairs.size()];
        }
        if (law[0] == 0) {
            couplingTime = Double.POSITIVE_INFINITY;
            activeEvents = Double.POSITIVE_INFINITY;
            return;
        }
        double eventRate = events.stream().mapToDouble(Event::rate).sum();
        for (int pair = 1; pair < pairs.size(); pair++) {
            couplingTime += law[pair] / law[0] * eventRate;
            activeEvents += law[pair] / law[0] * Arrays.stream(rates[pair]).sum();
        }
    }

    private List<Integer> apply(Event event, List<Integer> state) {
        List<Integer> next = new ArrayList<>(state);
        if (event.origin() != OUTSIDE) {
            if (state.get(event.origin()) < event.needed()) {
                return state;
            }
            next.set(event.origin(), state.get(event.origin()) - 1);
        }
        if (event.route() == null) {
            return next;
        }
        List<Integer> listed = event.route().destinations();
        Optional<Integer> chosen = listed.stream()
                .filter(queue -> next.get(queue) < network.station(queue).capacity())
                .min(Comparator.comparingDouble(queue -> event.route().rank(listed.indexOf(queue), next.get(queue))));
        chosen.ifPresent(queue -> next.set(queue, next.get(queue) + 1));
        return chosen.isEmpty() && event.route().blocks() ? state : next;
    }

    double couplingTime() {
        return couplingTime;
    }

    double activeEvents() {
        return activeEvents;
    }
}
