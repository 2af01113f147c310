package org.hindsight.engine.internal.estimation;

import org.hindsight.engine.internal.events.Firings;

/** What the time averages of a finished trajectory need. */
interface Trajectory {
    /** In uniformized events, as is the trajectory's length. */
    double timeAt(int queue, int length);

    /** Only for a queue whose departures the plan counts. */
    double departures(int queue);

    /** Those lost by any event but a direct arrival. */
    double lost();

    /** Those whom custom events let leave served. */
    double served();

    /** What the custom events did. */
    Firings firings();
}
