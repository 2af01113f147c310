package org.hindsight.engine.internal.measure;

/** A user's function of the state, whose steady-state mean is a measure. It is called from several threads at once. */
public interface Reward {
    /** The value in a state; not finite where the function is undefined. */
    double valueAt(int[] lengths);

    /** A range that holds the value of every state from low to high. */
    Range rangeOver(int[] low, int[] high);

    /** About how many operations {@link #valueAt} takes. */
    int cost();
}
