package org.hindsight.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Pearson's test of counts against a law. Tests of independent models add up to one test of them all. */
public record ChiSquare(double statistic, int degreesOfFreedom) {
    public static final ChiSquare NONE = new ChiSquare(0, 0);

    /** Far tails of the statistic follow the chi-square law only where cells are well filled. */
    private static final double LEAST_EXPECTED = 20;

    /** Pools the unlikely states. A count in a state of probability zero gives an infinite statistic. */
    public static ChiSquare of(long[] counts, double[] law) {
        long total = Arrays.stream(counts).sum();
        List<Integer> unlikelyFirst = IntStream.range(0, law.length)
                .boxed()
                .sorted(Comparator.comparingDouble(state -> law[state]))
                .toList();
        double statistic = 0;
        int cells = 0;
        double expected = 0;
        long seen = 0;
        for (int state : unlikelyFirst) {
            if (law[state] == 0 && counts[state] > 0) {
                return new ChiSquare(Double.POSITIVE_INFINITY, 1);
            }
            expected += total * law[state];
            seen += counts[state];
            if (expected >= LEAST_EXPECTED) {
                statistic += (seen - expected) * (seen - expected) / expected;
                cells++;
                expected = 0;
                seen = 0;
            }
        }
        if (seen > 0 || expected > 0) {
            throw new IllegalArgumentException("too few samples for a chi-square test");
        }
        return new ChiSquare(statistic, cells - 1);
    }

    public ChiSquare plus(ChiSquare other) {
        return new ChiSquare(statistic + other.statistic, degreesOfFreedom + other.degreesOfFreedom);
    }

    /** The probability that exact samples give a statistic this large. */
    public double pValue() {
        if (Double.isInfinite(statistic)) {
            return 0;
        }
        return degreesOfFreedom == 0
                ? 1
                : ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(statistic);
    }
}
