package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Family;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RouteSpec;

/** Takes a customer to a place with room, or decides what becomes of one who finds none. */
final class Route {
    /** In place of the position of a destination that was picked blindly: any of them will do. */
    static final int ANY = -1;

    private static final int NO_ROOM = -1;

    final RouteSpec spec;
    final int number;
    final Place[] places;
    private final Shared shared;
    private final Draws.Site site;

    /** The one place of a route that has no choice to make, or else null. */
    private Place only;

    private final int becomes;
    final boolean freesPlace;

    /** Each is null unless the route is of that kind. */
    final Comparison comparison;

    Scatter scatter;

    /** The queue that it leads out of, if any. */
    Station home;

    /** For a fork, how many of its tasks enter each region. */
    private final Map<Region, Integer> tasksByRegion;

    /** Whose turn it is under round robin. */
    int pointer;

    /** The group in which its last waiter stood, which is nearly always that of the next. */
    Waiters.Group lastGroup;

    /** @param number the same in all runs of a network */
    Route(Shared shared, RouteSpec spec, int number) {
        this.shared = shared;
        this.spec = spec;
        this.number = number;
        places = new Place[spec.destinations().size()];
        site = shared.draws.newSite();
        becomes = spec.becomes();
        freesPlace = spec.freesPlace();
        comparison = spec.choice().compares() ? new Comparison(shared, spec, places) : null;
        tasksByRegion = isFork() ? new LinkedHashMap<>() : Map.of();
    }

    void connect(Function<RouteSpec.Destination, Place> placeOf) {
        for (int position = 0; position < places.length; position++) {
            places[position] = placeOf.apply(spec.destinations().get(position));
        }
        only = places.length == 1 && !isFork() ? places[0] : null;
        if (isFork()) {
            stations(ANY)
                    .flatMap(station -> Arrays.stream(station.regions))
                    .forEach(region -> tasksByRegion.merge(region, 1, Integer::sum));
        }
    }

    private int classAfter(Customer customer) {
        return becomes == CustomerNetwork.ANY_CLASS ? customer.customerClass : becomes;
    }

    /** For a customer who is about to leave. */
    double probability(int customerClass) {
        List<Double> table = spec.details().byOwnClass();
        return table.isEmpty()
                ? spec.probability().valueAt(shared.lengths)
                : table.get(Math.min(home.records.present(customerClass), table.size()) - 1);
    }

    boolean isFork() {
        return spec.choice() == RouteSpec.Choice.ALL;
    }

    /** The queues that a customer with this pick could enter. */
    Stream<Station> stations(int pick) {
        return (pick == ANY ? Arrays.stream(places) : Stream.of(places[pick]))
                .filter(Station.class::isInstance)
                .map(Station.class::cast);
    }

    /** Sends on a customer whose room at its origin has been given up. */
    void send(Customer customer, Origin origin) {
        int classAfter = classAfter(customer);
        if (only != null && only.hasRoom(classAfter)) {
            leave(customer, origin);
            only.enter(customer);
            return;
        }
        if (scatter != null) {
            scatter.send(customer, origin, classAfter);
            return;
        }
        int pick = pick(classAfter);
        int position = choose(classAfter, pick);
        if (position == NO_ROOM) {
            findNoRoom(customer, origin, pick);
        } else {
            leave(customer, origin);
            deliver(customer, position);
        }
    }

    /** The destination that is taken whatever its room, or {@link #ANY}. */
    int pick(int classAfter) {
        return switch (spec.choice()) {
            case ROUND_ROBIN -> {
                int inTurn = pointer;
                pointer = inTurn + 1 == places.length ? 0 : inTurn + 1;
                yield inTurn;
            }
            case RANDOM -> (int) (shared.draws.at(site).nextDouble() * places.length);
            case FIRST, SHORTEST, INDEX, ALL -> ANY;
            default -> comparison.pick(classAfter, shared.draws.at(site));
        };
    }

    boolean hasRoom(int classAfter, int pick) {
        return choose(classAfter, pick) != NO_ROOM;
    }

    private int choose(int classAfter, int pick) {
        if (pick != ANY) {
            return places[pick].hasRoom(classAfter) ? pick : NO_ROOM;
        }
        if (isFork()) {
            return allHaveRoom(classAfter) ? 0 : NO_ROOM;
        }
        int best = NO_ROOM;
        double lowest = 0;
        for (int position = 0; position < places.length; position++) {
            if (places[position].hasRoom(classAfter)) {
                if (spec.choice() == RouteSpec.Choice.FIRST) {
                    return position;
                }
                double rank = rank(position);
                if (best == NO_ROOM || rank < lowest) {
                    best = position;
                    lowest = rank;
                }
            }
        }
        return best;
    }

