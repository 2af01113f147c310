package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Times that depend on those before. Whoever draws them keeps a {@link Bookmark}. As a law it is that of one time in the
 * long run, and it has no sampler, since independent draws would be another model.
 */
public interface Series extends Law {

    /** Where one user stands in a series. */
    final class Bookmark {
        /** The line of a trace, or the phase. */
        int position;

        /** What is left of a burst. */
        double left;

        public int position() {
            return position;
        }

        public void copy(Bookmark other) {
            position = other.position;
            left = other.left;
        }
    }

    /** The next time, which moves the bookmark on. */
    double next(Bookmark mark, UniformRandomProvider random);

    /** Sets the bookmark as at a random instant, and gives the time from there to the next event. */
    double start(Bookmark mark, UniformRandomProvider random);

    @Override
    default boolean hasDensity() {
        return false;
    }

    @Override
    default double logDensity(double time) {
        throw new UnsupportedOperationException("a series has no density");
    }

    @Override
    default ContinuousSampler sampler(UniformRandomProvider random) {
        throw new UnsupportedOperationException("a series is drawn by a bookmark");
    }

    @Override
    default ContinuousSampler residualSampler(UniformRandomProvider random) {
        return () -> start(new Bookmark(), random);
    }
}
