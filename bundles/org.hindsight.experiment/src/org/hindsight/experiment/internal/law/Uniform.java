package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;

/** Any time between two alike. */
record Uniform(double low, double high) implements Law {
    @Override
    public LawKind kind() {
        return LawKind.UNIFORM;
    }

    @Override
    public double[] parameters() {
        return new double[] {low, high};
    }

    @Override
    public double mean() {
        return (low + high) / 2;
    }

    @Override
    public double deviation() {
        return (high - low) / Math.sqrt(12);
    }

    @Override
    public double logDensity(double time) {
        return time < low || time > high ? Double.NEGATIVE_INFINITY : 0;
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return ContinuousUniformSampler.of(random, low, high);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return LengthBiased.residualWithin(this, high, random);
    }
}
