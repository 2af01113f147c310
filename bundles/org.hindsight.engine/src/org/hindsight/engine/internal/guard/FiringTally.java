package org.hindsight.engine.internal.guard;

/**
 * Adds up what a transition reports of its customers, and throws at a report that cannot be true. It has the methods of the
 * public {@code Tally}, so that a subclass need only name that interface.
 */
public class FiringTally {
    private final long[] departed;
    private long served;
    private long lost;

    /** @param queues how many the event lists */
    public FiringTally(int queues) {
        departed = new long[queues];
    }

    public final void clear() {
        for (int position = 0; position < departed.length; position++) {
            departed[position] = 0;
        }
        served = 0;
        lost = 0;
    }

    public void departed(int position, int customers) {
        departed[position] += counted(customers);
    }

    public void served(int customers) {
        served += counted(customers);
    }

    public void lost(int customers) {
        lost += counted(customers);
    }

    private static int counted(int customers) {
        if (customers < 0) {
            throw new IllegalArgumentException("a tally of " + customers + " customers");
        }
        return customers;
    }

    public final long allDeparted(int position) {
        return departed[position];
    }

    public final long allServed() {
        return served;
    }

    public final long allLost() {
        return lost;
    }
}
