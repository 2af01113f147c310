package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.customer.Customer;

/** Where a route can lead: a queue or a join. */
abstract class Place {
    abstract boolean hasRoom(int customerClass);

    abstract int length();

    /** Takes a customer for whom it has room. */
    abstract void enter(Customer customer);
}
