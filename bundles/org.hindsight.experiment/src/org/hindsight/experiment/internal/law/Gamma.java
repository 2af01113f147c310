package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** The gamma law, which is Erlang's where its shape is a number of stages. */
record Gamma(LawKind kind, double mean, double deviation, double shape) implements Law {
    static Gamma of(double mean, double deviation) {
        double ratio = mean / deviation;
        return new Gamma(LawKind.GAMMA, mean, deviation, ratio * ratio);
    }

    static Gamma erlang(double mean, double stages) {
        return new Gamma(LawKind.ERLANG, mean, mean / Math.sqrt(stages), stages);
    }

    @Override
    public double[] parameters() {
        return new double[] {mean, kind == LawKind.ERLANG ? shape : deviation};
    }

    @Override
    public double logDensity(double time) {
        // Both terms vanish at the mean, so a large shape loses no digits.
        double ratio = time / mean;
        return time < 0 ? Double.NEGATIVE_INFINITY : (shape - 1) * Math.log(ratio) - shape * (ratio - 1);
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, mean / shape);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return LengthBiased.residual(
                AhrensDieterMarsagliaTsangGammaSampler.of(random, shape + 1, mean / shape), random);
    }
}
