package org.hindsight.engine.internal.rare;

import org.hindsight.experiment.internal.measure.Range;

/**
 * What a run showed of one variable.
 *
 * @param variance that of the mean; 0 if all observations were alike
 * @param support the values that an observation can take
 */
public record Seen(double mean, double variance, Range support) {
    /** A variance this small beside the mean's square is rounding. */
    private static final double ROUNDING = 1e-26;

    public Seen {
        variance = variance <= ROUNDING * mean * mean && Double.isFinite(mean) ? 0 : variance;
    }

    /** The number of sightings of equal weight that would keep the mean as far from the nearer end, with this variance. */
    double sightings() {
        if (support.isPoint()) {
            return Double.POSITIVE_INFINITY;
        }
        return variance == 0 ? 0 : distance() * distance() / variance;
    }

    /** The weight of one of those sightings in the mean. */
    double sightingWeight() {
        return variance == 0 || distance() == 0 ? 0 : variance / distance();
    }

    boolean isNearLow() {
        return roomBelow() <= roomAbove();
    }

    double roomBelow() {
        return Math.max(0, mean - support.low());
    }

    double roomAbove() {
        return Math.max(0, support.high() - mean);
    }

    private double distance() {
        return Math.min(roomBelow(), roomAbove());
    }
}
