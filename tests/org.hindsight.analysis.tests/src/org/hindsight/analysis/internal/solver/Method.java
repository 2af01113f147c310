package org.hindsight.analysis.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;

/** Forces each of the solver's methods, through a budget that the other cannot meet. */
enum Method {
    ELIMINATION(new BalanceSolver.Budget(Integer.MAX_VALUE, Integer.MAX_VALUE, 1e12, Long.MAX_VALUE, 0)),
    AGGREGATION(new BalanceSolver.Budget(Integer.MAX_VALUE, 0, 0, 0, BalanceSolver.Budget.STANDARD.cycles()));

    private final BalanceSolver.Budget budget;

    Method(BalanceSolver.Budget budget) {
        this.budget = budget;
    }

    ExactSolution solve(QueueingNetwork network) {
        return solve(network, List.of(), Monitor.NONE);
    }

    ExactSolution solve(QueueingNetwork network, List<Reward> rewards, Monitor monitor) {
        ExactSolution solution = BalanceSolver.solve(network, rewards, monitor, budget);
        assertEquals(name().toLowerCase(Locale.ROOT), solution.method());
        return solution;
    }
}
