package org.hindsight.experiment.internal.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The traffic equations of nodes that all lead to each other, once the flows upstream are known. Sweeps settle most. Where
 * feedback is nearly sure they crawl, but the equations are linear once it is known which nodes are at their limits and
 * which are past their thresholds, so elimination finishes the work.
 */
final class Loop {
    private static final int FIRST_SWEEPS = 200;
    /** Each round frees a node from its limit or takes one past its threshold, and few loops need more than three. */
    private static final int MOST_ROUNDS = 50;

    private final TrafficEquations equations;
    private final int[] nodes;
    private final double[] offered;

    /** @param offered of all nodes; those of the loop are 0, and are filled in */
    Loop(TrafficEquations equations, int[] nodes, double[] offered) {
        this.equations = equations;
        this.nodes = nodes;
        this.offered = offered;
    }

    /** Returns whether the flows are settled. */
    boolean solve() {
        // Elimination is the more accurate, so a small loop gets few sweeps.
        if (settlesIn(Math.min(FIRST_SWEEPS, nodes.length + 1)) || eliminate()) {
            return true;
        }
        long terms = Arrays.stream(nodes)
                .mapToLong(node -> 1 + equations.feeds(node).size())
                .sum();
        return settlesIn(Sweeps.affordable(terms));
    }

    private boolean settlesIn(long sweeps) {
        return Sweeps.run(nodes, equations::inflow, offered, sweeps).isEmpty();
    }

    /**
     * Holding some nodes at their limits and ignoring the others' limits can only raise the flows, so rounds come down to the
     * solution for the nodes that are past their thresholds. That is never above the true one, and may take more nodes past.
     */
    private boolean eliminate() {
        double[] flows = Arrays.stream(nodes).mapToDouble(node -> offered[node]).toArray();
        BitSet passing = passing(flows);
        BitSet limited = limited(flows);
        boolean isFalling = false;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<double[]> solution = linear(passing, limited).solve();
            if (solution.isEmpty()) {
                return false;
            }
            flows = solution.get();
            BitSet before = limited;
            limited = limited(flows);
            if (isFalling) {
                // Rounding could otherwise toss a node that is just at its limit to and fro.
                limited.and(before);
            }
            isFalling = !limited.equals(before);
            if (!isFalling) {
                for (int place = 0; place < nodes.length; place++) {
                    offered[nodes[place]] = flows[place];
                }
                int passed = passing.cardinality();
                passing.or(passing(flows));
                if (passing.cardinality() == passed) {
                    return true;
                }
            }
        }
        return false;
    }

    private BitSet passing(double[] flows) {
        return places(place -> equations.outflow(nodes[place], flows[place]) > 0);
    }

    private BitSet limited(double[] flows) {
        return places(place -> Double.isFinite(equations.limit(nodes[place]))
                && equations.outflow(nodes[place], flows[place]) == equations.limit(nodes[place]));
    }

    private BitSet places(IntPredicate condition) {
        BitSet places = new BitSet();
        IntStream.range(0, nodes.length).filter(condition).forEach(places::set);
        return places;
    }

    private SparseElimination linear(BitSet passing, BitSet limited) {
        Map<Integer, Integer> places = new HashMap<>();
        Arrays.stream(nodes).forEach(node -> places.put(node, places.size()));
        SparseElimination system = new SparseElimination(nodes.length);
        for (int row = 0; row < nodes.length; row++) {
            system.addConstant(row, equations.arrivals(nodes[row]));
            for (TrafficEquations.Feed feed : equations.feeds(nodes[row])) {
                int from = feed.from();
                Integer place = places.get(from);
                if (place == null) {
                    system.addConstant(row, feed.share() * equations.outflow(from, offered[from]));
                } else if (passing.get(place) && limited.get(place)) {
                    system.addConstant(row, feed.share() * equations.limit(from));
                } else if (passing.get(place)) {
                    system.addTerm(row, place, feed.share());
                    system.addConstant(row, -feed.share() * equations.threshold(from));
                }
            }
        }
        return system;
    }
}
