package org.hindsight.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.engine.Measures;
import org.hindsight.engine.internal.measure.NamedMeasures;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** Solves a small network's Markov chain outright. */
public final class BalanceEquations {
    private BalanceEquations() {}

    /**
     * The exact value of every measure. Interrupting the thread ends the call with a {@link CancellationException}.
     *
     * @throws IllegalArgumentException if the network has more than 1,100,000 states or no single steady state, or its
     *     equations do not converge
     */
    public static Measures solve(QueueingNetwork network) {
        try {
            return new NamedMeasures(
                    BalanceSolver.solve(network, List.of(), Thread.currentThread()::isInterrupted), network.size());
        } catch (LimitException | UnsuitableModelException refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }
}
