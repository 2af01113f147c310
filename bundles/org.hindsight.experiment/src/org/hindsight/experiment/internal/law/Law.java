package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** The law of a random time that is never negative and has a finite mean. It is shared between threads. */
public interface Law {
    /** The simplest kind that it is of: a gamma law with no deviation is fixed. */
    LawKind kind();

    /** Those from which its kind makes it, in a new array. An empirical law's are its values. */
    double[] parameters();

    double mean();

    /** The standard deviation. */
    double deviation();

    /** Moments of a lower order than this are finite, and the others are not. It is infinite for most laws. */
    default double tailIndex() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether it is exponential, under whatever name. */
    default boolean isExponential() {
        return kind() == LawKind.EXPONENTIAL;
    }

    /** False if some single times have a probability of their own. */
    default boolean hasDensity() {
        return kind() != LawKind.FIXED && kind() != LawKind.EMPIRICAL;
    }

    /** The logarithm of the density, but for a constant; negative infinity where no time falls, as below 0. */
    double logDensity(double time);

    /** It keeps no state between draws, so each depends on the generator's next numbers alone. */
    ContinuousSampler sampler(UniformRandomProvider random);

    /** The time from a random instant to the next renewal, whose density is P(time > t) / mean. It keeps no state. */
    ContinuousSampler residualSampler(UniformRandomProvider random);
}
