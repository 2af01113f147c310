package org.hindsight.simulator.internal.estimate;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.hindsight.experiment.internal.measure.Interval;

/**
 * A percentile from the shares of customers within the edges of a grid. Its interval holds every time whose share could be
 * the one asked for (Woodruff 1952), and reaches out to the edges on either side, so the grid can only make it wider.
 *
 * @param edges rising from 0
 * @param share the one asked for
 */
record Percentile(double[] edges, double share) {
    /** @param within the estimate of the share within an edge, and its interval */
    Interval of(IntFunction<Interval> within) {
        if (!within.apply(0).isDefined()) {
            return Interval.UNDEFINED;
        }
        int reached = firstWhere(edge -> within.apply(edge).estimate() >= share);
        int tooLow = firstWhere(edge -> within.apply(edge).high() >= share) - 1;
        int highEnough = firstWhere(edge -> within.apply(edge).low() >= share);
        double estimate = edges[Math.min(reached, edges.length - 1)];
        if (reached > 0 && reached < edges.length) {
            double above = within.apply(reached).estimate();
            double below = within.apply(reached - 1).estimate();
            estimate -= (edges[reached] - edges[reached - 1]) * (above - share) / (above - below);
        }
        return new Interval(
                estimate,
                Math.min(estimate, tooLow < 0 ? 0 : edges[tooLow]),
                Math.max(estimate, highEnough == edges.length ? Double.POSITIVE_INFINITY : edges[highEnough]));
    }

    /** The edge at which the estimated share is reached, or else the last. */
    int edgeOf(IntFunction<Interval> within) {
        return Math.min(edges.length - 1, firstWhere(edge -> within.apply(edge).estimate() >= share));
    }

    /** An edge at which it holds and before which it does not; past the last if it holds nowhere. */
    private int firstWhere(IntPredicate holds) {
        int low = 0;
        int high = edges.length;
        while (low < high) {
            int middle = low + high >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
