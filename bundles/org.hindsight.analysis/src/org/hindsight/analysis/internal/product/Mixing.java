package org.hindsight.analysis.internal.product;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Ways;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;

/**
 * Whether closed customers forget how they started. A product form is always one stationary law, but it is the only one
 * just if all states lead to each other. That is so if the customers can be gathered into one state from any other.
 *
 * <p>Those who come to a queue where nobody waits gather there, in nobody's way. The others are gathered in the line of a
 * hub, which is then held still. They take turns to go round from it, until each chain's have one class, and they must be
 * able to pass each other, so that the line can be sorted.
 */
final class Mixing {
    /** Trying every queue as a hub would take long in a large network, and seldom find more. */
    private static final int HUBS_TRIED = 20;

    private final CustomerNetwork network;
    private final List<Chain> chains;
    private final Map<Integer, Station> stations;

    /**
     * A way from the hub back to it, with the same class.
     *
     * @param passed the queues on the shortest
     * @param reached the queues on any way from the same start
     */
    private record Round(Set<Integer> passed, Set<Integer> reached) {}

    Mixing(CustomerNetwork network, List<Chain> chains, Map<Integer, Station> stations) {
        this.network = network;
        this.chains = chains;
        this.stations = stations;
    }

    /** @throws Obstacle unless it can be shown that they do */
    void require() {
        List<Chain> scattered = new ArrayList<>();
        for (Chain chain : chains) {
            if (chain.isClosed()) {
                requireRandomTimes(chain);
                requireNoStarving(chain);
                if (chain.queues().stream()
                        .noneMatch(queue -> stations.get(queue).nobodyWaits())) {
                    scattered.add(chain);
                }
            }
        }
        while (!scattered.isEmpty()) {
            scattered.removeAll(gatherSome(scattered));
        }
    }

    private String nameOf(Chain chain) {
        return "class '" + network.classes().get(chain.entryClass()).name() + "'";
    }

    private void requireRandomTimes(Chain chain) {
        boolean isAlone = chains.size() == 1 && chain.population() == 1;
        if (!isAlone
                && chain.stops().stream()
                        .noneMatch(stop -> stations.get(stop.queue()).hasDensity(stop.customerClass()))) {
            throw new Obstacle("all times of " + nameOf(chain)
                    + " are fixed or from a list, so that its customers may keep in step");
        }
    }

    private void requireNoStarving(Chain chain) {
        Station start = stations.get(chain.start());
        if (chain.queues().size() == 1 && start.spec().order() == QueueSpec.Order.LAST_COME && !start.nobodyWaits()) {
            throw start.obstacle("serves the last to come, and " + nameOf(chain) + " never leaves it");
        }
    }

    private List<Chain> gatherSome(List<Chain> scattered) {
        Map<Integer, List<Chain>> stopsAt = new TreeMap<>();
        for (Chain chain : scattered) {
            chain.stops().forEach(stop -> stopsAt.computeIfAbsent(stop.queue(), queue -> new ArrayList<>())
                    .add(chain));
        }
        return stopsAt.entrySet().stream()
                .sorted(Comparator.comparingInt(hub -> hub.getValue().size()))
                .limit(HUBS_TRIED)
                .filter(hub -> hub.getValue().size() == 1
                        || canSort(
                                stations.get(hub.getKey()),
                                hub.getValue().stream().distinct().toList()))
                .findFirst()
                .orElseThrow(() -> new Obstacle("the customers of " + nameOf(scattered.get(0))
                        + " may be unable to pass others, and so keep the order in which they started"))
                .getValue();
    }

    private boolean canSort(Station hub, List<Chain> visitors) {
        List<Round> rounds = visitors.stream()
                .flatMap(chain -> roundOf(chain, hub.queue()).stream())
                .toList();
        if (hub.spec().order() == QueueSpec.Order.LAST_COME || rounds.size() < visitors.size()) {
            return false;
        }
        // One stranger in a ring of like customers can stand in only one way.
        boolean isSorted = visitors.size() == 2 && visitors.stream().anyMatch(chain -> chain.population() == 1);
        if (isSorted || hub.spec().servers() > 1 || hub.spec().order() == QueueSpec.Order.RANDOM) {
            return true;
        }
        return IntStream.range(0, rounds.size()).allMatch(one -> IntStream.range(0, one)
                .allMatch(other ->
                        canPass(rounds.get(one), rounds.get(other)) || canPass(rounds.get(other), rounds.get(one))));
    }

    private boolean canPass(Round quick, Round slow) {
        return slow.reached().stream()
                .anyMatch(queue -> stations.get(queue).spec().servers() > 1
                        || !quick.passed().contains(queue));
    }

    private static Optional<Round> roundOf(Chain chain, int hub) {
        return IntStream.range(0, chain.stops().size())
                .filter(stop -> chain.stops().get(stop).queue() == hub)
                .mapToObj(home -> roundFrom(chain, home))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Round> roundFrom(Chain chain, int home) {
        int hub = chain.stops().get(home).queue();
        Map<Integer, Integer> cameFrom = new HashMap<>();
        Set<Integer> reached = new HashSet<>();
        for (Deque<Integer> open = new ArrayDeque<>(List.of(home)); !open.isEmpty(); ) {
            int stop = open.remove();
            for (Ways.Way way : chain.waysFrom(stop).onward()) {
                if (cameFrom.putIfAbsent(chain.numberOf(way), stop) == null && way.queue() != hub) {
                    reached.add(way.queue());
                    open.add(chain.numberOf(way));
                }
            }
        }
        if (!cameFrom.containsKey(home)) {
            return Optional.empty();
        }
        Set<Integer> passed = new HashSet<>();
        for (int stop = cameFrom.get(home); stop != home; stop = cameFrom.get(stop)) {
            passed.add(chain.stops().get(stop).queue());
        }
        return Optional.of(new Round(passed, reached));
    }
}
