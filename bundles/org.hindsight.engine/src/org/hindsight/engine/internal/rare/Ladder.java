package org.hindsight.engine.internal.rare;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Bounds the mean of a function of the lengths by slices. Each rung is a box of states from the empty one up, with the
 * most that the function is within it. What a rung adds to that can only count while the state is outside the rung
 * below, and tail bounds limit that share of time.
 */
final class Ladder {
    private final double[] highest;
    private final double[] outsideLast;

    /**
     * @param fineness the rungs are single lengths up to this one, and from there that many to each doubling or so
     * @param highestUpTo the most that the function is up to a length
     * @param shareAbove an upper bound on the share of time above a length
     */
    Ladder(int capacity, int fineness, IntToDoubleFunction highestUpTo, IntToDoubleFunction shareAbove) {
        // Being full is where penalties are, so it always has a rung to itself.
        int[] rungs = IntStream.concat(
                        IntStream.iterate(0, length -> length < capacity - 1, length -> length + 1 + length / fineness),
                        IntStream.rangeClosed(Math.max(0, capacity - 1), capacity))
                .toArray();
        highest = new double[rungs.length];
        outsideLast = new double[rungs.length];
        for (int rung = 0; rung < rungs.length; rung++) {
            highest[rung] = highestUpTo.applyAsDouble(rungs[rung]);
            outsideLast[rung] = rung == 0 ? 1 : shareAbove.applyAsDouble(rungs[rung - 1]);
        }
    }

    /** The most that the values from the floor to the ceiling add to the mean, if they take up no more than this share of time. */
    double excess(double floor, double ceiling, double share) {
        double sum = 0;
        double reached = floor;
        for (int rung = 0; rung < highest.length && share > 0; rung++) {
            double next = Math.min(ceiling, highest[rung]);
            if (next > reached && outsideLast[rung] > 0) {
                sum += (next - reached) * Math.min(share, outsideLast[rung]);
                reached = next;
            }
        }
        return sum;
    }

    double excess(double floor, double share) {
        return excess(floor, Double.POSITIVE_INFINITY, share);
    }
}
