package org.hindsight.simulator.internal.customer;

import java.util.function.Function;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.network.LengthFunction;

/** A rate that may depend on the lengths of one run. */
public final class Rate {
    private static final double HIGHEST = 1e100;

    private final LengthFunction function;
    private final int[] lengths;
    private final Function<int[], String> wording;
    private final double constant;

    /** @param wording names the rate and the lengths that it reads */
    public Rate(LengthFunction function, int[] lengths, Function<int[], String> wording) {
        this.function = function;
        this.lengths = lengths;
        this.wording = wording;
        constant = function.isConstant() ? function.value() : Double.NaN;
    }

    public static Rate constant(double value) {
        return new Rate(LengthFunction.constant(value), null, null);
    }

    /** This rate, which is a constant unless the factor is 1, times the factor. */
    public Rate times(double factor) {
        return factor == 1 ? this : constant(factor * constant);
    }

    /** NaN if it depends on the lengths. */
    public double constant() {
        return constant;
    }

    /** @throws UnsuitableModelException if it is no rate at the present lengths */
    public double now() {
        return constant >= 0 ? constant : evaluate();
    }

    private double evaluate() {
        double value = function.valueAt(lengths);
        if (!(value >= 0 && value <= HIGHEST)) {
            throw new UnsuitableModelException(
                    wording.apply(lengths) + " is " + value, "keep it finite and not negative, with max or if");
        }
        return value;
    }

    /** Its value with one customer in each queue that it reads, or else with none. The network must still be empty. */
    public double usual() {
        if (function.isConstant()) {
            return constant;
        }
        function.queues().forEach(queue -> lengths[queue] = 1);
        double withOne = function.valueAt(lengths);
        function.queues().forEach(queue -> lengths[queue] = 0);
        return withOne > 0 ? withOne : function.valueAt(lengths);
    }
}
