package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Durations;

/** The shortest service first. It draws each customer's service when that one comes. */
public final class ShortestJobLine implements Line {
    private final HoldHeap waiting = new HoldHeap();
    private final Durations services;

    public ShortestJobLine(Durations services) {
        this.services = services;
    }

    @Override
    public void add(Customer customer) {
        waiting.add(customer, services.draw(customer.customerClass));
    }

    @Override
    public void remove(Customer customer) {
        waiting.remove(customer);
    }

    @Override
    public Customer takeNext() {
        Customer taken = waiting.first().customer();
        taken.setRemaining(waiting.remove(taken));
        return taken;
    }

    @Override
    public Customer takeLast() {
        Customer taken = waiting.last().customer();
        remove(taken);
        return taken;
    }

    @Override
    public void describe(State state) {
        waiting.describe(state);
    }
}
