package org.hindsight.engine.internal.events;

import org.hindsight.engine.event.Tally;

/** A tally whose positions are the network's queues, and which also learns where customers were refused or had waited. */
public interface NetworkTally extends Tally {
    /**
     * So many of the lost were refused at this queue, the last that their route or custom event lists. Those whom a custom
     * event took out of that queue were not refused by it.
     */
    void refused(int queue, long customers);

    /** So many of the lost came from outside: by an arrival, or by a custom event that took nobody from a queue. */
    void refusedOnEntry(long customers);

    /** So many of the lost had been let in. Under overload they would vanish in the difference of the other two counts. */
    void lostInside(long customers);

    /**
     * So many of those who departed from this queue stood at a position beyond its servers. Each level is crossed as often
     * downward as upward, so their rate is that of the customers who cannot start service at once.
     */
    void delayed(int queue, int customers);

    /** A customer gave up waiting in this queue. It is not reported as departed or lost, since its rate follows from the length. */
    void abandoned(int queue);
}
