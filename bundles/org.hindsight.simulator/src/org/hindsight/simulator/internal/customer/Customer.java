package org.hindsight.simulator.internal.customer;

/**
 * A customer, or a task of one. It is its own hold on a server. Every field that bears on the future is described, and
 * has its resting value whenever it has no meaning, so that equal futures give equal descriptions.
 */
public final class Customer extends Hold {
    public int customerClass;

    /** The class with which it entered the network, or the closed class to which it belongs. */
    public int enteredAs;

    /** False before it is let in, for a task, and for a closed customer at its start. */
    public boolean underWay;

    /** Whether its patience is running. */
    public boolean impatient;

    /** Null unless it is a task. */
    public Family family;

    Customer previous;
    Customer next;
    private Hold aside;
    private Stamps stamps;

    public Customer() {
        super(null);
    }

    /** Its hold in a second activity: its patience while it waits, and later its server's working time or repair. */
    public Hold aside() {
        if (aside == null) {
            aside = new Hold(this);
        }
        return aside;
    }

    public Stamps stamps() {
        if (stamps == null) {
            stamps = new Stamps();
        }
        return stamps;
    }

    /** Makes one who has left like a new one. */
    public void reset() {
        family = null;
        takeRemaining();
        if (stamps != null) {
            stamps.clear();
        }
    }

    public void describe(State state) {
        state.add((long) customerClass << 32 | enteredAs << 2 | (underWay ? 2 : 0) | (impatient ? 1 : 0));
        describeTimes(state);
        (aside == null ? State.RESTING_HOLD : aside).describeTimes(state);
        (stamps == null ? State.RESTING_STAMPS : stamps).describe(state);
        state.add(family);
    }
}
