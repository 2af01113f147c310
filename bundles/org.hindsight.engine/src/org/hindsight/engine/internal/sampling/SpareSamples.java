package org.hindsight.engine.internal.sampling;

/** Stretches of indexes far beyond those of any run, for exact samples that must be independent of the run's own. */
public enum SpareSamples {
    CONTROL_PILOT,
    SPLITTING_PILOT,
    SPLITTING;

    /** A run has at most 1e15 samples. */
    private static final int BITS = 56;

    public long index(long position) {
        return (ordinal() + 1L << BITS) + position;
    }
}
