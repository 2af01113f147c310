package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.customer.Customer;

/** Where a customer is sent from. One that has no server to keep needs nothing but its name. */
interface Origin {

    Origin NOWHERE = new Origin() {};

    /** Changes the room that a customer of this class takes up here, to see what would fit without it. */
    default void occupy(int customerClass, int customers) {}

    /** The customer has left. Its room has been given up already. */
    default void release(Customer customer) {}

    /** It keeps its place until it is released. */
    default void block(Customer customer) {}

    /** It is blocked no longer, and is about to be released. */
    default void unblock(Customer customer) {}

    /** Changes how many of those who are blocked take up no place. */
    default void freePlaces(int customers) {}

    /** It stays, for another service. */
    default void serveAgain(Customer customer) {
        throw new IllegalStateException("only a queue serves");
    }
}
