package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One of two exponential times. */
record Hyperexponential(double firstChance, double firstMean, double secondMean) implements Law {
    static Law of(double firstChance, double firstMean, double secondMean) {
        if (firstChance == 0 || firstChance == 1 || firstMean == secondMean) {
            return new Exponential(firstChance == 0 ? secondMean : firstMean);
        }
        return new Hyperexponential(firstChance, firstMean, secondMean);
    }

    @Override
    public LawKind kind() {
        return LawKind.HYPEREXPONENTIAL;
    }

    @Override
    public double[] parameters() {
        return new double[] {firstChance, firstMean, secondMean};
    }

    @Override
    public double mean() {
        return firstChance * firstMean + (1 - firstChance) * secondMean;
    }

    @Override
    public double deviation() {
        return Math.hypot(mean(), (firstMean - secondMean) * Math.sqrt(2 * firstChance * (1 - firstChance)));
    }

    @Override
    public double logDensity(double time) {
        if (time < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // The slower decay is taken out, so that a long time does not underflow.
        double slower = time / Math.max(firstMean, secondMean);
        return Math.log(firstChance / firstMean * Math.exp(slower - time / firstMean)
                        + (1 - firstChance) / secondMean * Math.exp(slower - time / secondMean))
                - slower;
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return mixture(firstChance, random);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return mixture(firstChance * firstMean / mean(), random);
    }

    private ContinuousSampler mixture(double chance, UniformRandomProvider random) {
        ContinuousSampler unit = ZigguratSampler.Exponential.of(random);
        return () -> (random.nextDouble() < chance ? firstMean : secondMean) * unit.sample();
    }
}
