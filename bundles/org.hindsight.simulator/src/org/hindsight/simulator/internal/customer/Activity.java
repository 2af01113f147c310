package org.hindsight.simulator.internal.customer;

/** Keeps customers for a random time each, and hands each back when its time is up. */
public interface Activity {
    /** Is told of a customer whose time is up, and who is no longer in the activity. */
    interface Outcome {
        void ended(Customer customer);
    }

    /** Starts a hold, or resumes one that has time remaining. */
    void start(Hold hold);

    /** Stops a hold before its end. It keeps the time that remains, if the law has a memory. */
    void stop(Hold hold);

    /** One of the customers, of whom there must be some. */
    Customer anyone();

    /** While it is paused, nobody's time ends. */
    void setPaused(boolean paused);

    void describe(State state);
}
