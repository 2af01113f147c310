package org.hindsight.testing.customers;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;

/** Where one passage could go in a state that does not hold its customer. */
final class Room {
    private final CustomerNetwork network;
    private final State state;
    private final RouteSpec route;
    private final List<Destination> destinations;
    private final int customerClass;
    private final boolean isOutside;

    Room(Step step, Passage passage) {
        network = step.model.network();
        state = step.state;
        route = step.routes.get(passage.route());
        destinations = passage.destinations();
        isOutside = passage.place() == Passage.Place.OUTSIDE_REGION;
        customerClass = route.classAfter(passage.customer().customerClass());
    }

    /** Where it goes; empty if it cannot. */
    List<Destination> taken() {
        if (route.choice() == Choice.ALL) {
            return withoutRoom().isEmpty() ? destinations : List.of();
        }
        int best = Customer.NONE;
        for (int position = 0; position < destinations.size(); position++) {
            if (hasRoom(position) && (best == Customer.NONE || index(position) < index(best))) {
                best = position;
            }
        }
        return best == Customer.NONE ? List.of() : List.of(destinations.get(best));
    }

    /** The queue at which a refusal counts. */
    int refuser() {
        List<Integer> full = withoutRoom();
        return destinations.get(full.get(full.size() - 1)).position();
    }

    boolean isBarredBy(int region) {
        return IntStream.range(0, destinations.size())
                .anyMatch(position -> bars(network.regions().get(region), position));
    }

    OptionalInt regionToWaitFor() {
        return IntStream.range(0, network.regions().size())
                .filter(region -> network.regions().get(region).waits() && isBarredBy(region))
                .findFirst();
    }

    /** Whether one who cannot go, and has no region to wait for, is lost. */
    boolean loses() {
        return route.ifFull() == RouteSpec.IfFull.LOSE
                || !isOutside
                        && withoutRoom().stream().allMatch(position -> network.regions().stream()
                                .anyMatch(region -> bars(region, position)));
    }

    private double index(int position) {
        Destination destination = destinations.get(position);
        int length = destination.isJoin() ? 0 : state.length(destination.position());
        return switch (route.choice()) {
            case SHORTEST -> length;
            case INDEX -> {
                List<Double> table = route.indexTables().get(position);
                yield table.get(Math.min(length, table.size() - 1));
            }
            default -> 0;
        };
    }

    private List<Integer> withoutRoom() {
        return IntStream.range(0, destinations.size())
                .filter(position -> !hasRoom(position))
                .boxed()
                .toList();
    }

    private boolean hasRoom(int position) {
        Destination destination = destinations.get(position);
        if (destination.isJoin()) {
            return true;
        }
        int queue = destination.position();
        return state.length(queue) + tasksBefore(position, queue)
                        < network.queues().get(queue).capacity()
                && network.regions().stream().noneMatch(region -> bars(region, position));
    }

    private boolean bars(RegionSpec region, int position) {
        Destination destination = destinations.get(position);
        if (destination.isJoin() || !region.queues().contains(destination.position())) {
            return false;
        }
        int all = 0;
        int own = 0;
        for (int queue : region.queues()) {
            all += state.length(queue) + tasksBefore(position, queue);
            own += state.length(queue, customerClass) + tasksBefore(position, queue);
        }
        return all >= region.capacity() || own >= region.classCapacities().get(customerClass);
    }

    /** The tasks of a fork that have taken room in the queue before the one at this position. */
    private int tasksBefore(int position, int queue) {
        return route.choice() == Choice.ALL
                ? Collections.frequency(destinations.subList(0, position), Destination.queue(queue))
                : 0;
    }
}
