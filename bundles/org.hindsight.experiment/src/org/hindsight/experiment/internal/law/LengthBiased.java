package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Residual times by way of the interval that covers a random instant, whose law is weighted by its length. */
final class LengthBiased {
    private LengthBiased() {}

    /** The instant lies anywhere in its interval alike. */
    static ContinuousSampler residual(ContinuousSampler covering, UniformRandomProvider random) {
        return () -> covering.sample() * random.nextDouble();
    }

    /** By rejection, for a law whose mean is not far below its longest time. */
    static ContinuousSampler residualWithin(Law law, double longest, UniformRandomProvider random) {
        ContinuousSampler plain = law.sampler(random);
        ContinuousSampler covering = () -> {
            double time = plain.sample();
            while (random.nextDouble() * longest >= time) {
                time = plain.sample();
            }
            return time;
        };
        return residual(covering, random);
    }
}
