package org.hindsight.analysis.internal.chain.rules;

import java.util.function.LongConsumer;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Lists the transitions out of a state. It belongs to one thread. */
public final class Dynamics {
    /** The draws of an unlimited source that fills its queues at the start can fall in countless ways, of which these do. */
    private static final int MOST_STARTS = 256;

    private final Floor floor;
    private final State next;
    private final Draws draws = new Draws();
    private final Journal journal = new Journal();
    private final Service service;
    private final Routing routing;
    private final Visitor visitor;
    private State from;
    private long work;

    /** Takes one transition. The state and the journal are used again for the next. */
    public interface Visitor {
        void visit(State next, double rate, Journal journal);
    }

    public Dynamics(Floor floor, Visitor visitor) {
        this.floor = floor;
        this.visitor = visitor;
        next = new State(floor);
        service = new Service(next, draws, journal);
        routing = new Routing(next, draws, journal, service);
    }

    /** A count that grows with the time that all transitions so far have taken. */
    public long work() {
        return work;
    }

    /** Visits the states in which the network can start, as transitions from nowhere. Nothing else may be listed after it. */
    public void listStarts() {
        from = new State(floor);
        int starts = 0;
        do {
            play(1, this::begin);
        } while (draws.advance() && ++starts < MOST_STARTS);
    }

    private void begin() {
        for (Station station : floor.stations) {
            if (station.ages()) {
                next.idle[station.number].add(0, station.seats);
            }
        }
        for (int each = 0; each < floor.classes; each++) {
            for (int member = floor.network.classes().get(each).population(); member > 0; member--) {
                routing.populate(each);
            }
        }
        for (int source = 0; source < floor.intervals.length; source++) {
            if (floor.network.sources().get(source).arrivals() instanceof SourceSpec.Unlimited) {
                routing.supply(source);
                continue;
            }
            for (Exit exit : floor.fromSources[source].all()) {
                if (exit.turn() >= 0) {
                    next.dials[exit.turn()] = draws.evenlyAmong(exit.picks().size());
                }
            }
        }
    }

    /** @throws UnsuitableModelException if a rate or a probability has an impossible value there */
    public void listFrom(State state) {
        from = state;
        for (int source = 0; source < floor.intervals.length; source++) {
            listArrivals(source);
        }
        for (Station station : floor.stations) {
            if (from.served[station.number].size() > 0) {
                listServices(station);
            }
            listPatience(station);
            if (station.repair != null) {
                listBreakdowns(station);
            }
        }
        for (EventSpec event : floor.network.events()) {
            list(event.rate(), () -> new Firing(event, next).apply(service, journal));
        }
    }

    private void listArrivals(int source) {
        SourceSpec spec = floor.network.sources().get(source);
        if (spec.arrivals() instanceof SourceSpec.Poisson poisson) {
            list(rate(poisson.rate(), spec.name()), () -> routing.arrive(source));
        } else if (floor.intervals[source] != null) {
            list(floor.intervals[source].onward(from.dials[source]), () -> next.dials[source]++);
            list(floor.intervals[source].ending(from.dials[source]), () -> {
                next.dials[source] = 0;
                routing.arrive(source);
            });
        }
    }

    private void listServices(Station station) {
        Row before = from.served[station.number];
        Row after = next.served[station.number];
        double speed = from.effort(station)
                * (station.spec.service() instanceof QueueSpec.Rate given
                        ? rate(given.rate(), station.spec.name())
                        : 1);
        for (int each = 0; each < before.runs(); each++) {
            int run = each;
            int customerClass = Token.CLASS.of(before.token(run));
            Stages stages = station.services[customerClass];
            int stage = Token.STAGE.of(before.token(run));
            double together = before.count(run) * speed * station.weight(customerClass);
            list(together * stages.onward(stage), () -> advance(after, run, Token.STAGE));
            list(together * stages.ending(stage), () -> routing.finish(station, after.take(run)));
        }
    }

    private void listPatience(Station station) {
        Row before = from.lines[station.number];
        Row after = next.lines[station.number];
        for (int each = 0; each < before.runs(); each++) {
            int run = each;
            int stage = Token.SIDE.of(before.token(run)) - 1;
            if (stage >= 0) {
                Stages stages = station.patienceOf(before.token(run));
                list(before.count(run) * stages.onward(stage), () -> advance(after, run, Token.SIDE));
                list(before.count(run) * stages.ending(stage), () -> {
                    long customer = service.leaveLine(station, run);
                    next.occupy(station.number, customer, -1);
                    journal.note(Journal.Happening.ABANDONED, station.number, Token.CLASS.of(customer), 1);
                    routing.leave(customer, false);
                });
            }
        }
    }

    private void listBreakdowns(Station station) {
        Row working = next.served[station.number];
        Row broken = next.interrupted[station.number];
        listSides(from.served[station.number], working, station.working, customer -> broken.add(customer, 1));
        listSides(
                from.interrupted[station.number],
                broken,
                station.repair,
                customer -> service.resume(station, customer));
    }

    private void listSides(Row before, Row after, Stages stages, LongConsumer atEnd) {
        for (int each = 0; each < before.runs(); each++) {
            int run = each;
            int stage = Token.SIDE.of(before.token(run));
            list(before.count(run) * stages.onward(stage), () -> advance(after, run, Token.SIDE));
            list(before.count(run) * stages.ending(stage), () -> atEnd.accept(Token.SIDE.set(after.take(run), 0)));
        }
    }

    /** Takes one of a run to its next stage. */
    private void advance(Row row, int run, Token field) {
        long token = row.token(run);
        row.change(run, row.keepsPlaceOf(token) ? draws.evenlyAmong(row.count(run)) : 0, field.next(token));
    }

    private double rate(LengthFunction function, String owner) {
        double rate = function.valueAt(from.lengths);
        if (!(rate >= 0 && rate <= 1e200)) {
            throw new UnsuitableModelException(
                    "the rate of '" + owner + "' is " + rate + " at "
                            + Floor.describe(floor.network, queue -> from.lengths[queue]),
                    "keep it finite and at 0 or more, with min, max or if");
        }
        return rate;
    }

    private void list(double rate, Runnable step) {
        if (rate > 0) {
            do {
                play(rate, step);
            } while (draws.advance());
        }
    }

    private void play(double rate, Runnable step) {
        work += next.copy(from);
        journal.clear();
        step.run();
        routing.settle();
        next.families.renumber(next.rows);
        work += journal.size();
        if (rate * draws.probability() > 0) {
            visitor.visit(next, rate * draws.probability(), journal);
        }
    }
}
