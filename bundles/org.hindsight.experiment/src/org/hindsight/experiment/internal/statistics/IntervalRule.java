package org.hindsight.experiment.internal.statistics;

import org.apache.commons.statistics.distribution.TDistribution;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Range;

/**
 * Confidence intervals for the mean of so many independent observations. Far from the ends of a variable's range this
 * is Student's interval. Near an end, where a few rare observations make the mean skewed, it is the gamma interval of
 * Fay and Feuer (1997), with Wilson and Hilferty's quantiles; one formula gives both.
 */
public final class IntervalRule {
    private final double quantile;
    private final double unseenShare;
    private final double unseenHits;

    public IntervalRule(long observations, double confidence) {
        double tail = (1 - confidence) / 2;
        quantile = TDistribution.of(Math.max(1, observations - 1)).inverseSurvivalProbability(tail);
        unseenShare = observations < 2 ? 1 : -Math.expm1(Math.log(tail) / observations);
        unseenHits = -Math.log(tail);
    }

    /** The upper limit for the chance of something that no observation showed (Clopper and Pearson). */
    public double unseenShare() {
        return unseenShare;
    }

    /** The upper limit for the mean of a Poisson count that was 0. */
    public double unseenHits() {
        return unseenHits;
    }

    /** About the standard deviation of the mean for which it gives this interval. */
    public double deviationOf(Interval interval) {
        return (interval.high() - interval.low()) / (2 * quantile);
    }

    /** @param support the values that an observation can take */
    public Interval around(double mean, double varianceOfMean, Range support) {
        if (!Double.isFinite(mean + varianceOfMean)) {
            return Interval.UNDEFINED;
        }
        if (varianceOfMean == 0) {
            return neverVaried(mean, support);
        }
        double deviation = Math.sqrt(varianceOfMean);
        double aboveLow = mean - support.low();
        double belowHigh = support.high() - mean;
        double shape = Math.pow(Math.max(1, Math.min(aboveLow, belowHigh) / deviation), 2);
        double toward = deviation * arm(shape, -quantile, 0);
        double away = deviation * arm(shape, quantile, 1);
        return aboveLow <= belowHigh
                ? new Interval(support.clamp(mean), support.clamp(mean - toward), support.clamp(mean + away))
                : new Interval(support.clamp(mean), support.clamp(mean - away), support.clamp(mean + toward));
    }

    /** How far a gamma quantile lies from the shape, in standard deviations. The far end allows for one more hit. */
    private static double arm(double shape, double normalQuantile, int moreHits) {
        if (shape > 1e12) {
            return Math.abs(normalQuantile);
        }
        double hits = shape + moreHits;
        double root = Math.max(0, 1 - 1 / (9 * hits) + normalQuantile / (3 * Math.sqrt(hits)));
        return Math.abs(hits * root * root * root - shape) / Math.sqrt(shape);
    }

    /**
     * All observations were equal, so the chance of any other is below the Clopper-Pearson limit for no hits.
     *
     * @param others where the other observations could lie
     */
    public Interval neverVaried(double value, Range others) {
        return new Interval(
                value,
                value - unseenShare * Math.max(0, value - others.low()),
                value + unseenShare * Math.max(0, others.high() - value));
    }
}
