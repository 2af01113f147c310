package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.TriangularDistribution;

/** A density that rises in a line to its mode, and falls in a line. */
record Triangular(TriangularDistribution distribution) implements Law {
    Triangular(double low, double mode, double high) {
        this(TriangularDistribution.of(low, mode, high));
    }

    @Override
    public LawKind kind() {
        return LawKind.TRIANGULAR;
    }

    @Override
    public double[] parameters() {
        return new double[] {
            distribution.getSupportLowerBound(), distribution.getMode(), distribution.getSupportUpperBound()
        };
    }

    @Override
    public double mean() {
        return distribution.getMean();
    }

    @Override
    public double deviation() {
        // Measured from the low end, since the library's variance cancels to nothing for a narrow law far from 0.
        double low = distribution.getSupportLowerBound();
        double rise = distribution.getMode() - low;
        double width = distribution.getSupportUpperBound() - low;
        return Math.sqrt((width * width - rise * (width - rise)) / 18);
    }

    @Override
    public double logDensity(double time) {
        return distribution.logDensity(time);
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return () -> distribution.inverseCumulativeProbability(random.nextDouble());
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return LengthBiased.residualWithin(this, distribution.getSupportUpperBound(), random);
    }
}
