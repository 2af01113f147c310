package org.hindsight.analysis.internal.waiting;

import java.util.function.DoublePredicate;

/** The search for a percentile. */
public final class Percentiles {
    private Percentiles() {}

    /**
     * The least time that suffices, to the last digit.
     *
     * @param suffices true from some time on
     * @param guess a time above 0 from which to double
     */
    public static double leastTime(DoublePredicate suffices, double guess) {
        if (suffices.test(0)) {
            return 0;
        }
        double low = 0;
        double high = guess;
        while (!suffices.test(high)) {
            low = high;
            high *= 2;
        }
        for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
            if (suffices.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
