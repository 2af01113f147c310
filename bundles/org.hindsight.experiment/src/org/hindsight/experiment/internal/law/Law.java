package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** The law of a random time that is never negative and has a finite mean. It is shared between threads. */
public interface Law {
    double mean();

    /** The standard deviation. */
    double deviation();

    /** Moments of a lower order than this are finite, and the others are not. It is infinite for most laws. */
    double tailIndex();

    /** Whether it is exponential, under whatever name. */
    boolean isExponential();

    /** False if some single times have a probability of their own. */
    boolean hasDensity();

    /** The logarithm of the density, but for a constant; negative infinity where no time falls, as below 0. */
    double logDensity(double time);

    /** It keeps no state between draws, so each depends on the generator's next numbers alone. */
    ContinuousSampler sampler(UniformRandomProvider random);

    /** The time from a random instant to the next renewal, whose density is P(time > t) / mean. It keeps no state. */
    ContinuousSampler residualSampler(UniformRandomProvider random);
}
