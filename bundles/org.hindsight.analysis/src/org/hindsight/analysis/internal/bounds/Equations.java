package org.hindsight.analysis.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Systems x = F(x) with one unknown a queue and F nondecreasing. They are solved from above: F is inflated by more than
 * its rounding error, so a result is never below the least solution, and a system without one yields no result.
 */
final class Equations {
    /** One right-hand side. */
    interface RightSide {
        double at(int queue, double[] unknowns);
    }

    /** A term weight * min(x[queue], cap) of a right-hand side. */
    record Term(int queue, double weight, double cap) {
        Term(int queue, double weight) {
            this(queue, weight, Double.POSITIVE_INFINITY);
        }
    }

    private static final double INFLATION = 1 + 1e-14;
    private static final double SETTLED = 1 + 2e-15;
    private static final long MOST_SWEEPS = 20_000;
    private static final long MOST_TERMS = 50_000_000;
    private static final int MOST_ELIMINATED = 1500;

    private final Traffic traffic;
    private final int[] order;
    private final long sweeps;

    Equations(Traffic traffic) {
        this.traffic = traffic;
        order = new RouteGraph(traffic).downstreamFirst();
        long terms = 1
                + Arrays.stream(order)
                        .mapToLong(queue -> 1 + traffic.linksOut(queue).size())
                        .sum();
        sweeps = Math.max(4, Math.min(MOST_SWEEPS, MOST_TERMS / terms));
    }

    /**
     * Gauss-Seidel sweeps from 0, in alternating directions.
     *
     * @param assumption what a finite solution stands for, for the reason given where none is found
     */
    double[] iterate(RightSide side, String assumption) throws UnmetAssumption {
        double[] unknowns = new double[order.length];
        int growing = -1;
        for (long sweep = 0; sweep < sweeps; sweep++) {
            growing = -1;
            for (int step = 0; step < order.length; step++) {
                int queue = order[sweep % 2 == 0 ? step : order.length - 1 - step];
                double next = INFLATION * side.at(queue, unknowns);
                if (!Double.isFinite(next)) {
                    throw unbounded(assumption, queue);
                }
                if (next > SETTLED * unknowns[queue]) {
                    growing = queue;
                    unknowns[queue] = next;
                }
            }
            if (growing < 0) {
                return unknowns;
            }
        }
        throw new UnmetAssumption("needs " + assumption + ", but the equations do not settle at "
                + traffic.name(growing) + " within the limit of " + sweeps + " sweeps");
    }

    /** Solves x[q] = constants[q] + the sum of q's terms; by elimination where sweeps fail and the system is small. */
    double[] solve(double[] constants, IntFunction<List<Term>> termsOf, String assumption) throws UnmetAssumption {
        Term[][] rows = new Term[order.length][];
        Arrays.setAll(rows, queue -> termsOf.apply(queue).toArray(Term[]::new));
        try {
            return iterate((queue, unknowns) -> constants[queue] + sum(rows[queue], unknowns), assumption);
        } catch (UnmetAssumption unsettled) {
            if (order.length > MOST_ELIMINATED) {
                throw unsettled;
            }
            double[] unknowns = eliminate(constants, rows, assumption);
            // Elimination knows no caps.
            if (Stream.of(rows).flatMap(Stream::of).anyMatch(term -> unknowns[term.queue()] > term.cap())) {
                throw unsettled;
            }
            return unknowns;
        }
    }

    private static double sum(Term[] terms, double[] unknowns) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.weight() * Math.min(unknowns[term.queue()], term.cap());
        }
        return sum;
    }

    /** The pivots are all positive exactly if the spectral radius is below 1. */
    private double[] eliminate(double[] constants, Term[][] rows, String assumption) throws UnmetAssumption {
        int size = rows.length;
        double[][] matrix = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (Term term : rows[row]) {
                matrix[row][term.queue()] += INFLATION * term.weight();
            }
        }
        double[] unknowns = constants.clone();
        for (int last = size - 1; last >= 0; last--) {
            double pivot = 1 - matrix[last][last];
            if (!(pivot > 0)) {
                throw unbounded(assumption, last);
            }
            for (int row = 0; row < last; row++) {
                double factor = matrix[row][last] / pivot;
                if (factor > 0) {
                    unknowns[row] += factor * unknowns[last];
                    for (int column = 0; column < last; column++) {
                        matrix[row][column] += factor * matrix[last][column];
                    }
                }
            }
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                unknowns[row] += matrix[row][column] * unknowns[column];
            }
            unknowns[row] /= 1 - matrix[row][row];
            if (!Double.isFinite(unknowns[row])) {
                throw unbounded(assumption, row);
            }
        }
        return unknowns;
    }

    private UnmetAssumption unbounded(String assumption, int queue) {
        return new UnmetAssumption(
                "needs " + assumption + ", but the equations have no finite solution at " + traffic.name(queue));
    }
}
