package org.hindsight.engine.internal.random;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Walker's alias method: one draw of 64 bits and one table read pick an outcome, with no branch. Probabilities are
 * held to the nearest 2^-62. Memory is one long for each outcome, rounded up to a power of two.
 */
public final class AliasTable implements EventSource {
    private static final int RESOLUTION = 62;

    /** Each column's cut in the high bits, and its alias in the low ones. */
    private final long[] columns;

    private final int outcomes;

    /** @param weights not negative, and not all zero */
    public AliasTable(double[] weights) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(weights.length - 1);
        outcomes = weights.length;
        columns = new long[1 << bits];
        long[] mass = Arrays.copyOf(wholeShares(weights), columns.length);
        long height = 1L << RESOLUTION - bits;
        int[] under = new int[columns.length];
        int[] over = new int[columns.length];
        int unders = 0;
        int overs = 0;
        for (int column = 0; column < columns.length; column++) {
            columns[column] = column;
            if (mass[column] < height) {
                under[unders++] = column;
            } else {
                over[overs++] = column;
            }
        }
        while (unders > 0) {
            int column = under[--unders];
            int donor = over[overs - 1];
            columns[column] = mass[column] << bits + 1 | donor;
            mass[donor] -= height - mass[column];
            if (mass[donor] < height) {
                under[unders++] = donor;
                overs--;
            }
        }
    }

    /** Whole numbers that add up to 2^62 exactly, so that building the table loses nothing to rounding. */
    static long[] wholeShares(double[] weights) {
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

    @Override
    public int pick(long bits) {
        int column = (int) bits & columns.length - 1;
        int alias = (int) columns[column] & columns.length - 1;
        return alias ^ (alias ^ column) & -isBelowCut(columns, bits);
    }

    /** 1 or 0. The low bits pick the column, so the comparison fills them with ones on one side and the alias on the other. */
    private static int isBelowCut(long[] columns, long bits) {
        int mask = columns.length - 1;
        return (int) ((bits >>> 1 | 2L * mask + 1) - columns[(int) bits & mask] >>> 63);
    }

    /** For each column the code of its alias, then its own. */
    @Override
    public long[] encode(IntToLongFunction codeOfEvent) {
        long[] codes = new long[2 * columns.length];
        for (int column = 0; column < columns.length; column++) {
            codes[2 * column] = codeOfEvent.applyAsLong((int) columns[column] & columns.length - 1);
            codes[2 * column + 1] = column < outcomes ? codeOfEvent.applyAsLong(column) : 0;
        }
        return codes;
    }

    @Override
    public void lookUp(long[] bits, int count, long[] codes, long[] out) {
        long[] cuts = columns;
        for (int i = 0; i < count; i++) {
            long drawn = bits[i];
            out[i] = codes[2 * (int) drawn + isBelowCut(cuts, drawn) & codes.length - 1];
        }
    }

    @Override
    public void draw(RandomStream stream, long from, int count, long[] codes, long[] out) {
        stream.fill(from, count, out);
        lookUp(out, count, codes, out);
    }
}
