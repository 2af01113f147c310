package org.hindsight.analysis.internal.chain.rules;

import org.hindsight.simulator.internal.network.QueueSpec;

/** The rules within a queue: who starts, who waits, who is displaced, and what becomes of a server. */
final class Service {
    private final State state;
    private final Draws draws;
    private final Journal journal;

    Service(State state, Draws draws, Journal journal) {
        this.state = state;
        this.draws = draws;
        this.journal = journal;
    }

    /** Lets in a bare customer for whom there is room. */
    void admit(Station station, long customer) {
        int queue = station.number;
        int customerClass = Token.CLASS.of(customer);
        journal.note(Journal.Happening.ADMITTED, queue, customerClass, state.lengths[queue]);
        if (state.taken[queue] == station.seats && outranksOneInService(station, customer)) {
            displace(station);
        }
        if (state.taken[queue] < station.seats) {
            state.occupy(queue, customer, 1);
            start(station, customer);
        } else {
            journal.note(Journal.Happening.DELAYED, queue, customerClass, 1);
            long waiting = station.veil == null ? customer : station.veil.cover();
            state.occupy(queue, waiting, 1);
            state.lines[queue].add(Token.SIDE.set(waiting, station.patienceOf(waiting) == null ? 0 : 1), 1);
        }
    }

    private void start(Station station, long customer) {
        int queue = station.number;
        int age = station.ages() ? Token.SIDE.of(state.idle[queue].take(0)) : 0;
        state.taken[queue]++;
        state.served[queue].add(Token.SIDE.set(customer, age), 1);
    }

    /** Goes on with one who has kept its server, after a repair or a service in vain. */
    void resume(Station station, long customer) {
        Row line = state.lines[station.number];
        state.served[station.number].add(customer, 1);
        if (line.size() > 0 && outranksOneInService(station, line.token(0))) {
            displace(station);
            start(station, line.take(0));
        }
    }

    private boolean outranksOneInService(Station station, long customer) {
        Row served = state.served[station.number];
        return station.displaces
                && served.size() > 0
                && station.priorityOf(customer) < station.priorityOf(served.token(served.runs() - 1));
    }

    private void displace(Station station) {
        Row served = state.served[station.number];
        long displaced = served.take(served.runs() - 1);
        free(station, displaced);
        state.lines[station.number].addInFront(Token.SIDE.set(displaced, 0));
    }

    private void free(Station station, long customer) {
        state.taken[station.number]--;
        if (station.ages()) {
            state.idle[station.number].add(Token.SIDE.set(0, Token.SIDE.of(customer)), 1);
        }
    }

    /** One whose service is over, and whose place has been given back, leaves its server to the next. */
    void vacate(Station station, long customer) {
        journal.note(Journal.Happening.COMPLETED, station.number, Token.CLASS.of(customer), 1);
        free(station, customer);
        Row line = state.lines[station.number];
        if (line.size() > 0) {
            start(station, leaveLine(station, nextRun(station, line)));
        }
    }

    /** Takes one out of a run of the line. It keeps its place in the queue. */
    long leaveLine(Station station, int run) {
        long waiting = state.lines[station.number].take(run);
        if (station.veil == null) {
            return waiting;
        }
        long customer = station.veil.lift(draws);
        state.occupy(station.number, waiting, -1);
        state.occupy(station.number, customer, 1);
        return customer;
    }

    private int nextRun(Station station, Row line) {
        if (station.spec.order() == QueueSpec.Order.RANDOM) {
            int run = draws.among(line.runs());
            draws.weigh((double) line.count(run) / line.size());
            return run;
        }
        return station.spec.order() == QueueSpec.Order.LAST_COME ? line.runs() - 1 : 0;
    }

    /** Takes out the last in line for an event, or else one of those in service, who are then all alike. */
    void withdraw(Station station) {
        Row line = state.lines[station.number];
        boolean waits = line.size() > 0;
        long customer = waits ? line.take(line.runs() - 1) : state.served[station.number].take(0);
        state.occupy(station.number, customer, -1);
        if (waits) {
            journal.note(Journal.Happening.COMPLETED, station.number, Token.CLASS.of(customer), 1);
        } else {
            vacate(station, customer);
        }
    }
}
