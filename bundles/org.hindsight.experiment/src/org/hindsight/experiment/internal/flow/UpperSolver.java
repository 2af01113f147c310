package org.hindsight.experiment.internal.flow;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Solves systems x = F(x), with F nondecreasing, for proofs. F is inflated by more than its rounding error, so a result is
 * never below the least solution, and a system without one yields no result.
 */
public final class UpperSolver {
    private static final double INFLATION = 1 + 1e-14;

    /** No finite solution was found. */
    public static final class UnsolvedException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int node;
        private final boolean isUnbounded;

        private UnsolvedException(int node, boolean isUnbounded) {
            this.node = node;
            this.isUnbounded = isUnbounded;
        }

        public int node() {
            return node;
        }

        /** Otherwise the node was still growing at the limit of sweeps. */
        public boolean isUnbounded() {
            return isUnbounded;
        }
    }

    private final int[] order;
    private final long sweeps;

    /**
     * @param order all nodes, as the first sweep takes them
     * @param terms what one sweep costs
     */
    public UpperSolver(int[] order, long terms) {
        this.order = order.clone();
        sweeps = Sweeps.affordable(terms);
    }

    public long mostSweeps() {
        return sweeps;
    }

    /** @throws UnsolvedException if sweeps from 0 do not settle */
    public double[] iterate(Sweeps.RightSide side) {
        double[] unknowns = new double[order.length];
        OptionalInt growing =
                Sweeps.run(order, (node, values) -> finite(INFLATION * side.at(node, values), node), unknowns, sweeps);
        if (growing.isPresent()) {
            throw new UnsolvedException(growing.getAsInt(), false);
        }
        return unknowns;
    }

    /** @throws UnsolvedException if sweeps fail, and the system is large, has no finite solution or reaches a limit */
    public double[] solve(TrafficEquations equations) {
        try {
            return iterate(equations::inflow);
        } catch (UnsolvedException unsettled) {
            if (order.length > DenseElimination.MOST_UNKNOWNS) {
                throw unsettled;
            }
            double[] offered = eliminate(equations);
            // Elimination takes every node to pass on all that it is offered.
            if (IntStream.range(0, order.length)
                    .flatMap(node -> equations.feeds(node).stream().mapToInt(TrafficEquations.Feed::from))
                    .anyMatch(node -> equations.outflow(node, offered[node]) < offered[node])) {
                throw unsettled;
            }
            return offered;
        }
    }

    private static double[] eliminate(TrafficEquations equations) {
        double[][] matrix = new double[equations.size()][equations.size()];
        double[] offered = new double[equations.size()];
        for (int node = 0; node < equations.size(); node++) {
            offered[node] = equations.arrivals(node);
            for (TrafficEquations.Feed feed : equations.feeds(node)) {
                matrix[node][feed.from()] += INFLATION * feed.share();
            }
        }
        DenseElimination.solve(matrix, offered, 0).ifPresent(node -> {
            throw new UnsolvedException(node, true);
        });
        Arrays.setAll(offered, node -> finite(offered[node], node));
        return offered;
    }

    private static double finite(double value, int node) {
        if (!Double.isFinite(value)) {
            throw new UnsolvedException(node, true);
        }
        return value;
    }
}
