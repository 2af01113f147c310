package org.hindsight.engine.network;

import java.util.HashSet;
import java.util.List;

/**
 * One route out of a queue or source. The customer leaves its queue first, then joins the destination with room that
 * has the lowest {@link #rank}; ties go to the first listed. If none has room it is lost or, on a blocking route, stays.
 */
public final class Routing {
    /** How a route picks among its destinations that have room. */
    public enum Policy {
        /** The first listed. */
        FIRST,
        /** The one with fewest customers. */
        SHORTEST,
        /** The one with the lowest value in its index table. */
        INDEX
    }

    private final List<Integer> destinations;
    private final Policy policy;
    private final List<List<Double>> indexTables;
    private final double probability;
    private final boolean blocks;

    private Routing(
            List<Integer> destinations,
            Policy policy,
            List<List<Double>> indexTables,
            double probability,
            boolean blocks) {
        Require.that(!destinations.isEmpty(), "a route needs a destination");
        Require.that(new HashSet<>(destinations).size() == destinations.size(), "a route lists a queue twice");
        Require.that(probability >= 0 && probability <= 1, "a probability must lie between 0 and 1");
        this.destinations = List.copyOf(destinations);
        this.policy = policy;
        this.indexTables = indexTables;
        this.probability = probability;
        this.blocks = blocks;
    }

    /** A sure route to one queue, with losses. */
    public static Routing to(int destination) {
        return first(List.of(destination));
    }

    /** A sure route to the first listed queue with room, with losses. */
    public static Routing first(List<Integer> destinations) {
        return new Routing(destinations, Policy.FIRST, List.of(), 1, false);
    }

    /** A sure route to the shortest queue with room, with losses. */
    public static Routing shortest(List<Integer> destinations) {
        return new Routing(destinations, Policy.SHORTEST, List.of(), 1, false);
    }

    /**
     * A sure route to the queue with room whose index is lowest, with losses.
     *
     * @param tables for each destination its index at length 0, 1, ...; the last value holds for all longer lengths
     */
    public static Routing byIndex(List<Integer> destinations, List<List<Double>> tables) {
        Require.that(tables.size() == destinations.size(), "each destination needs an index table");
        tables.forEach(Require::neverDecreasing);
        return new Routing(
                destinations, Policy.INDEX, tables.stream().map(List::copyOf).toList(), 1, false);
    }

    /** This route, taken with another probability. */
    public Routing withProbability(double value) {
        return new Routing(destinations, policy, indexTables, value, blocks);
    }

    /** This route with repetitive-service blocking in place of losses. */
    public Routing blocking() {
        return new Routing(destinations, policy, indexTables, probability, true);
    }

    public List<Integer> destinations() {
        return destinations;
    }

    public Policy policy() {
        return policy;
    }

    public double probability() {
        return probability;
    }

    public boolean blocks() {
        return blocks;
    }

    /** The rank of the destination at the given position in the list, when it holds so many customers. */
    public double rank(int position, int length) {
        return switch (policy) {
            case FIRST -> 0;
            case SHORTEST -> length;
            case INDEX -> {
                List<Double> table = indexTables.get(position);
                yield table.get(Math.min(length, table.size() - 1));
            }
        };
    }
}
