package org.hindsight.experiment.internal.statistics;

import java.util.Arrays;

/**
 * The lengths that a queue was seen to have.
 *
 * @param shares of the time, for each length from the shortest to the longest that was seen
 */
public record Histogram(int shortest, double[] shares) {
    public int longest() {
        return shortest + shares.length - 1;
    }

    public double shareAtLeast(int length) {
        return Arrays.stream(shares, Math.max(0, Math.min(shares.length, length - shortest)), shares.length)
                .sum();
    }

    /** The share of time away from the most usual length. */
    public double unusualShare() {
        return 1 - Arrays.stream(shares).max().orElseThrow();
    }
}
