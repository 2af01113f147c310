package org.hindsight.analysis.internal.chain.rules;

import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Quantity;

/** Counts who is where in a state. */
public final class Census {
    private final State state;
    private final Floor floor;
    private final Counter counter;

    /** Takes a part of a quantity's value in the state. That of servers is their number, and not yet their share. */
    public interface Counter {
        void add(Quantity quantity, int place, int customerClass, double value);
    }

    public Census(State state, Counter counter) {
        this.state = state;
        this.counter = counter;
        floor = state.floor;
    }

    /** Reports for each class its lengths, its absence, busy and blocked servers, and who waits, is present and is under way.
     *
     * @throws UnsuitableModelException if a closed customer has not started, which in a recurrent state it never will
     */
    public void take() {
        for (Station station : floor.stations) {
            int queue = station.number;
            if (station.veil == null) {
                countIn(station, state.lines[queue], Quantity.WAITING, 1);
            }
            for (int each = 0; each < floor.classes; each++) {
                countClass(station, each);
            }
            countIn(station, state.served[queue], Quantity.BUSY, state.effort(station));
            if (station.repair != null) {
                countIn(station, state.interrupted[queue], Quantity.BUSY, 1);
            }
        }
        for (int run = 0; run < state.waiters.runs(); run++) {
            countWaiters(state.waiters.token(run), state.waiters.count(run));
        }
        for (int family = Families.FIRST; family < state.families.end(); family++) {
            countUnderWay(state.families.parent(family), 1, Way.NOWHERE);
        }
    }

    /** Whether a queue has none of a class, and the class's part of a veiled line. */
    private void countClass(Station station, int customerClass) {
        int queue = station.number;
        double none = state.length(queue, customerClass) == 0 ? 1 : 0;
        if (station.veil != null) {
            double share = station.veil.shareOf(customerClass);
            int waiting = state.lines[queue].size();
            none *= Math.pow(1 - share, waiting);
            counter.add(Quantity.WAITING, queue, customerClass, share * waiting);
            countPresent(Token.newcomer(customerClass), share * waiting, queue);
        }
        counter.add(Quantity.EMPTY, queue, customerClass, none);
    }

    private void countIn(Station station, Row row, Quantity quantity, double effort) {
        for (int run = 0; run < row.runs(); run++) {
            int customerClass = Token.CLASS.of(row.token(run));
            counter.add(
                    quantity, station.number, customerClass, row.count(run) * effort * station.weight(customerClass));
            countPresent(row.token(run), row.count(run), station.number);
        }
    }

    private void countWaiters(long token, int count) {
        Way way = floor.wayOf(token);
        int customerClass = Token.CLASS.of(token);
        if (way.origin() >= 0) {
            counter.add(Quantity.BUSY, way.origin(), customerClass, count);
            counter.add(Quantity.BLOCKED, way.origin(), customerClass, count);
            countPresent(token, count, way.origin());
        } else if (way.claim() != Way.Claim.SUPPLY) {
            counter.add(Quantity.CUSTOMERS, 0, customerClass, way.claim() == Way.Claim.OUTSIDE ? count : 0);
            countUnderWay(token, count, Way.NOWHERE);
        } else if (way.origin() == Way.NOWHERE) {
            throw new UnsuitableModelException(
                    "there is no steady state: some customers of the closed class '"
                            + floor.network.classes().get(customerClass).name()
                            + "' never start, since the others keep all the room",
                    "give its start, and the regions around it, more room; or make the population smaller");
        }
    }

    private void countPresent(long token, double count, int queue) {
        counter.add(Quantity.LENGTH, queue, Token.CLASS.of(token), count);
        counter.add(Quantity.CUSTOMERS, 0, Token.CLASS.of(token), count);
        countUnderWay(token, count, queue);
    }

    private void countUnderWay(long token, double count, int place) {
        if (!Token.isTask(token) && floor.startOf(token) != place) {
            counter.add(Quantity.UNDER_WAY, 0, Token.ENTRY.of(token), count);
        }
    }
}
