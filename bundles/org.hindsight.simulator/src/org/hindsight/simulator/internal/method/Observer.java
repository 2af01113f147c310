package org.hindsight.simulator.internal.method;

import org.hindsight.experiment.internal.Monitor;
import org.hindsight.simulator.internal.meter.Observation;

/** One way to an observation of the steady state. It is shared between threads. */
interface Observer {
    /** @param sound false for a pair that was too slow to meet, whose observation may be biased */
    record Outcome(long events, boolean sound) {}

    /** Adds the means over time of all that is recorded. They depend on the key alone. */
    Outcome observe(long key, Observation into, Monitor monitor);
}
