package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Always the same time. */
record Fixed(double mean) implements Law {
    @Override
    public LawKind kind() {
        return LawKind.FIXED;
    }

    @Override
    public double[] parameters() {
        return new double[] {mean};
    }

    @Override
    public double deviation() {
        return 0;
    }

    @Override
    public double logDensity(double time) {
        return time == mean ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return () -> mean;
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return LengthBiased.residual(sampler(random), random);
    }
}
