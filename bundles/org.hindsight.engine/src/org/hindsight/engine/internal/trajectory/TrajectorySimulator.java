package org.hindsight.engine.internal.trajectory;

import org.hindsight.experiment.internal.random.RandomStream;

/** Runs a state forward for a trajectory's length, and then stands for that trajectory. It belongs to one thread. */
public interface TrajectorySimulator extends Trajectory {
    /** Sees states for the users' rewards. Over a trajectory the shares add up to 1. */
    interface Visitor {
        void visit(int[] state, double share);
    }

    /** @param visitor null if no state need be seen */
    void run(int[] start, RandomStream stream, Visitor visitor);
}
