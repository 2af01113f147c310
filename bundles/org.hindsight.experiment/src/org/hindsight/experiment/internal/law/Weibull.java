package org.hindsight.experiment.internal.law;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A power of an exponential time.
 *
 * @param power the reciprocal of the shape
 */
record Weibull(double mean, double deviation, double scale, double power) implements Law {
    /** Its deviation is far above the most that a model may give. */
    private static final double HIGHEST_POWER = 50;

    static Weibull of(double mean, double deviation) {
        double ratio = deviation / mean;
        double logSecondMoment = Math.log1p(ratio * ratio);
        double power = new BrentSolver(1e-14, 1e-18, 0)
                .findRoot(
                        x -> LogGamma.value(1 + 2 * x) - 2 * LogGamma.value(1 + x) - logSecondMoment, 0, HIGHEST_POWER);
        return new Weibull(mean, deviation, mean / Math.exp(LogGamma.value(1 + power)), power);
    }

    @Override
    public LawKind kind() {
        return LawKind.WEIBULL;
    }

    @Override
    public double[] parameters() {
        return new double[] {mean, deviation};
    }

    @Override
    public double logDensity(double time) {
        if (time < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double logTime = Math.log(time / scale);
        return (1 / power - 1) * logTime - Math.exp(logTime / power);
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return raised(ZigguratSampler.Exponential.of(random));
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return LengthBiased.residual(raised(AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 + power, 1)), random);
    }

    private ContinuousSampler raised(ContinuousSampler base) {
        return () -> scale * Math.pow(base.sample(), power);
    }
}
