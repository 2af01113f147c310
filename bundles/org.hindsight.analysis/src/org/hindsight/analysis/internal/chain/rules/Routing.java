package org.hindsight.analysis.internal.chain.rules;

import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.network.RouteSpec;

/** The rules between queues: routes, forks and joins, and those who wait for room. */
final class Routing {
    /** Far more than any chain within the limits has in one transition, unless customers go round in no time. */
    private static final int MOST_HAPPENINGS = 8_000_000;

    private static final int MOST_JOINS_IN_A_ROW = 200;

    private final Floor floor;
    private final State state;
    private final Draws draws;
    private final Journal journal;
    private final Service service;
    private final Room room;
    private int joinsInARow;

    Routing(State state, Draws draws, Journal journal, Service service) {
        this.state = state;
        this.draws = draws;
        this.journal = journal;
        this.service = service;
        floor = state.floor;
        room = new Room(state);
    }

    /** A source sends a customer. */
    void arrive(int source) {
        int customerClass = floor.network.sources().get(source).customerClass();
        Exit exit = floor.fromSources[source].draw(customerClass, state.lengths, draws);
        if (exit != null) {
            send(Token.newcomer(customerClass), Way.SOURCE, pick(exit));
        }
    }

    /** Puts the next customer of an unlimited source at the door. */
    void supply(int source) {
        int customerClass = floor.network.sources().get(source).customerClass();
        Exit exit = floor.fromSources[source].drawSome(customerClass, state.lengths, draws);
        await(Token.newcomer(customerClass), pick(exit).stayingWay());
    }

    /** Puts a member of a closed class at its start, or at the door. */
    void populate(int customerClass) {
        long member = Token.newcomer(customerClass);
        Target start =
                floor.wayOf(Token.STAGE.set(member, floor.doors[customerClass])).target();
        if (room.choose(start, customerClass) == Room.NONE) {
            await(member, floor.doors[customerClass]);
        } else {
            enter(member, start.destinations().get(0));
        }
    }

    /** A service has ended, and its customer is in no row. */
    void finish(Station station, long customer) {
        state.occupy(station.number, customer, -1);
        Exit exit = floor.fromQueues[station.number].draw(Token.CLASS.of(customer), state.lengths, draws);
        if (exit == null) {
            service.vacate(station, customer);
            leave(customer, true);
        } else {
            send(customer, station.number, pick(exit));
        }
    }

    private Exit.Pick pick(Exit exit) {
        int count = exit.picks().size();
        if (exit.turn() < 0) {
            return exit.picks().get(draws.evenlyAmong(count));
        }
        int turn = state.dials[exit.turn()];
        state.dials[exit.turn()] = (turn + 1) % count;
        return exit.picks().get(turn);
    }

    /** @param origin as in {@link Way}; the customer's place there has been given back */
    private void send(long customer, int origin, Exit.Pick pick) {
        Target target = pick.target();
        int classAfter = target.classAfter(customer);
        int position = room.choose(target, classAfter);
        if (position != Room.NONE) {
            deliver(setOut(customer, origin, classAfter), target, position);
        } else if (room.keepsOutside(target, classAfter)) {
            await(setOut(customer, origin, classAfter), pick.outsideWay());
        } else if (target.ifFull() == RouteSpec.IfFull.LOSE || room.isShutOut(target, classAfter)) {
            lose(customer, origin, target);
        } else {
            if (origin >= 0) {
                state.occupy(origin, customer, 1);
                journal.note(Journal.Happening.HELD, origin, Token.CLASS.of(customer), 1);
            }
            if (target.ifFull() == RouteSpec.IfFull.WAIT) {
                await(customer, pick.stayingWay());
            } else {
                service.resume(floor.stations[origin], Token.STAGE.set(customer, 0));
            }
        }
    }

    private void await(long customer, int way) {
        state.waiters.add(Token.STAGE.set(customer, way), 1);
    }

    /** The bare customer, once it has left its origin. */
    private long setOut(long customer, int origin, int classAfter) {
        if (origin == Way.SOURCE) {
            journal.note(Journal.Happening.ENTERED, 0, classAfter, 1);
            return Token.newcomer(classAfter);
        }
        if (origin >= 0) {
            service.vacate(floor.stations[origin], customer);
            if (floor.startOf(customer) == origin) {
                journal.note(Journal.Happening.ENTERED, 0, Token.ENTRY.of(customer), 1);
            }
        }
        return Token.CLASS.set(Token.bare(customer), classAfter);
    }

