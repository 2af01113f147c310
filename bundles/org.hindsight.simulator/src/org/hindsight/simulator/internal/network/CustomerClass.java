package org.hindsight.simulator.internal.network;

/**
 * A kind of customer.
 *
 * @param priority the lower goes first
 * @param population 0 for an open class
 * @param start the queue at which a closed class starts, and from which its cycles count; -1 for an open class. Those
 *     for whom it has no room at the start enter as soon as it has
 */
public record CustomerClass(String name, int priority, int population, int start) {
    /** The one class of a model that names none. */
    public static final CustomerClass ANYONE = new CustomerClass("", 1, 0, -1);

    public boolean isClosed() {
        return start >= 0;
    }
}
