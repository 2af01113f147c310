package org.hindsight.simulator.internal.network;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A number that may depend on how many customers the queues hold.
 *
 * @param queues those that it reads; none for a constant
 * @param function of the lengths of all queues, which it leaves as they are; it is called from several threads
 */
public record LengthFunction(List<Integer> queues, ToDoubleFunction<int[]> function) {
    private static final int[] NO_LENGTHS = {};

    public static LengthFunction constant(double value) {
        return new LengthFunction(List.of(), lengths -> value);
    }

    public boolean isConstant() {
        return queues.isEmpty();
    }

    /** The value of a constant. */
    public double value() {
        return function.applyAsDouble(NO_LENGTHS);
    }

    public double valueAt(int[] lengths) {
        return function.applyAsDouble(lengths);
    }
}
