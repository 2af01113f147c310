package org.hindsight.testing.customers;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hindsight.simulator.internal.network.LengthFunction;

/** A function of the lengths, beside the expression that a user would type for it. */
public record Typed(String text, ToDoubleFunction<int[]> function) implements ToDoubleFunction<int[]> {
    /** From the given value at an empty queue down toward 0. */
    public static LengthFunction falling(double first, int queue) {
        return of(queue, first + " / (1 + %s)", lengths -> first / (1 + lengths[queue]));
    }

    /** From the given value at an empty queue up to twice that. */
    static LengthFunction rising(double first, int queue) {
        return of(queue, first + " * (1 + min(%s, 2) / 2)", lengths -> first * (1 + Math.min(lengths[queue], 2) / 2.0));
    }

    static LengthFunction square(int queue) {
        return of(queue, "%s ^ 2", lengths -> lengths[queue] * lengths[queue]);
    }

    private static LengthFunction of(int queue, String pattern, ToDoubleFunction<int[]> function) {
        return new LengthFunction(List.of(queue), new Typed(pattern.formatted(Sketch.queueName(queue)), function));
    }

    @Override
    public double applyAsDouble(int[] lengths) {
        return function.applyAsDouble(lengths);
    }
}
