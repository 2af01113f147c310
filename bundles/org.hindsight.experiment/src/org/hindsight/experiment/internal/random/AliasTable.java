package org.hindsight.experiment.internal.random;

import java.util.Arrays;

/**
 * Walker's alias method: one draw of 64 bits and one table read pick an outcome, with no branch. Probabilities are
 * held to the nearest 2^-62. Memory is twelve bytes for each outcome, rounded up to a power of two.
 *
 * <p>The outcomes are laid out in 2^b columns of equal height. Each column holds its own outcome below its cut, and one
 * other, its alias, above. A draw is read as a point in that table:
 *
 * <pre>
 *  63                               b+2 b+1    b b-1      0
 * |  height, compared with the cut     | unused |  column  |
 * </pre>
 */
public final class AliasTable {
    private static final int RESOLUTION = 62;

    /** A draw's low bits pick a column, and its high bits, halved, give the column's own outcome if below this cut. */
    private final long[] cuts;

    private final int[] aliases;

    /** @param weights not negative, and not all zero */
    public AliasTable(double[] weights) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(weights.length - 1);
        cuts = new long[1 << bits];
        aliases = new int[cuts.length];
        long[] mass = Arrays.copyOf(wholeShares(weights), cuts.length);
        long height = 1L << RESOLUTION - bits;
        int[] under = new int[cuts.length];
        int[] over = new int[cuts.length];
        int unders = 0;
        int overs = 0;
        for (int column = 0; column < cuts.length; column++) {
            aliases[column] = column;
            if (mass[column] < height) {
                under[unders++] = column;
            } else {
                over[overs++] = column;
            }
        }
        while (unders > 0) {
            int column = under[--unders];
            int donor = over[overs - 1];
            cuts[column] = mass[column] << bits + 1;
            aliases[column] = donor;
            mass[donor] -= height - mass[column];
            if (mass[donor] < height) {
                under[unders++] = donor;
                overs--;
            }
        }
    }

    /** Whole numbers that add up to 2^62 exactly, so that building the table loses nothing to rounding. */
    public static long[] wholeShares(double[] weights) {
        double total = Arrays.stream(weights).sum();
        long[] shares = new long[weights.length];
        long rest = 1L << RESOLUTION;
        int largest = 0;
        for (int outcome = 0; outcome < weights.length; outcome++) {
            long rounded = Math.round(Math.scalb(weights[outcome] / total, RESOLUTION));
            shares[outcome] = weights[outcome] > 0 ? Math.max(1, rounded) : 0;
            rest -= shares[outcome];
            largest = shares[outcome] > shares[largest] ? outcome : largest;
        }
        shares[largest] += rest;
        return shares;
    }

    public int pick(long bits) {
        int column = (int) bits & cuts.length - 1;
        return aliases[column] ^ (aliases[column] ^ column) & -isBelow(bits, cuts[column]);
    }

    /** 1 or 0. */
    private static int isBelow(long bits, long cut) {
        return (int) ((bits >>> 1) - cut >>> 63);
    }
}
