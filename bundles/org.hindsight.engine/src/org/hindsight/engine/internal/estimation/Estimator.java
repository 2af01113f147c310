package org.hindsight.engine.internal.estimation;

/** How exact samples become estimates. */
public enum Estimator {
    /** A time average onward from each exact sample: by far the cheapest for each digit. */
    TRAJECTORIES,
    /** The exact samples alone. */
    SAMPLES
}
