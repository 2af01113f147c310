package org.hindsight.engine.internal.estimation;

import org.hindsight.engine.internal.random.RandomStream;

/** Runs a state forward for a trajectory's length, and keeps what its time averages need. It belongs to one thread. */
interface Walk {
    /** Sees states for the users' rewards. Over a trajectory the shares add up to 1. */
    interface Visitor {
        void visit(int[] state, double share);
    }

    /** @param visitor null if no state need be seen */
    void run(int[] start, RandomStream stream, Visitor visitor);

    /** In uniformized events, as is the trajectory's length. */
    double timeAt(int queue, int length);

    double departures(int queue);

    /** Those lost by any event but a direct arrival. */
    double lost();

    /** Those whom custom events let leave served. */
    double served();
}
