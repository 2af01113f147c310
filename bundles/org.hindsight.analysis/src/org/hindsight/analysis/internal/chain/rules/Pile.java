package org.hindsight.analysis.internal.chain.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;

/** A place where customers may pile up without limit, so that a chain must be cut there. Closed customers do not count. */
public final class Pile {
    /** In place of a queue. */
    public static final int NO_QUEUE = -1;

    private final String name;
    private final int queue;
    private final int below;
    private final Function<State, Row> row;
    private final LongPredicate belongs;

    private Pile(Floor floor, String name, int queue, int below, Function<State, Row> row, LongPredicate belongs) {
        this.name = name;
        this.queue = queue;
        this.below = below;
        this.row = row;
        this.belongs = floor.network.closedPopulation() == 0 ? belongs : belongs.and(token -> floor.startOf(token) < 0);
    }

    public static List<Pile> of(Floor floor) {
        CustomerNetwork network = floor.network;
        List<Pile> piles = new ArrayList<>();
        if (network.sources().isEmpty() && network.events().isEmpty() && !network.forks()) {
            return piles;
        }
        for (Station station : floor.stations) {
            if (station.spec.capacity() == CustomerNetwork.UNLIMITED
                    && station.regions.stream().allMatch(region -> region.capacity() == CustomerNetwork.UNLIMITED)) {
                addQueue(floor, station, piles);
            }
        }
        List<String> regions = network.regions().stream()
                .filter(RegionSpec::waits)
                .map(RegionSpec::name)
                .toList();
        if (!regions.isEmpty()) {
            piles.add(new Pile(
                    floor,
                    "the line outside region '" + String.join("' or '", regions) + "'",
                    NO_QUEUE,
                    0,
                    state -> state.waiters,
                    token -> floor.wayOf(token).claim() == Way.Claim.OUTSIDE));
        }
        if (network.joins().stream()
                .flatMap(join -> join.routes().stream())
                .anyMatch(route -> route.ifFull() == RouteSpec.IfFull.WAIT)) {
            piles.add(new Pile(
                    floor,
                    "the line of those who wait for room after a join",
                    NO_QUEUE,
                    0,
                    state -> state.waiters,
                    token -> floor.wayOf(token).claim() == Way.Claim.BLOCKED
                            && floor.wayOf(token).origin() == Way.NOWHERE));
        }
        return piles;
    }

    private static void addQueue(Floor floor, Station station, List<Pile> piles) {
        int queue = station.number;
        String name = "queue '" + station.spec.name() + "'";
        int[] priorities = floor.network.classes().stream()
                .mapToInt(CustomerClass::priority)
                .distinct()
                .sorted()
                .toArray();
        if (station.seats == CustomerNetwork.UNLIMITED) {
            piles.add(new Pile(floor, name, queue, 0, null, token -> true));
        } else if (!station.ranks() || priorities.length == 1) {
            piles.add(new Pile(floor, name, queue, station.seats, state -> state.lines[queue], token -> true));
        } else {
            // A good priority has a short line, however long the others are.
            for (int priority : priorities) {
                String classes = floor.network.classes().stream()
                        .filter(each -> each.priority() == priority)
                        .map(CustomerClass::name)
                        .collect(Collectors.joining("' and '"));
                piles.add(new Pile(
                        floor,
                        "the line of class '" + classes + "' in " + name,
                        queue,
                        0,
                        state -> state.lines[queue],
                        token -> station.priorityOf(token) == priority));
            }
        }
    }

    /** As a message gives it. */
    public String name() {
        return name;
    }

    /** Or {@link #NO_QUEUE}. */
    public int queue() {
        return queue;
    }

    /** The customers in service that the named place holds beside the pile. */
    public int below() {
        return below;
    }

    public int heightIn(State state) {
        return row == null
                ? count(state.served[queue]) + count(state.interrupted[queue]) + heldIn(state)
                : count(row.apply(state));
    }

    /** Unlimited servers may all be held by customers who are blocked. */
    private int heldIn(State state) {
        int held = 0;
        for (int run = 0; run < state.waiters.runs(); run++) {
            long token = state.waiters.token(run);
            held += state.floor.wayOf(token).origin() == queue && belongs.test(token) ? state.waiters.count(run) : 0;
        }
        return held;
    }

    private int count(Row counted) {
        int height = 0;
        for (int run = 0; counted != null && run < counted.runs(); run++) {
            height += belongs.test(counted.token(run)) ? counted.count(run) : 0;
        }
        return height;
    }
}
