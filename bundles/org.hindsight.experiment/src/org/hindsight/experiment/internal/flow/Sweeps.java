package org.hindsight.experiment.internal.flow;

import java.util.OptionalInt;

/** Gauss-Seidel sweeps in alternating directions, which rise towards the least solution of x = F(x) for a nondecreasing F. */
public final class Sweeps {
    /** One component of F. */
    public interface RightSide {
        double at(int node, double[] unknowns);
    }

    private static final double SETTLED = 1 + 2e-15;
    private static final long MOST_SWEEPS = 20_000;
    private static final long MOST_TERMS = 50_000_000;

    private Sweeps() {}

    /** The sweeps that a fraction of a second allows, where each takes so many terms. */
    static long affordable(long terms) {
        return Math.max(4, Math.min(MOST_SWEEPS, MOST_TERMS / (1 + terms)));
    }

    /** Raises the unknowns of these nodes in place. Returns one that still grew in the last sweep, if any did. */
    static OptionalInt run(int[] order, RightSide side, double[] unknowns, long sweeps) {
        int growing = -1;
        for (long sweep = 0; sweep < sweeps; sweep++) {
            growing = -1;
            for (int step = 0; step < order.length; step++) {
                int node = order[sweep % 2 == 0 ? step : order.length - 1 - step];
                double next = side.at(node, unknowns);
                if (next > SETTLED * unknowns[node]) {
                    growing = node;
                    unknowns[node] = next;
                }
            }
            if (growing < 0) {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of(growing);
    }
}
