package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** An exponential time, which a second may follow. */
record Coxian(double firstMean, double goesOn, double secondMean) implements Law {
    static Law of(double firstMean, double goesOn, double secondMean) {
        if (goesOn == 0) {
            return new Exponential(firstMean);
        }
        boolean phasesEndAlike = firstMean == (1 - goesOn) * secondMean;
        return phasesEndAlike ? new Exponential(secondMean) : new Coxian(firstMean, goesOn, secondMean);
    }

    @Override
    public LawKind kind() {
        return LawKind.COXIAN;
    }

    @Override
    public double[] parameters() {
        return new double[] {firstMean, goesOn, secondMean};
    }

    @Override
    public double mean() {
        return firstMean + goesOn * secondMean;
    }

    @Override
    public double deviation() {
        return Math.hypot(firstMean, secondMean * Math.sqrt(goesOn * (2 - goesOn)));
    }

    @Override
    public double logDensity(double time) {
        if (time < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // The slower decay is taken out, so that a long time does not underflow.
        double slower = time / Math.max(firstMean, secondMean);
        double gap = Math.abs(1 / firstMean - 1 / secondMean);
        double throughBoth = (gap == 0 ? time : -Math.expm1(-gap * time) / gap) / secondMean;
        return Math.log((1 - goesOn) * Math.exp(slower - time / firstMean) + goesOn * throughBoth) - slower;
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        ContinuousSampler unit = ZigguratSampler.Exponential.of(random);
        return () -> firstMean * unit.sample() + (random.nextDouble() < goesOn ? secondMean * unit.sample() : 0);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        ContinuousSampler whole = sampler(random);
        ContinuousSampler second = ZigguratSampler.Exponential.of(random, secondMean);
        double inFirst = firstMean / mean();
        return () -> (random.nextDouble() < inFirst ? whole : second).sample();
    }
}
