package org.hindsight.simulator.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;

/** What the capacities of queues and regions allow. Each "may" is true wherever the opposite cannot be shown. */
final class Room {
    private final CustomerNetwork network;
    private final List<List<Integer>> regionsAround = new ArrayList<>();
    private final int[] most;
    private final int[] empty;

    Room(CustomerNetwork network) {
        this.network = network;
        most = network.queues().stream()
                .mapToInt(queue -> (int) Math.min(
                        CustomerNetwork.UNLIMITED,
                        queue.capacity() + (queue.overfills() && queue.capacity() > 0 ? (long) queue.servers() : 0)))
                .toArray();
        empty = new int[most.length];
        network.queues().forEach(queue -> regionsAround.add(new ArrayList<>()));
        for (int region = 0; region < network.regions().size(); region++) {
            for (int queue : region(region).queues()) {
                regionsAround.get(queue).add(region);
                most[queue] = Math.min(most[queue], region(region).most());
            }
        }
    }

    static boolean isLimit(int capacity) {
        return capacity != CustomerNetwork.UNLIMITED;
    }

    RegionSpec region(int region) {
        return network.regions().get(region);
    }

    List<Integer> regionsAround(int queue) {
        return regionsAround.get(queue);
    }

    int capacity(int queue) {
        return network.queues().get(queue).capacity();
    }

    /** The most customers that the queue and its regions let it hold. */
    int most(int queue) {
        return most[queue];
    }

    int most(int queue, int customerClass) {
        int limit = most[queue];
        for (int region : regionsAround(queue)) {
            limit = Math.min(limit, region(region).most(customerClass));
        }
        return limit;
    }

    /** Over all states. */
    Range range(LengthFunction function) {
        if (function.isConstant()) {
            return new Range(function.value(), function.value());
        }
        Range range = function.function() instanceof RangedFunction ranged
                ? ranged.rangeOver(empty, most)
                : Range.NOT_NEGATIVE;
        return new Range(Math.max(0, range.low()), Math.max(0, range.high()));
    }

    /** Over the states in which this queue holds at least so many. */
    Range range(LengthFunction function, int queue, int leastLength) {
        empty[queue] = Math.min(leastLength, most[queue]);
        Range range = range(function);
        empty[queue] = 0;
        return range;
    }

    /** False where a customer is always turned away. One who must wait outside a region is not. */
    boolean mayEnter(Move move, Destination destination) {
        return destination.isJoin()
                || capacity(destination.position()) > 0
                        && regionsAround(destination.position()).stream()
                                .map(this::region)
                                .noneMatch(region ->
                                        !region.waits(move.classAfter()) && region.most(move.classAfter()) == 0);
    }

    /** Whether one whom its regions let in may find it full. */
    boolean mayBeFull(int queue) {
        return isLimit(capacity(queue))
                && regionsAround(queue).stream()
                        .allMatch(region -> region(region).most() > capacity(queue));
    }

    boolean mayFindFull(Move move, Destination destination) {
        return !destination.isJoin() && destination.position() != move.origin() && mayBeFull(destination.position());
    }

    /** The regions in which the move needs a place that it did not have. */
    Stream<Integer> barriers(Move move, Destination destination) {
        return destination.isJoin()
                ? Stream.empty()
                : regionsAround(destination.position()).stream()
                        .filter(region -> isLimit(region(region).capacity()) && needsMorePlaces(move, region)
                                || needsPlaceOfClass(move, region));
    }

    boolean enters(Move move, int region) {
        return move.origin() == Move.NO_QUEUE || !regionsAround(move.origin()).contains(region);
    }

    private boolean needsMorePlaces(Move move, int region) {
        List<Integer> sizes = region(region).sizes();
        return sizes.get(move.classAfter()) > (enters(move, region) ? 0 : sizes.get(move.classBefore()));
    }

    boolean needsPlaceOfClass(Move move, int region) {
        return region(region).sizes().get(move.classAfter()) > 0
                && isLimit(region(region).classCapacities().get(move.classAfter()))
                && (enters(move, region) || move.classAfter() != move.classBefore());
    }

    boolean mayLackRoom(Move move, Destination destination) {
        return mayFindFull(move, destination)
                || barriers(move, destination).findAny().isPresent();
    }

    boolean mayBeLostAt(Move move, Destination destination) {
        return move.route().ifFull() == RouteSpec.IfFull.LOSE && mayFindFull(move, destination)
                || barriers(move, destination)
                        .anyMatch(region -> !region(region).waits(move.classAfter()));
    }

    boolean mayBeLost(Move move) {
        return mayBeStopped(move, destination -> mayBeLostAt(move, destination));
    }

    /** Whether the route's block or wait may apply. */
    boolean mayBeHeld(Move move) {
        return move.route().ifFull() != RouteSpec.IfFull.LOSE
                && (move.route().scatter().isPresent()
                        || mayBeStopped(
                                move,
                                destination -> move.seeksRoom() && !mayEnter(move, destination)
                                        || mayFindFull(move, destination)));
    }

    boolean mayWaitOutside(Move move) {
        return mayBeStopped(move, destination -> barriers(move, destination)
                .anyMatch(region -> region(region).waits(move.classAfter())));
    }

    private boolean mayBeStopped(Move move, Predicate<Destination> stops) {
        List<Destination> destinations = move.route().destinations();
        return destinations.stream().anyMatch(stops)
                && (!move.seeksRoom() || destinations.stream().allMatch(destination -> mayLackRoom(move, destination)));
    }
}
