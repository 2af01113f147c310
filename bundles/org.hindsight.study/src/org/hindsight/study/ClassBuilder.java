package org.hindsight.study;

import java.util.Objects;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.NetworkPackage.Literals;

/** A class of customers that has been added to a {@link ModelBuilder}. It is open until it gets a population. */
public final class ClassBuilder {
    private final CustomerClass customers;
    private final References references;

    ClassBuilder(CustomerClass customers, References references) {
        this.customers = customers;
        this.references = references;
    }

    /** The lower goes first, at queues that serve by priority. */
    public ClassBuilder priority(int value) {
        customers.setPriority(Numbers.text(value));
        return this;
    }

    /** Closes it: so many customers start at this queue, and never leave the network. */
    public ClassBuilder population(String expression, String start) {
        customers.setPopulation(Objects.requireNonNull(expression));
        references.add(customers, Literals.CUSTOMER_CLASS__START, start);
        return this;
    }
}
