package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A time whose logarithm is normal. */
record Lognormal(double mean, double deviation, double logMean, double logVariance) implements Law {
    static Lognormal of(double mean, double deviation) {
        double ratio = deviation / mean;
        double logVariance = Math.log1p(ratio * ratio);
        return new Lognormal(mean, deviation, Math.log(mean) - logVariance / 2, logVariance);
    }

    @Override
    public LawKind kind() {
        return LawKind.LOGNORMAL;
    }

    @Override
    public double[] parameters() {
        return new double[] {mean, deviation};
    }

    @Override
    public double logDensity(double time) {
        if (time <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double centred = Math.log(time) - logMean;
        return -centred - centred * centred / (2 * logVariance);
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return around(logMean, random);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return LengthBiased.residual(around(logMean + logVariance, random), random);
    }

    private ContinuousSampler around(double centre, UniformRandomProvider random) {
        return LogNormalSampler.of(ZigguratSampler.NormalizedGaussian.of(random), centre, Math.sqrt(logVariance));
    }
}
