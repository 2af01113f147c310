package org.hindsight.engine.event;

/** Takes a transition's account of its customers, from which throughputs and losses follow. Not for plug-ins to implement. */
public interface Tally {
    /** So many customers left the queue at this position of the event's list, wherever they went. */
    void departed(int position, int customers);

    /** So many customers left the network served. */
    void served(int customers);

    /** So many customers were lost: turned away, or removed without service. */
    void lost(int customers);
}