    private void lose(long customer, int origin, Target target) {
        int classAfter = target.classAfter(customer);
        int refusing =
                target.destinations().get(room.lastWithout(target, classAfter)).position();
        journal.note(Journal.Happening.REFUSED, refusing, classAfter, 1);
        if (origin >= 0) {
            service.vacate(floor.stations[origin], customer);
        }
        leave(Token.CLASS.set(customer, classAfter), false);
    }

    private void deliver(long customer, Target target, int position) {
        if (!target.isFork()) {
            enter(customer, target.destinations().get(position));
            return;
        }
        int family = state.families.begin(customer, target.destinations().size());
        long task = Token.FAMILY.set(Token.CLASS.set(0, Token.CLASS.of(customer)), family);
        // The queues have had room for their tasks, which a customer who goes on from a join must not take first.
        for (RouteSpec.Destination to : target.destinations()) {
            if (!to.isJoin()) {
                enter(task, to);
            }
        }
        for (RouteSpec.Destination to : target.destinations()) {
            if (to.isJoin()) {
                enter(task, to);
            }
        }
    }

    private void enter(long customer, RouteSpec.Destination to) {
        if (to.isJoin()) {
            reachJoin(customer, to.position());
            return;
        }
        if (floor.startOf(customer) == to.position()) {
            journal.note(Journal.Happening.SERVED, 0, Token.ENTRY.of(customer), 1);
        }
        service.admit(floor.stations[to.position()], customer);
    }

    private void reachJoin(long customer, int join) {
        Families families = state.families;
        int family = Token.FAMILY.of(customer);
        if (family == Families.NONE) {
            passJoin(customer, join);
        } else if (families.isWaiting(family)) {
            if (families.join(family, floor.network.joins().get(join).needs())) {
                passJoin(families.release(family), join);
            } else {
                endIfLastTask(family);
            }
        }
    }

    private void passJoin(long customer, int join) {
        if (++joinsInARow > MOST_JOINS_IN_A_ROW) {
            throw new TooLargeException("a customer can pass over %d joins while no time passes", MOST_JOINS_IN_A_ROW);
        }
        Exit exit = floor.fromJoins[join].draw(Token.CLASS.of(customer), state.lengths, draws);
        if (exit == null) {
            leave(customer, true);
        } else {
            send(customer, Way.NOWHERE, pick(exit));
        }
        joinsInARow--;
    }

    /** A customer or a task leaves the network. */
    void leave(long customer, boolean served) {
        int family = Token.FAMILY.of(customer);
        if (floor.startOf(customer) >= 0) {
            throw new UnsuitableModelException(
                    "there is no steady state: customers of the closed class '"
                            + floor.network
                                    .classes()
                                    .get(Token.ENTRY.of(customer))
                                    .name() + "' can " + (served ? "leave" : "be lost") + ", as at "
                            + Floor.describe(floor.network, queue -> state.lengths[queue]),
                    "let their routes add up to 1 and wait for room, and give them no patience");
        } else if (family == Families.NONE) {
            journal.note(served ? Journal.Happening.SERVED : Journal.Happening.LOST, 0, Token.CLASS.of(customer), 1);
        } else if (state.families.isWaiting(family)) {
            state.families.end(family, served);
            endIfLastTask(family);
        }
    }

    private void endIfLastTask(int family) {
        if (!state.families.hasTasks(family)) {
            leave(state.families.release(family), state.families.allLeftServed(family));
        }
    }

    /** Moves those who wait for room, the best claim first, for as long as any can move. */
    void settle() {
        int run = 0;
        while (run < state.waiters.runs()) {
            run = moves(run) ? 0 : run + 1;
            if (journal.size() > MOST_HAPPENINGS) {
                throw new TooLargeException("millions of customers can move while no time passes");
            }
        }
    }

    private boolean moves(int run) {
        long customer = state.waiters.token(run);
        Way way = floor.wayOf(customer);
        Target target = way.target();
        int classAfter = target.classAfter(customer);
        holdPlace(way, customer, -1);
        int position = room.choose(target, classAfter);
        if (position != Room.NONE) {
            state.waiters.take(run);
            if (way.source() >= 0) {
                supply(way.source());
            }
            deliver(setOut(customer, way.origin(), classAfter), target, position);
            return true;
        }
        if (way.claim() == Way.Claim.OUTSIDE
                && target.ifFull() == RouteSpec.IfFull.LOSE
                && !room.keepsOutside(target, classAfter)) {
            lose(state.waiters.take(run), way.origin(), target);
            return true;
        }
        holdPlace(way, customer, 1);
        return false;
    }

    private void holdPlace(Way way, long customer, int change) {
        if (way.origin() >= 0) {
            state.occupy(way.origin(), customer, change);
        }
    }
}
