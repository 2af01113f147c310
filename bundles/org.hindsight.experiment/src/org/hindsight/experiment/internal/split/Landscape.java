package org.hindsight.experiment.internal.split;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far each queue can grow, and which long queues help which others to grow. */
public final class Landscape {
    private static final int SWEEPS = 24;

    /** Of two queues that only crowd each other, the nearer counts for more. */
    private static final double CROWDING = 0.9;

    private final int[] capacities;

    /** For each queue, the others that help it. */
    private final List<Map<Integer, Double>> helpers;

    /** For each queue, those that press on it only while they are full. */
    private final Map<Integer, Set<Integer>> rivals = new HashMap<>();

    public Landscape(int[] capacities) {
        this.capacities = capacities;
        helpers = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(capacities.length)
                .toList();
    }

    /** For a route. One that blocks lets its destination hold its origin up. */
    public void link(int origin, int destination, double probability, boolean blocks) {
        link(origin, destination, probability);
        if (blocks) {
            link(destination, origin, CROWDING * Math.sqrt(probability));
            rival(destination, origin);
        }
    }

    private void link(int from, int to, double strength) {
        if (from != to) {
            helpers.get(to).merge(from, strength, (one, other) -> Math.min(1, one + other));
        }
    }

    private void rival(int from, int to) {
        rivals.computeIfAbsent(to, first -> new LinkedHashSet<>()).add(from);
    }

    IntStream rivalsOf(int queue) {
        return rivals.getOrDefault(queue, Set.of()).stream().mapToInt(Integer::intValue);
    }

    /** For a route that takes the first of these queues with room. */
    public void overflow(int[] queues) {
        crowd(queues);
        for (int later = 1; later < queues.length; later++) {
            rival(queues[later - 1], queues[later]);
        }
    }

    /** Links each two of them both ways. */
    public void crowd(int[] queues) {
        for (int one : queues) {
            for (int other : queues) {
                if (one != other) {
                    helpers.get(other).merge(one, CROWDING, Math::max);
                }
            }
        }
    }

    int[] capacities() {
        return capacities.clone();
    }

    /** For each queue, how much one more customer there counts towards this one: by the strongest way, from 0 to 1. */
    double[] reach(int key) {
        double[] reach = new double[capacities.length];
        reach[key] = 1;
        Set<Integer> changed = Set.of(key);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Set<Integer> next = new TreeSet<>();
            for (int queue : changed) {
                helpers.get(queue).forEach((helper, strength) -> {
                    if (strength * reach[queue] > reach[helper]) {
                        reach[helper] = strength * reach[queue];
                        next.add(helper);
                    }
                });
            }
            changed = next;
        }
        return reach;
    }
}
