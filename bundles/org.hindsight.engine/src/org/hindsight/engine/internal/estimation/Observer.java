package org.hindsight.engine.internal.estimation;

import org.hindsight.experiment.internal.batch.LookAhead;

/** Turns a sample index into one unbiased observation of every variable. It belongs to one thread. */
interface Observer {
    /** Adds to the observation, which starts at zero, and to the batch's weights of the lengths seen. */
    void observe(long index, double[] observation, Observations batch);

    /** The events that its samplers have drawn so far. */
    long eventsDrawn();

    default LookAhead lookAhead() {
        return LookAhead.NONE;
    }
}
