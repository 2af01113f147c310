package org.hindsight.engine.internal.estimation;

/** How exact samples become estimates. */
public enum Estimator {
    /** A time average onward from each exact sample: by far the cheapest for each digit. */
    TRAJECTORIES,
    /** The exact samples alone. */
    SAMPLES,
    /** The mean of several exact samples that lean opposite ways. */
    ANTITHETIC,
    /** Samples that stop as soon as the chosen measures have coupled. */
    REWARD;

    /** The last two need the stream of all events, or a box at time 0 that is not yet a point. */
    public boolean worksWithSkipping() {
        return this == TRAJECTORIES || this == SAMPLES;
    }
}
