package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;

/**
 * A dense block of rates from which the first states are eliminated, by the rule of Grassmann, Taksar and Heyman
 * (1985): a pivot is the sum of its row, so nothing is ever subtracted and every weight keeps its relative accuracy.
 */
final class Front {
    /** So many pivot rows stay in the cache while the other rows pass by. */
    private static final int PANEL = 32;

    private final int[] states;
    private final int pivots;
    private final WideVector[] rows;

    /** @param states the states to eliminate, then those that they are linked to */
    Front(int[] states, int pivots) {
        this.states = states;
        this.pivots = pivots;
        this.rows = new WideVector[states.length];
        Arrays.setAll(rows, row -> new WideVector(states.length));
    }

    /** The stationary weights of a small irreducible chain. */
    static void solve(Chain chain, WideVector weights) {
        Front front = new Front(IntStream.range(0, chain.size()).toArray(), chain.size());
        Graph sources = chain.sources();
        for (int state = 0; state < chain.size(); state++) {
            for (int link = sources.start(state); link < sources.end(state); link++) {
                front.add(sources.node(link), state, chain.rates(), link);
            }
        }
        front.eliminate(Monitor.NONE).substitute(weights);
    }

    /** Adds to the rate between the states at two positions. */
    void add(int from, int to, WideVector rates, int link) {
        rows[from].add(to, rates, link);
    }

    /** Adds the rates that an eliminated front left among its other states. */
    void addRemainder(Front child, int[] positionOf) {
        for (int from = child.pivots; from < child.states.length; from++) {
            WideVector row = rows[positionOf[child.states[from]]];
            for (int to = child.pivots; to < child.states.length; to++) {
                row.add(positionOf[child.states[to]], child.rows[from], to);
            }
        }
    }

    Factor eliminate(Monitor monitor) {
        int size = states.length;
        WideVector totals = new WideVector(pivots);
        for (int first = 0; first < pivots; first += PANEL) {
            monitor.checkCancelled();
            int end = Math.min(pivots, first + PANEL);
            for (int row = first; row < end; row++) {
                reduce(rows[row], first, row, size, totals);
                for (int to = row + 1; to < size; to++) {
                    rows[row].tidy(to);
                    totals.add(row, rows[row], to);
                }
                totals.tidy(row);
            }
            Panel panel = new Panel(rows, first, end, end);
            for (int row = end; row < size; row++) {
                reduce(rows[row], first, end, end, totals);
                panel.addTo(rows[row]);
            }
        }
        WideVector multipliers = new WideVector((int) multipliers(size, pivots));
        int next = 0;
        for (int pivot = pivots - 1; pivot >= 0; pivot--) {
            for (int row = pivot + 1; row < size; row++) {
                multipliers.set(next++, rows[row], pivot);
            }
        }
        return new Factor(states, pivots, multipliers);
    }

    /** Turns the row's entries at a range of pivots into multipliers, and updates it before the given column. */
    private void reduce(WideVector row, int first, int end, int columns, WideVector totals) {
        for (int pivot = first; pivot < end; pivot++) {
            if (!row.isZero(pivot)) {
                row.divide(pivot, totals, pivot);
                row.addMultiple(pivot, rows[pivot], pivot + 1, columns);
            }
        }
    }

    /** How many numbers the factor of such a front holds. */
    static long multipliers(long size, long pivots) {
        return pivots * (2 * size - pivots - 1) / 2;
    }

    /** About how many multiplications eliminating such a front takes. */
    static double work(double size, double pivots) {
        double rest = size - pivots;
        return (size * size * size - rest * rest * rest) / 3 + size * size;
    }

    /** What an eliminated front keeps: the weight of each pivot as a sum over the states after it. */
    record Factor(int[] states, int pivots, WideVector multipliers) {
        /** Sets the pivots' weights from those of the other states. The very last state weighs 1. */
        void substitute(WideVector weights) {
            int next = 0;
            for (int pivot = pivots - 1; pivot >= 0; pivot--) {
                weights.set(states[pivot], pivot == states.length - 1 ? 1 : 0);
                for (int row = pivot + 1; row < states.length; row++) {
                    weights.addProduct(states[pivot], weights, states[row], multipliers, next++);
                }
                weights.tidy(states[pivot]);
            }
        }
    }
}
