package org.hindsight.simulator.internal.customer;

/** Those who are being served and could be displaced. */
public interface Rivals {

    /** One starts or resumes. */
    void add(Customer customer);

    /** The one who was just added has only now come to the queue. */
    default void markNewest(Customer customer) {}

    void remove(Customer customer);

    /** Whether an arrival may displace the last of them. */
    boolean isOutrankedBy(Customer customer);

    /** The one with the least claim. There must be one. */
    Customer last();

    void describe(State state);
}
