package org.hindsight.simulator.internal.customer;

/** First come, or last come, first served. */
public final class LinkedLine implements Line {
    private final boolean lastComeFirst;
    private Customer first;
    private Customer last;

    public LinkedLine(boolean lastComeFirst) {
        this.lastComeFirst = lastComeFirst;
    }

    Customer last() {
        return last;
    }

    boolean isEmpty() {
        return first == null;
    }

    @Override
    public void add(Customer customer) {
        if (lastComeFirst) {
            addFirst(customer);
        } else {
            link(customer, last, null);
        }
    }

    void addFirst(Customer customer) {
        link(customer, null, first);
    }

    private void link(Customer customer, Customer before, Customer after) {
        connect(before, customer);
        connect(customer, after);
    }

    private void connect(Customer before, Customer after) {
        if (before == null) {
            first = after;
        } else {
            before.next = after;
        }
        if (after == null) {
            last = before;
        } else {
            after.previous = before;
        }
    }

    @Override
    public void remove(Customer customer) {
        connect(customer.previous, customer.next);
        customer.previous = null;
        customer.next = null;
    }

    @Override
    public Customer takeNext() {
        Customer taken = first;
        remove(taken);
        return taken;
    }

    @Override
    public Customer takeLast() {
        Customer taken = last;
        remove(taken);
        return taken;
    }

    @Override
    public void describe(State state) {
        for (Customer customer = first; customer != null; customer = customer.next) {
            state.add(1);
            customer.describe(state);
        }
        state.add(0);
    }
}
