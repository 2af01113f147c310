package org.hindsight.engine.internal.coupling;

import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Coupling from the past (Propp and Wilson 1996): runs all states from time -n to 0, and starts further back, on the
 * same events, until they end in one. Any n that suffices gives the same state, so the first n tried is free to choose.
 * It stores no events of its own.
 */
public final class BackwardSampler implements Sampler {
    private final Coupling coupling;
    private final Horizons horizons;
    private final long seed;
    private final int[] high;
    private long eventsDrawn;

    /** @param size the length of a state's array */
    public BackwardSampler(int size, Coupling coupling, Horizons horizons, long seed) {
        this.coupling = coupling;
        this.horizons = horizons;
        this.seed = seed;
        this.high = new int[size];
    }

    @Override
    public void sample(long index, int[] state) {
        RandomStream stream = RandomStream.of(seed, RandomStream.Purpose.SAMPLE, index);
        for (long horizon = horizons.first(); ; horizon = horizons.after(horizon)) {
            coupling.start(stream, -horizon);
            coupling.advance(stream, -horizon, 0);
            eventsDrawn += horizon;
            if (coupling.hasMet()) {
                coupling.corners(state, high);
                return;
            }
        }
    }

    @Override
    public long eventsDrawn() {
        return eventsDrawn;
    }
}
