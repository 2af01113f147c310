package org.hindsight.analysis.internal.chain;

import java.util.Arrays;

/** Weights by a count of 0 or more. */
final class Histogram {
    private double[] weights = new double[0];
    private int end;

    void add(int count, double weight) {
        if (count >= weights.length) {
            weights = Arrays.copyOf(weights, 2 * count + 1);
        }
        weights[count] += weight;
        end = Math.max(end, count + 1);
    }

    /** Of the counts from the first up to, and without, the second. */
    double sum(int from, int to) {
        return from >= end ? 0 : Arrays.stream(weights, from, Math.min(to, end)).sum();
    }

    /** Up to the highest count. */
    double[] toArray() {
        return Arrays.copyOf(weights, end);
    }
}
