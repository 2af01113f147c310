package org.hindsight.simulator.internal.customer;

/** The shortest service first, or the longest. Each customer brings the time that remains of its own. */
public final class JobLine implements Line {

    private final HoldHeap waiting = new HoldHeap();
    private final int sign;

    public JobLine(boolean longestFirst) {
        sign = longestFirst ? -1 : 1;
    }

    @Override
    public void add(Customer customer) {
        waiting.add(customer, sign * customer.takeRemaining());
    }

    @Override
    public void remove(Customer customer) {
        waiting.remove(customer);
    }

    @Override
    public Customer takeNext() {
        Customer taken = waiting.first().customer();
        taken.setRemaining(sign * waiting.remove(taken));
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
