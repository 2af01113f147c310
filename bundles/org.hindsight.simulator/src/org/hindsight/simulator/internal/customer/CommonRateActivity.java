package org.hindsight.simulator.internal.customer;

import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Draws;

/** Exponential times at a rate that is the same for every class, and may depend on the lengths. */
public final class CommonRateActivity extends MemorylessActivity {
    private final HoldBag holds = new HoldBag();
    private final int servers;
    private final Rate rate;
    /** A constant rate again, so that reading it fetches no other object; else NaN. */
    private final double constant;

    private double totalRate;

    /** @param servers more customers than these share them */
    public CommonRateActivity(Agenda agenda, Draws draws, Rate rate, int servers, Outcome outcome) {
        super(agenda, draws, rate.usual(), outcome);
        this.rate = rate;
        constant = rate.constant();
        this.servers = servers;
        keepSurprise();
    }

    @Override
    protected double rate() {
        totalRate = holds.size() == 0 ? 0 : Math.min(holds.size(), servers) * (constant >= 0 ? constant : rate.now());
        return totalRate;
    }

    @Override
    Hold marked() {
        int size = holds.size();
        return holds.get(size == 1 ? 0 : Math.min(size - 1, (int) (mark() / totalRate * size)));
    }

    @Override
    public void start(Hold hold) {
        holds.add(hold);
        touch();
    }

    @Override
    public void stop(Hold hold) {
        holds.remove(hold);
        touch();
    }

    @Override
    public Customer anyone() {
        return holds.get(holds.size() - 1).customer();
    }

    @Override
    public void describe(State state) {
        holds.describe(state);
    }
}