    private double rank(int position) {
        int length = places[position].length();
        if (spec.choice() == RouteSpec.Choice.SHORTEST) {
            return length;
        }
        List<Double> table = spec.indexTables().get(position);
        return table.get(Math.min(length, table.size() - 1));
    }

    private boolean allHaveRoom(int classAfter) {
        for (Place place : places) {
            if (!place.hasRoom(classAfter)) {
                return false;
            }
        }
        return tasksByRegion.isEmpty() || tasksByRegion.keySet().stream().noneMatch(region -> bars(region, classAfter));
    }

    /** Whether a region around a destination lacks room. */
    boolean bars(Region region, int classAfter) {
        return !region.fits(classAfter, tasksByRegion.getOrDefault(region, 1));
    }

    private void leave(Customer customer, Origin origin) {
        origin.release(customer);
        customer.customerClass = classAfter(customer);
        shared.ledger.setOut(customer);
    }

    /** Moves a customer who has waited, and for whom there is now room. */
    void admit(Customer customer, Origin origin, int pick) {
        leave(customer, origin);
        deliver(customer, choose(customer.customerClass, pick));
    }

    private void deliver(Customer customer, int position) {
        if (!isFork()) {
            places[position].enter(customer);
            return;
        }
        int taskClass = customer.customerClass;
        Family family = new Family(customer, places.length);
        // Queues come first, since a join may send the customer on into their room.
        for (Place place : places) {
            if (place instanceof Station) {
                place.enter(newTask(family, taskClass));
            }
        }
        for (Place place : places) {
            if (place instanceof Join) {
                place.enter(newTask(family, taskClass));
            }
        }
    }

    private Customer newTask(Family family, int taskClass) {
        Customer task = shared.ledger.newCustomer(taskClass);
        task.family = family;
        return task;
    }

    private void findNoRoom(Customer customer, Origin origin, int pick) {
        int classAfter = classAfter(customer);
        boolean anyRegion = !shared.network.regions().isEmpty();
        if (anyRegion && isHeldOutside(classAfter, pick)) {
            leave(customer, origin);
            shared.waiters.add(customer, new Outside(shared, customer), this, pick, Waiters.Precedence.OUTSIDE);
        } else if (spec.ifFull() == RouteSpec.IfFull.LOSE || anyRegion && isBarredEverywhere(classAfter, pick)) {
            lose(customer, origin, pick);
        } else {
            origin.occupy(customer.customerClass, 1);
            if (spec.ifFull() == RouteSpec.IfFull.BLOCK) {
                origin.serveAgain(customer);
            } else {
                origin.block(customer);
                if (freesPlace) {
                    origin.freePlaces(1);
                }
                shared.waiters.add(customer, origin, this, pick, Waiters.Precedence.BLOCKED);
            }
        }
    }

    /** Whether a region that makes customers wait bars one of the destinations. */
    boolean isHeldOutside(int classAfter, int pick) {
        return stations(pick)
                .flatMap(station -> Arrays.stream(station.regions))
                .anyMatch(region -> region.spec.waits(classAfter) && bars(region, classAfter));
    }

    int priorityOutside(int customerClass, int pick) {
        return stations(pick)
                        .flatMap(station -> Arrays.stream(station.regions))
                        .anyMatch(region -> region.spec.heedsPriority())
                ? shared.network.classes().get(customerClass).priority()
                : 0;
    }

    private boolean isBarredEverywhere(int classAfter, int pick) {
        Predicate<Station> barred = station -> isBarredByRegion(station, classAfter);
        return isFork() ? stations(pick).anyMatch(barred) : stations(pick).allMatch(barred);
    }

    private boolean isBarredByRegion(Station station, int classAfter) {
        return Arrays.stream(station.regions).anyMatch(region -> bars(region, classAfter));
    }

    void lose(Customer customer, Origin origin, int pick) {
        int classAfter = classAfter(customer);
        int position = pick == ANY ? places.length - 1 : pick;
        while (isFork()
                && !(places[position] instanceof Station station
                        && (!station.hasRoom(classAfter) || isBarredByRegion(station, classAfter)))) {
            position--;
        }
        ((Station) places[position]).refuse(classAfter, 1);
        origin.release(customer);
        customer.customerClass = classAfter;
        shared.ledger.leave(customer, false);
    }
}
