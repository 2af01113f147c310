package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Draws;

/** Anyone may be served next. */
public final class RandomLine implements Line {
    private final HoldBag waiting = new HoldBag();
    private final Draws draws;
    private final Draws.Site site;

    public RandomLine(Draws draws) {
        this.draws = draws;
        site = draws.newSite();
    }

    @Override
    public void add(Customer customer) {
        waiting.add(customer);
    }

    @Override
    public void remove(Customer customer) {
        waiting.remove(customer);
    }

    @Override
    public Customer takeNext() {
        return take((int) (draws.at(site).nextDouble() * waiting.size()));
    }

    @Override
    public Customer takeLast() {
        return take(waiting.size() - 1);
    }

    private Customer take(int slot) {
        Customer taken = waiting.get(slot).customer();
        remove(taken);
        return taken;
    }

    @Override
    public void describe(State state) {
        waiting.describe(state);
    }
}
