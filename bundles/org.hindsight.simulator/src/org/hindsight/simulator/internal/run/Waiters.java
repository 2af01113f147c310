package org.hindsight.simulator.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.State;
import org.hindsight.simulator.internal.network.RouteSpec;

/**
 * Customers who wait for room further on. Those with the same route, pick and class can move under the same condition, so
 * they stand in one group, and only its first need be asked.
 */
final class Waiters {
    /** Who takes freed room first. Among equals it is the one who has waited longest. */
    enum Precedence {
        BLOCKED,
        OUTSIDE,
        /** The next customer of an unlimited source, or a closed one who has not yet found room at its start. */
        SUPPLY
    }

    /** The room of a queue or a region, and the groups that wait for it. */
    static final class Room {
        private Group[] groups = {};
        private int waiting;
        private boolean freed;
    }

    record Waiter(Customer customer, Origin origin, long turn) {}

    record Key(Route route, int pick, int customerClass, Precedence precedence) {
        boolean is(int somePick, int someClass, Precedence somePrecedence) {
            return pick == somePick && customerClass == someClass && precedence == somePrecedence;
        }
    }

    /**
     * Waiters in the order in which they came.
     *
     * @param priority that of their class in a line that goes by it, and otherwise 0
     */
    record Group(Key key, int priority, Deque<Waiter> members, Room[] rooms) {
        int classAfter() {
            return key.route.spec.classAfter(key.customerClass);
        }
    }

    private static final Comparator<Group> LONGEST_FIRST = Comparator.<Group, Precedence>comparing(
                    group -> group.key.precedence)
            .thenComparingInt(Group::priority)
            .thenComparingLong(group -> group.members.getFirst().turn);

    private final Map<Key, Group> groups = new HashMap<>();
    private final List<Room> freed = new ArrayList<>();
    private boolean settled = true;
    private long turns;

    void add(Customer customer, Origin origin, Route route, int pick, Precedence precedence) {
        Group group = route.lastGroup;
        if (group == null || !group.key.is(pick, customer.customerClass, precedence)) {
            group = groups.computeIfAbsent(new Key(route, pick, customer.customerClass, precedence), Waiters::newGroup);
            route.lastGroup = group;
        }
        group.members.addLast(new Waiter(customer, origin, turns++));
        for (Room room : group.rooms) {
            room.waiting++;
            if (precedence == Precedence.SUPPLY) {
                free(room);
            }
        }
    }

    private static Group newGroup(Key key) {
        Room[] rooms = key.route
                .stations(key.pick)
                .flatMap(station -> Stream.concat(
                        Stream.of(station.room), Arrays.stream(station.regions).map(region -> region.room)))
                .distinct()
                .toArray(Room[]::new);
        Group group = new Group(
                key,
                key.precedence == Precedence.OUTSIDE ? key.route.priorityOutside(key.customerClass, key.pick) : 0,
                new ArrayDeque<>(),
                rooms);
        for (Room room : rooms) {
            room.groups = Arrays.copyOf(room.groups, room.groups.length + 1);
            room.groups[room.groups.length - 1] = group;
        }
        return group;
    }

    void free(Room room) {
        if (room.waiting > 0 && !room.freed) {
            room.freed = true;
            freed.add(room);
            settled = false;
        }
    }

    boolean isSettled() {
        return settled;
    }

    /** Moves the one who has the best claim to the room that was freed, if anyone can move. */
    void moveNext() {
        Group best = null;
        for (int position = freed.size() - 1; position >= 0; position--) {
            Group first = firstWhoCanMove(freed.get(position));
            if (first == null) {
                freed.remove(position).freed = false;
            } else if (best == null || LONGEST_FIRST.compare(first, best) < 0) {
                best = first;
            }
        }
        settled = freed.isEmpty();
        if (best != null) {
            move(best);
        }
    }

    private static Group firstWhoCanMove(Room room) {
        Group first = null;
        for (Group group : room.groups) {
            if (!group.members.isEmpty()
                    && (first == null || LONGEST_FIRST.compare(group, first) < 0)
                    && canMove(group)) {
                first = group;
            }
        }
        return first;
    }

    private static boolean canMove(Group group) {
        Key key = group.key;
        Origin origin = group.members.getFirst().origin;
        origin.occupy(key.customerClass, -1);
        boolean hasRoom = key.route.hasRoom(group.classAfter(), key.pick);
        origin.occupy(key.customerClass, 1);
        return hasRoom
                || key.precedence == Precedence.OUTSIDE
                        && key.route.spec.ifFull() == RouteSpec.IfFull.LOSE
                        && !key.route.isHeldOutside(group.classAfter(), key.pick);
    }

    private static void move(Group group) {
        Key key = group.key;
        Waiter waiter = group.members.removeFirst();
        for (Room room : group.rooms) {
            room.waiting--;
        }
        waiter.origin.occupy(key.customerClass, -1);
        waiter.origin.unblock(waiter.customer);
        if (key.precedence == Precedence.BLOCKED && key.route.freesPlace) {
            waiter.origin.freePlaces(-1);
        }
        if (key.route.hasRoom(group.classAfter(), key.pick)) {
            key.route.admit(waiter.customer, waiter.origin, key.pick);
        } else {
            key.route.lose(waiter.customer, waiter.origin, key.pick);
        }
    }

    /** The groups that have members. */
    List<Group> groups() {
        return groups.values().stream()
                .filter(group -> !group.members.isEmpty())
                .sorted(LONGEST_FIRST)
                .toList();
    }

    void describe(State state) {
        record Standing(Key key, Waiter waiter) {}
        groups.values().stream()
                .flatMap(group -> group.members.stream().map(waiter -> new Standing(group.key, waiter)))
                .sorted(Comparator.<Standing, Precedence>comparing(standing -> standing.key.precedence)
                        .thenComparingLong(standing -> standing.waiter.turn))
                .forEachOrdered(standing -> {
                    state.add(standing.key.route.number);
                    state.add(standing.key.pick);
                    state.add(standing.key.precedence.ordinal());
                    standing.waiter.customer.describe(state);
                });
    }
}
