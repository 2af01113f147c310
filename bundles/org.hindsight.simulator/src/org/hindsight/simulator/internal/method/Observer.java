package org.hindsight.simulator.internal.method;

import java.util.List;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.split.Walker;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.run.Census;

/** One way to an observation of the steady state. It is shared between threads. */
interface Observer {
    /** @param sound false for a pair that was too slow to meet, whose observation may be biased */
    record Outcome(long events, boolean sound) {}

    /** Adds the means over time of all that is recorded, and the controls. They depend on the key alone. */
    Outcome observe(Runs runs, long key, Observation into, Monitor monitor);

    /**
     * States whose weighted sum has the steady-state law on average, as far as its observations do.
     *
     * @throws LimitException if a pair is too slow to meet
     */
    List<Walker.Start<Census>> starts(CustomerRuns runs, long key, Monitor monitor);
}
