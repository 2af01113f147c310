package org.hindsight.simulator.internal.customer;

/** Customers who wait, in the order in which they will be served. */
public interface Line {
    void add(Customer customer);

    /** Takes back one who was displaced. */
    default void putBack(Customer customer) {
        add(customer);
    }

    /** Takes one out who is in it. */
    void remove(Customer customer);

    /** Takes out the one to be served next. There must be one. */
    Customer takeNext();

    /** Takes out one who would be served late. There must be one. */
    Customer takeLast();

    void describe(State state);
}
