package org.hindsight.analysis.internal.bounds;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Mean passage and meeting times of an M/M/1/C queue, whose length walks on 0..C with constant rates up and down. Every
 * result takes O(log C) steps and is accurate near equal rates.
 */
final class PassageTimes {
    /** Cancellation takes up to 60 digits: three times 16 for rates one ulp apart, and 10 for the capacity. */
    private static final MathContext PRECISION = new MathContext(100);

    private static final double NEGLIGIBLE_LOG = -300;

    private PassageTimes() {}

    /** The sums of x^j and of (n - j) x^j over j below n. */
    private record PowerSums(double plain, double weighted) {
        /** By doubling, which unlike the closed forms never subtracts. */
        static PowerSums of(double x, int n) {
            if (n <= 1) {
                return new PowerSums(n, n);
            }
            int half = n / 2;
            PowerSums low = of(x, half);
            double growth = 1 + Math.pow(x, half);
            double plain = low.plain * growth;
            double weighted = low.weighted * growth + half * low.plain;
            if (n % 2 == 1) {
                plain = 1 + x * plain;
                weighted += plain;
            }
            return new PowerSums(plain, weighted);
        }
    }

    /** 1 + x + ... + x^(terms - 1). */
    static double geometricSum(double x, int terms) {
        return PowerSums.of(x, terms).plain();
    }

    /** The mean time from the top to 0, in model units; infinite without a way down. With the rates swapped, to fill. */
    static double timeToEmpty(double up, double down, int capacity) {
        return down == 0
                ? Double.POSITIVE_INFINITY
                : PowerSums.of(up / down, capacity).weighted() / down;
    }

    /** The mean number of steps until the walks from 0 and from the top meet, at equal rates. */
    static double criticalSteps(int capacity) {
        return capacity * (capacity + 1.0) / 2;
    }

    /**
     * The mean number of steps until the walks from 0 and from the top meet. They do once the free walk has spanned C,
     * so this is a difference of two sums of ruin times: the closed form of Dopper, Gaujal and Vincent's proposition 13.
     */
    static double stepsToMeet(double up, double down, int capacity) {
        if (up == down || capacity == 0) {
            return criticalSteps(capacity);
        }
        BigDecimal ratio = new BigDecimal(Math.min(up, down)).divide(new BigDecimal(Math.max(up, down)), PRECISION);
        BigDecimal first = spread(ratio, 1);
        return spread(ratio, capacity + 1L)
                        .subtract(spread(ratio, capacity))
                        .subtract(first)
                        .multiply(first)
                        .doubleValue()
                / 2;
    }

    /** m² (1 + x^m) / (1 - x^m). */
    private static BigDecimal spread(BigDecimal x, long m) {
        BigDecimal power = m * Math.log(x.doubleValue()) < NEGLIGIBLE_LOG ? BigDecimal.ZERO : power(x, m);
        return BigDecimal.valueOf(m * m)
                .multiply(BigDecimal.ONE.add(power))
                .divide(BigDecimal.ONE.subtract(power), PRECISION);
    }

    /** BigDecimal's own refuses exponents above 999,999,999. */
    private static BigDecimal power(BigDecimal x, long exponent) {
        return x.pow((int) (exponent / 4), PRECISION)
                .pow(4, PRECISION)
                .multiply(x.pow((int) (exponent % 4)), PRECISION);
    }
}
