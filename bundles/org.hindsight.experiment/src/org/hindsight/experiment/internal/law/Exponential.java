package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The law without memory. */
record Exponential(double mean) implements Law {
    @Override
    public LawKind kind() {
        return LawKind.EXPONENTIAL;
    }

    @Override
    public double[] parameters() {
        return new double[] {mean};
    }

    @Override
    public double deviation() {
        return mean;
    }

    @Override
    public double logDensity(double time) {
        return time < 0 ? Double.NEGATIVE_INFINITY : -time / mean;
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return ZigguratSampler.Exponential.of(random, mean);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return sampler(random);
    }
}
