package org.hindsight.analysis.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hindsight.experiment.internal.flow.Sweeps;
import org.hindsight.experiment.internal.flow.TrafficEquations;
import org.hindsight.experiment.internal.flow.UpperSolver;

/** The {@link UpperSolver} with one unknown a queue, where a system without a solution is an unmet assumption. */
final class Equations {
    /** A term weight * x[queue] of a right-hand side. */
    record Term(int queue, double weight) {}

    private final Traffic traffic;
    private final UpperSolver solver;

    Equations(Traffic traffic) {
        this.traffic = traffic;
        int[] order = new RouteGraph(traffic).downstreamFirst();
        solver = new UpperSolver(
                order,
                Arrays.stream(order)
                        .mapToLong(queue -> 1 + traffic.linksOut(queue).size())
                        .sum());
    }

    /** @param assumption what a finite solution stands for, for the reason given where none is found */
    double[] iterate(Sweeps.RightSide side, String assumption) throws UnmetAssumption {
        return assuming(assumption, () -> solver.iterate(side));
    }

    double[] solve(TrafficEquations equations, String assumption) throws UnmetAssumption {
        return assuming(assumption, () -> solver.solve(equations));
    }

    /** Solves x[q] = constants[q] + the sum of q's terms. */
    double[] solve(double[] constants, IntFunction<List<Term>> termsOf, String assumption) throws UnmetAssumption {
        TrafficEquations equations = new TrafficEquations(traffic.size());
        for (int queue = 0; queue < traffic.size(); queue++) {
            equations.addArrivals(queue, constants[queue]);
            for (Term term : termsOf.apply(queue)) {
                equations.addRoute(term.queue(), queue, term.weight());
            }
        }
        return solve(equations, assumption);
    }

    private double[] assuming(String assumption, Supplier<double[]> solution) throws UnmetAssumption {
        try {
            return solution.get();
        } catch (UpperSolver.UnsolvedException failure) {
            String queue = traffic.name(failure.node());
            throw new UnmetAssumption("needs " + assumption + ", but the equations "
                    + (failure.isUnbounded()
                            ? "have no finite solution at " + queue
                            : "do not settle at " + queue + " within the limit of " + solver.mostSweeps() + " sweeps"));
        }
    }
}
