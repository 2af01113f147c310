package org.hindsight.simulator.internal.network;

import java.util.List;
import java.util.Optional;

/**
 * One way on from a source, a queue or a join.
 *
 * @param customerClass whom it is for, or {@link CustomerNetwork#ANY_CLASS}
 * @param probability read once the customer has left its queue
 * @param destinations at least one, unless it scatters. A join always has room, and a length of 0
 * @param indexTables under {@link Choice#INDEX}, each destination's index at length 0, 1, ...; the last holds onward
 * @param becomes the class afterwards, or {@link CustomerNetwork#ANY_CLASS} to keep it
 * @param ifFull always {@link IfFull#LOSE} from a source
 */
public record RouteSpec(
        int customerClass,
        LengthFunction probability,
        List<Destination> destinations,
        Choice choice,
        List<List<Double>> indexTables,
        int becomes,
        IfFull ifFull,
        Details details) {

    public RouteSpec(
            int customerClass,
            LengthFunction probability,
            List<Destination> destinations,
            Choice choice,
            List<List<Double>> indexTables,
            int becomes,
            IfFull ifFull) {
        this(customerClass, probability, destinations, choice, indexTables, becomes, ifFull, Details.NONE);
    }

    /**
     * What few routes have.
     *
     * @param sample how many random destinations are compared; 0 for all
     * @param byOwnClass in place of the probability, which then only bounds it: that with 1, 2, ... of the customer's class in its queue
     * @param freesPlace whether one who is blocked keeps its server but no place in its queue
     * @param scatter the tasks of a fork that sends each alone. The route itself then has no destination, and {@link IfFull#WAIT} means that the customer is blocked until it is joined
     */
    public record Details(int sample, List<Double> byOwnClass, boolean freesPlace, Optional<ScatterSpec> scatter) {
        public static final Details NONE = new Details(0, List.of(), false, Optional.empty());
    }

    public boolean freesPlace() {
        return details.freesPlace();
    }

    public Optional<ScatterSpec> scatter() {
        return details.scatter();
    }

    /** A queue or a join, by its position among those. */
    public record Destination(boolean isJoin, int position) {
        public static Destination queue(int position) {
            return new Destination(false, position);
        }

        public static Destination join(int position) {
            return new Destination(true, position);
        }
    }

    /** Which destination is taken. */
    public enum Choice {
        /** The first with room. */
        FIRST,
        /** Of those with room, the first with the fewest customers. */
        SHORTEST,
        /** Of those with room, the first with the lowest index. */
        INDEX,
        /** The next in turn, with room or not. */
        ROUND_ROBIN,
        /** Any, with room or not. */
        RANDOM,
        /** A task to each, if all have room. */
        ALL,
        /** One with the fewest who are not blocked. This and those below take one with room or not, and draw among ties. */
        FEWEST,
        /** The same by what the route remembers, which a look at the sample brings up to date. */
        FEWEST_KNOWN,
        /** One with the fewest in service. */
        LEAST_BUSY,
        /** An empty one if there is any, and among those the one whose last customer of the class stayed least long. */
        QUICKEST_RESPONSE,
        /** The same by that customer's service. */
        QUICKEST_SERVICE;

        /** Whether it goes by what happened before, and not by the present alone. */
        public boolean remembers() {
            return this == FEWEST_KNOWN || this == QUICKEST_RESPONSE || this == QUICKEST_SERVICE;
        }

        /** Whether it takes the best destination, with room or not. */
        public boolean compares() {
            return compareTo(FEWEST) >= 0;
        }
    }

    /** What becomes of a customer who finds no room. */
    public enum IfFull {
        LOSE,
        /** It is served again, and draws its route again. */
        BLOCK,
        /** It keeps its server and its destination, and the longest blocked enters first. */
        WAIT
    }

    /** A sure route for all to one queue, with losses. */
    public static RouteSpec to(int queue) {
        return new RouteSpec(
                CustomerNetwork.ANY_CLASS,
                LengthFunction.constant(1),
                List.of(Destination.queue(queue)),
                Choice.FIRST,
                List.of(),
                CustomerNetwork.ANY_CLASS,
                IfFull.LOSE);
    }

    /** Whether probabilities that add up to this are meant to be all. Rounding must leave no gap for a closed customer. */
    public static boolean isWhole(double probability) {
        return probability > 1 - 1e-14;
    }

    public boolean isFor(int someClass) {
        return customerClass == CustomerNetwork.ANY_CLASS || customerClass == someClass;
    }

    public int classAfter(int before) {
        return becomes == CustomerNetwork.ANY_CLASS ? before : becomes;
    }
}
