package org.hindsight.experiment.internal.interval;

import org.hindsight.experiment.internal.measure.Range;

/**
 * What a run showed of one variable.
 *
 * @param variance that of the mean; 0 if all observations were alike
 * @param support the values that an observation can take
 */
public record Seen(double mean, double variance, Range support) {
    /** So many sightings of equal weight give an interval of about 36% either way. */
    public static final int OFTEN = 30;

    /** A variance this small beside the mean's square is rounding. */
    private static final double ROUNDING = 1e-26;

    public Seen {
        variance = variance <= ROUNDING * mean * mean && Double.isFinite(mean) ? 0 : variance;
    }

    /** From 1 for what was never seen to 0 for what was seen often. */
    public static double doubt(double sightings) {
        return Math.max(0, 1 - sightings / OFTEN);
    }

    /** The number of sightings of equal weight that would keep the mean as far from the nearer end, with this variance. */
    public double sightings() {
        if (support.isPoint()) {
            return Double.POSITIVE_INFINITY;
        }
        return variance == 0 ? 0 : distance() * distance() / variance;
    }

    /** The weight of one of those sightings in the mean. */
    public double sightingWeight() {
        return variance == 0 || distance() == 0 ? 0 : variance / distance();
    }

    public boolean isNearLow() {
        return roomBelow() <= roomAbove();
    }

    public double roomBelow() {
        return Math.max(0, mean - support.low());
    }

    public double roomAbove() {
        return Math.max(0, support.high() - mean);
    }

    private double distance() {
        return Math.min(roomBelow(), roomAbove());
    }
}
