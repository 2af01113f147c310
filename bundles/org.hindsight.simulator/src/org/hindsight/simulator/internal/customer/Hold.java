package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Durations;

/** A customer's part in one activity. */
public class Hold {
    /** In place of the time that remains: it is still to be drawn. */
    public static final double NOT_DRAWN = -1;

    /** Its position in the array that holds it. */
    int slot;

    /** When it ends, on the clock of the heap that holds it; else 0. */
    double due;

    /** Orders equal ends. */
    long turn;

    private double remaining = NOT_DRAWN;

    /** The whole time that was last drawn for it. It has no bearing on the run's future, and only a census reads it. */
    public double drawn = Double.NaN;

    private final Customer customer;

    /** @param customer null for a customer's own hold */
    Hold(Customer customer) {
        this.customer = customer;
    }

    Customer customer() {
        return customer == null ? (Customer) this : customer;
    }

    /** Gives up the time that is left of an activity that was stopped, or {@link #NOT_DRAWN}. */
    public double takeRemaining() {
        double left = remaining;
        remaining = NOT_DRAWN;
        return left;
    }

    double remaining() {
        return remaining;
    }

    public void setRemaining(double time) {
        remaining = time;
    }

    /** When it ends if it starts now: after the time that remains, or else a new one. */
    double takeEnd(Durations durations, double now) {
        double left = takeRemaining();
        if (left != NOT_DRAWN) {
            return now + left;
        }
        double end = durations.drawEnd(customer().customerClass);
        drawn = end - now;
        return end;
    }

    void keepRemaining(double end, double now) {
        remaining = Math.max(0, end - now);
    }

    void describeTimes(State state) {
        state.add(due);
        state.add(remaining);
    }
}
