package org.hindsight.engine.internal.coupling;

import java.util.concurrent.CancellationException;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.batch.LookAhead;

/** Gives exact samples of the steady state, each a function of the seed and its index alone. It belongs to one thread. */
public interface Sampler {
    /**
     * Writes the sample with this index.
     *
     * @throws LimitException if it does not couple within the horizon limit; a slow sample is never dropped or redrawn
     * @throws CancellationException if the monitor says so
     */
    void sample(long index, int[] state);

    /** The events drawn for all samples so far. */
    long eventsDrawn();

    default LookAhead lookAhead() {
        return LookAhead.NONE;
    }
}
