package org.hindsight.experiment.internal.measure;

/** What a method observes or computes the steady-state mean of. Every measure is a {@link Formula} over these. */
public enum Quantity {
    /** The customers in a queue, those in service included. */
    LENGTH,
    /** The share of a queue's servers that hold a customer. */
    BUSY,
    /** 1 while a queue is full. */
    FULL,
    /** 1 while a queue is empty. */
    EMPTY,
    /** The customers in a queue beyond its servers. */
    WAITING,
    /** The rate of customers who leave a queue, served or not, which in the long run is also that of those let in. */
    DEPARTURES,
    /** The rate of customers who are let into a queue and find no server free. */
    DELAYED,
    /** The rate of customers who are turned away at a queue and lost. */
    REFUSED,
    /** The rate of customers who come to a queue, let in or not. */
    ARRIVALS,
    /** The customers in the network. */
    CUSTOMERS,
    /** The rate of customers who leave the network served. */
    SERVED,
    /** The rate of customers lost anywhere. */
    LOST,
    /** The rate of customers who are let into the network; undefined where events split or merge customers. */
    ENTERED,
    /** The rate of customers who give up waiting in a queue. */
    ABANDONED,
    /** The share of a queue's servers that are held by blocked customers. */
    BLOCKED,
    /** The rate of customers who leave a queue without having given up. */
    COMPLETED,
    /** The customers between entering and leaving, each once however it is forked; of a closed class, those away from its start. */
    UNDER_WAY,
    /** The value of one of the user's measures. */
    REWARD;

    /** @param place a queue, the position of a user's measure, or 0 for the network */
    public Mean at(int place) {
        return new Mean(this, place);
    }
}
