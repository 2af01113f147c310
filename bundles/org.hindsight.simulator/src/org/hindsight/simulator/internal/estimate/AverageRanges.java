package org.hindsight.simulator.internal.estimate;

import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.simulator.internal.meter.LengthShares;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.steady.RangedFunction;

/** What the lengths that a run saw, and those beyond them, make of one of the user's functions of lengths. */
record AverageRanges(LengthFunction function, Means means, LengthShares lengths) {
    /** Queues move by single customers, so lengths so far beyond the longest seen are too rare to matter. */
    private static final int BEYOND = 4;

    private static final int LEAST_BEYOND = 16;

    /** Over all states. */
    Range support() {
        int[] most = means.mostLengths();
        Range range = over(new int[most.length], most);
        // The largest int stands for no limit, and what it gives is none either.
        boolean open = function.queues().stream().anyMatch(queue -> most[queue] == CustomerNetwork.UNLIMITED);
        return open ? new Range(opened(range.low()), opened(range.high())) : range;
    }

    private static double opened(double end) {
        return Math.abs(end) > 1e9 ? Math.copySign(Double.POSITIVE_INFINITY, end) : end;
    }

    /**
     * How far its values lie below and above those at the lengths that were seen often, as a range around 0.
     *
     * @param often the least share of time in which a queue was seen often
     * @param varied false if it was never seen to change, so that all that it could do is still to come
     */
    Range reach(double often, boolean varied) {
        int[] most = means.mostLengths();
        int[] shortest = new int[most.length];
        int[] longest = new int[most.length];
        int[] far = new int[most.length];
        for (int queue : function.queues()) {
            double[] shares = lengths.distribution(queue);
            shortest[queue] = pastTail(shares, 0, 1, often);
            longest[queue] = Math.max(shortest[queue], pastTail(shares, shares.length - 1, -1, often));
            far[queue] = (int) Math.min(most[queue], (long) BEYOND * shares.length + LEAST_BEYOND);
        }
        Range usual = over(shortest, longest);
        Range all = support();
        Range possible = !varied && Double.isFinite(all.high() - all.low()) ? all : over(new int[most.length], far);
        return new Range(-beyond(usual.low() - possible.low()), beyond(possible.high() - usual.high()));
    }

    /** A range that is not finite says nothing, as where a division may be by 0. */
    private static double beyond(double gap) {
        return Double.isFinite(gap) ? Math.max(0, gap) : 0;
    }

    private static int pastTail(double[] shares, int from, int step, double tail) {
        int length = from;
        for (double passed = shares[length]; passed < tail && length + step >= 0 && length + step < shares.length; ) {
            length += step;
            passed += shares[length];
        }
        return length;
    }

    private Range over(int[] low, int[] high) {
        if (function.isConstant()) {
            return new Range(function.value(), function.value());
        }
        return function.function() instanceof RangedFunction ranged ? ranged.rangeOver(low, high) : Range.ANYTHING;
    }
}
