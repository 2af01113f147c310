package org.hindsight.experiment.internal.measure;

/** A network's steady-state measures, estimated or exact. */
public interface SteadyState {
    /** The measure's value; {@link Interval#UNDEFINED} for a ratio over zero or a reward that is not finite. */
    Interval value(Measure measure);

    /** The probability of each length of the queue, from 0 to its capacity or the longest seen; empty if it was not measured. */
    double[] distribution(int queue);
}
