package org.hindsight.engine.internal.trajectory;

import org.hindsight.engine.internal.events.Firings;

/** What the time averages of a finished trajectory need. */
public interface Trajectory {
    /** In uniformized events, as is the trajectory's length. */
    double timeAt(int queue, int length);

    /** Only for a queue whose departures the plan counts. */
    double departures(int queue);

    /** Those lost by any event but a direct arrival. */
    double lost();

    /** Those of the lost whom this queue refused, as the last that their route or event lists. Direct arrivals are left out. */
    double refused(int queue);

    /** Those of the lost who came from outside. Direct arrivals are left out. */
    double refusedOnEntry();

    /** Those of the departures who stood beyond the servers. Only for a queue whose departures the plan counts. */
    double delayed(int queue);

    /** Those whom custom events let leave served. */
    double served();

    /** What the custom events did. */
    Firings firings();
}
