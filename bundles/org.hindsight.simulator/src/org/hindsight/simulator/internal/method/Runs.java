package org.hindsight.simulator.internal.method;

import org.hindsight.experiment.internal.Monitor;
import org.hindsight.simulator.internal.meter.Recording;
import org.hindsight.simulator.internal.run.Blueprint;

/** Starts the runs of one network, of whichever kind. Threads may share it. */
interface Runs {
    Blueprint blueprint();

    Runs with(Blueprint other);

    /** The least time from this one on that its runs can keep exactly. */
    default double fitted(double time) {
        return time;
    }

    /** The ticks of its clock for each event, in which the slices of controls are counted. */
    default double ticksAnEvent(double eventRate) {
        return 1;
    }

    Recording single(long key, Monitor monitor);

    /** @param lag a {@link #fitted} one */
    Pair<?> pair(double lag, double leastEpoch, long key, Monitor monitor);
}
