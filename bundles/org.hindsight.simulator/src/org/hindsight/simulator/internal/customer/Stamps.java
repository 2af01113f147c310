package org.hindsight.simulator.internal.customer;

/** A customer's clock readings. Each is taken only where a measure or a route needs it, since runs must agree in it to meet. */
public final class Stamps {
    public double enteredNetwork;
    public double enteredQueue;
    public double servedSince;
    public double waitingSince;
    public double waitedInQueue;
    public double waitedInNetwork;

    /** How long the wait that ends now has lasted. */
    public double endWait(double now) {
        double waited = now - waitingSince;
        waitingSince = 0;
        return waited;
    }

    void clear() {
        enteredNetwork = 0;
        enteredQueue = 0;
        servedSince = 0;
        waitingSince = 0;
        waitedInQueue = 0;
        waitedInNetwork = 0;
    }

    void describe(State state) {
        state.add(enteredNetwork);
        state.add(enteredQueue);
        state.add(servedSince);
        state.add(waitingSince);
        state.add(waitedInQueue);
        state.add(waitedInNetwork);
    }
}
