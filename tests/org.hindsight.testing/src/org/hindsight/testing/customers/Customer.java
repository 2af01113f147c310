package org.hindsight.testing.customers;

import java.util.Comparator;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/**
 * A customer, or one task of a customer.
 *
 * @param family the position of a task's fork among the state's families
 * @param phase of its service, once that has begun
 * @param sidePhase of its patience while it waits, or of the repair while its server is broken
 */
record Customer(
        int customerClass, int entryClass, int family, boolean isTagged, Status status, int phase, int sidePhase) {
    static final int NONE = -1;

    /** The family of a task whose join has fired. */
    static final int STRAGGLERS = -2;

    /** Any order will do that brings equal customers together. */
    static final Comparator<Customer> ANY_ORDER = Comparator.comparing(Customer::status)
            .thenComparingInt(Customer::customerClass)
            .thenComparingInt(Customer::entryClass)
            .thenComparingInt(Customer::phase)
            .thenComparingInt(Customer::sidePhase)
            .thenComparing(Customer::isTagged)
            .thenComparingInt(Customer::family);

    enum Status {
        SERVED,
        BROKEN,
        DISPLACED,
        WAITING,
        MOVING
    }

    static Customer of(int customerClass) {
        return new Customer(customerClass, customerClass, NONE, false, Status.MOVING, NONE, NONE);
    }

    /** @param asked a class, or {@link CustomerNetwork#ANY_CLASS} */
    boolean isOf(int asked) {
        return asked == CustomerNetwork.ANY_CLASS || asked == customerClass;
    }

    boolean isTask() {
        return family != NONE;
    }

    boolean waits() {
        return status == Status.WAITING || status == Status.DISPLACED;
    }

    Customer now(Status next, int nextPhase, int nextSidePhase) {
        return new Customer(customerClass, entryClass, family, isTagged, next, nextPhase, nextSidePhase);
    }

    Customer now(Status next, int nextPhase) {
        return now(next, nextPhase, NONE);
    }

    Customer withClass(int next) {
        return new Customer(next, entryClass, family, isTagged, status, phase, sidePhase);
    }

    Customer inFamily(int next) {
        return new Customer(customerClass, entryClass, next, isTagged, status, phase, sidePhase);
    }

    Customer tagged(boolean next) {
        return new Customer(customerClass, entryClass, family, next, status, phase, sidePhase);
    }
}
