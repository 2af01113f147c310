package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Agenda;

/** Of the worst level, the one whose service would end last is displaced. They must be in a {@link TimedActivity}. */
public final class RemainingRivals implements Rivals {

    private final LinkedLine working = new LinkedLine(false);
    private final int[] levelOfClass;
    private final Agenda agenda;

    public RemainingRivals(int[] levelOfClass, Agenda agenda) {
        this.levelOfClass = levelOfClass;
        this.agenda = agenda;
    }

    @Override
    public void add(Customer customer) {
        working.add(customer);
    }

    @Override
    public void remove(Customer customer) {
        working.remove(customer);
    }

    @Override
    public boolean isOutrankedBy(Customer customer) {
        return !working.isEmpty() && isAhead(customer, agenda.now() + customer.remaining(), last());
    }

    @Override
    public Customer last() {
        Customer last = working.last();
        for (Customer other = last.previous; other != null; other = other.previous) {
            last = isAhead(last, last.due, other) ? other : last;
        }
        return last;
    }

    private boolean isAhead(Customer customer, double end, Customer other) {
        int levels = levelOfClass[customer.customerClass] - levelOfClass[other.customerClass];
        return levels < 0 || levels == 0 && end < other.due;
    }

    @Override
    public void describe(State state) {
        // Their activity has them in the order of their ends, and equal ends in the order of this line.
    }
}
