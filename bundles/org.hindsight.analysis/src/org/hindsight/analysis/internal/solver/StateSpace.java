package org.hindsight.analysis.internal.solver;

/** What the solver is told of a chain's numbered states, besides their transitions. */
public interface StateSpace {
    /** How many lengths a state has. */
    int axes();

    /** A number of customers, which most transitions change by little. Elimination is quick if few states share all of them. */
    int length(int state, int axis);

    /** The state as users read it: (front = 2, back = 0). */
    String describe(int state);
}
