package org.hindsight.simulator.internal.clock;

import org.apache.commons.rng.UniformRandomProvider;
import org.hindsight.experiment.internal.random.RandomStream;

/** A stream of random numbers whose whole state is one counter, so that it can be set and copied. */
public final class SplitMix implements UniformRandomProvider {
    private static final long STRIDE = 0x9e3779b97f4a7c15L;

    private long counter;

    public SplitMix(long key) {
        counter = key;
    }

    /** The key of a stream that is independent of the parent's and of those of its other children. */
    public static long childKey(long parent, long child) {
        return RandomStream.mix(parent ^ RandomStream.mix(STRIDE * (child + 1)));
    }

    public void seek(long key) {
        counter = key;
    }

    public long position() {
        return counter;
    }

    /** Passes over the next number, which is the mix of the position returned. */
    long skip() {
        counter += STRIDE;
        return counter;
    }

    @Override
    public long nextLong() {
        return RandomStream.mix(skip());
    }

    @Override
    public double nextDouble() {
        return RandomStream.uniform(nextLong());
    }
}
