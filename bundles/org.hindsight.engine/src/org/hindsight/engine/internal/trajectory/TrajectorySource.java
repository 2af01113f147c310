package org.hindsight.engine.internal.trajectory;

import org.hindsight.experiment.internal.batch.LookAhead;

/** Gives the trajectory that goes on from each exact sample, a function of the seed and the index alone. It belongs to one thread. */
public interface TrajectorySource {
    /** Reads functions of the whole state, such as users' rewards, which a finished trajectory cannot tell. */
    interface StateReader {
        /** Adds to the sums what a state is worth, for its share of the trajectory. The shares add up to 1. */
        void read(int[] state, double share, double[] sums);
    }

    /**
     * The trajectory of the sample with this index, which is valid until the next call.
     *
     * @param reader null if no state need be seen; it must read alike at every call, since a source may work ahead
     * @param sums all zero, and of the same length at every call; they get what the reader adds
     */
    Trajectory trajectory(long index, StateReader reader, double[] sums);

    /** The events drawn for all exact samples so far. */
    long eventsDrawn();

    default LookAhead lookAhead() {
        return LookAhead.NONE;
    }
}
