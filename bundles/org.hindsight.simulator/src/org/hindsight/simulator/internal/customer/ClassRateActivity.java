package org.hindsight.simulator.internal.customer;

import java.util.Arrays;
import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.clock.Surprise;

/** Exponential times whose rates, or whose weights in sharing the servers, differ by class. */
public final class ClassRateActivity extends MemorylessActivity {
    private final HoldBag[] byClass;
    private final double[] rates;
    private final double[] weights;
    private final Rate factor;
    private final int servers;
    private final boolean sharesByClass;

    /** By class; none unless the run keeps them. */
    private final Surprise[] surprises;

    /** The rate of a customer whose own rate and weight are 1, as it was when the clock was set. */
    private double unit;

    /**
     * @param rates 0 for a class that never comes
     * @param factor of all the rates
     * @param servers more customers than these share them, by their weights
     * @param sharesByClass whether a weight is that of a whole class, and not of each customer
     */
    public ClassRateActivity(
            Agenda agenda,
            Draws draws,
            double[] rates,
            double[] weights,
            Rate factor,
            int servers,
            boolean sharesByClass,
            Outcome outcome) {
        super(agenda, draws, factor.usual() * lowest(rates), outcome);
        this.rates = rates;
        this.weights = weights;
        this.factor = factor;
        this.servers = servers;
        this.sharesByClass = sharesByClass;
        surprises = draws.newSurprises(rates.length);
        byClass = new HoldBag[rates.length];
        Arrays.setAll(byClass, customerClass -> new HoldBag());
    }

    private static double lowest(double[] rates) {
        return Arrays.stream(rates).filter(rate -> rate > 0).min().orElse(1);
    }

    @Override
    protected double rate() {
        int present = 0;
        double weight = 0;
        double total = 0;
        for (int customerClass = 0; customerClass < byClass.length; customerClass++) {
            present += byClass[customerClass].size();
            double ofClass = claim(customerClass);
            weight += ofClass;
            total += ofClass * rates[customerClass];
        }
        unit = present == 0 ? 0 : factor.now() * Math.min(present, servers) / weight;
        for (int customerClass = 0; customerClass < surprises.length; customerClass++) {
            surprises[customerClass].expect(unit * claim(customerClass) * rates[customerClass], agenda.now());
        }
        return unit * total;
    }

    private double claim(int customerClass) {
        int size = byClass[customerClass].size();
        return (sharesByClass ? Math.min(size, 1) : size) * weights[customerClass];
    }

    @Override
    Hold marked() {
        Hold ended = holdAtMark();
        if (surprises.length > 0) {
            surprises[ended.customer().customerClass].tick();
        }
        return ended;
    }

    private Hold holdAtMark() {
        double mark = mark() / unit;
        for (int customerClass = 0; customerClass < byClass.length; customerClass++) {
            HoldBag holds = byClass[customerClass];
            double stretch = weights[customerClass] * rates[customerClass];
            if (sharesByClass) {
                stretch /= Math.max(1, holds.size());
            }
            if (mark < holds.size() * stretch) {
                return holds.get(Math.min(holds.size() - 1, (int) (mark / stretch)));
            }
            mark -= holds.size() * stretch;
        }
        // Rounding has put the mark at the very top.
        return last();
    }

    private Hold last() {
        int customerClass = byClass.length - 1;
        while (byClass[customerClass].size() == 0) {
            customerClass--;
        }
        return byClass[customerClass].get(byClass[customerClass].size() - 1);
    }

    @Override
    public void start(Hold hold) {
        byClass[hold.customer().customerClass].add(hold);
        touch();
    }

    @Override
    public void stop(Hold hold) {
        byClass[hold.customer().customerClass].remove(hold);
        touch();
    }

    @Override
    public Customer anyone() {
        return last().customer();
    }

    @Override
    public void describe(State state) {
        for (HoldBag holds : byClass) {
            holds.describe(state);
        }
    }
}
