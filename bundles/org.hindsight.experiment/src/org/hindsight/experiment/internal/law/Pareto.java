package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A tail that falls as a power, from a least time on. A finite deviation puts its index above 2. */
record Pareto(double mean, double deviation, double least, double tailIndex) implements Law {
    static Pareto of(double mean, double deviation) {
        double index = 1 + Math.hypot(1, mean / deviation);
        return new Pareto(mean, deviation, mean * (index - 1) / index, index);
    }

    @Override
    public LawKind kind() {
        return LawKind.PARETO;
    }

    @Override
    public double[] parameters() {
        return new double[] {mean, deviation};
    }

    @Override
    public double logDensity(double time) {
        return time < least ? Double.NEGATIVE_INFINITY : -(tailIndex + 1) * Math.log(time / least);
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return withIndex(tailIndex, random);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return LengthBiased.residual(withIndex(tailIndex - 1, random), random);
    }

    /** By way of an exponential logarithm, whose tail has no end, as that of an inverted uniform number has. */
    private ContinuousSampler withIndex(double index, UniformRandomProvider random) {
        ContinuousSampler logarithm = ZigguratSampler.Exponential.of(random, 1 / index);
        return () -> least * Math.exp(logarithm.sample());
    }
}
