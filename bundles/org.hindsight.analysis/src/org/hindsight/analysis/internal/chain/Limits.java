package org.hindsight.analysis.internal.chain;

import org.hindsight.analysis.internal.chain.rules.Dynamics;
import org.hindsight.analysis.internal.chain.rules.TooLargeException;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.solver.BalanceSolver;

/**
 * What one chain may cost.
 *
 * @param bytes of its states, and of the lengths that the solver is told
 * @param work as {@link Dynamics#work} counts it
 */
record Limits(int states, int transitions, int bytes, long work, boolean brief) {
    /** Fits a heap of 2 GB. */
    private static final Limits FULL =
            new Limits(BalanceSolver.MAX_STATES, 20_000_000, 300_000_000, 1_500_000_000L, false);

    private static final Limits BRIEF = new Limits(40_000, 400_000, 20_000_000, 30_000_000L, true);

    static Limits of(ExactMethod.Patience patience) {
        return patience == ExactMethod.Patience.FULL ? FULL : BRIEF;
    }

    /** @param verb "has", or another that says how sure it is */
    TooLargeException tooManyStates(String verb) {
        return new TooLargeException("its chain %s more than %,d states", verb, states);
    }
}
