package org.hindsight.analysis.internal.closedform;

import org.hindsight.simulator.internal.network.MeasureSpec;

/**
 * A wait that is 0 or else exponential, as behind a geometric line, and perhaps an exponential service after it.
 *
 * @param waitRate of a wait that is not 0
 */
public record ExponentialWait(double waitProbability, double waitRate, double serviceRate) {
    /** Below this many mean times, two stages are summed as a series. */
    private static final double SHORT = 0.5;

    private static final int SERIES_TERMS = 25;

    /** The value of a share or a percentile of the waiting or the response time. */
    public double valueOf(MeasureSpec timed) {
        boolean waitingOnly = timed.timed().orElseThrow().waitingOnly();
        TimeLaw law = new TimeLaw() {
            @Override
            public double within(double limit) {
                return waitingOnly
                        ? mix(1, -Math.expm1(-waitRate * limit))
                        : mix(-Math.expm1(-serviceRate * limit), bothWithin(limit));
            }

            @Override
            public double beyond(double limit) {
                return waitingOnly
                        ? mix(0, Math.exp(-waitRate * limit))
                        : mix(Math.exp(-serviceRate * limit), bothBeyond(limit));
            }

            @Override
            public double scale() {
                return 1 / waitRate;
            }
        };
        return law.valueOf(timed);
    }

    private double mix(double atOnce, double afterWait) {
        return (1 - waitProbability) * atOnce + waitProbability * afterWait;
    }

    private double bothBeyond(double limit) {
        return Math.exp(-Math.min(waitRate, serviceRate) * limit) + inSecondStage(limit);
    }

    private double bothWithin(double limit) {
        double slow = Math.min(waitRate, serviceRate) * limit;
        double fast = Math.max(waitRate, serviceRate) * limit;
        if (fast > SHORT) {
            return -Math.expm1(-slow) - inSecondStage(limit);
        }
        // The sum over k of (-1)^k (slow^k + slow^(k-1) fast + ... + fast^k) / (k + 2)!
        double sum = 0;
        double powers = 1;
        double factor = 0.5;
        for (int k = 0; k < SERIES_TERMS; k++) {
            sum += factor * powers;
            powers = powers * slow + Math.pow(fast, k + 1);
            factor /= -(k + 3);
        }
        return slow * fast * sum;
    }

    /** With the slower stage taken first. */
    private double inSecondStage(double limit) {
        double slower = Math.min(waitRate, serviceRate);
        double gap = Math.abs(waitRate - serviceRate);
        return slower * Math.exp(-slower * limit) * (gap == 0 ? limit : -Math.expm1(-gap * limit) / gap);
    }
}
