package org.hindsight.engine.internal.random;

import java.util.Arrays;

/**
 * Draws events by inverting their distribution function at u + shift mod 1, for antithetic copies (Vincent 2008,
 * section V): where one copy gets an arrival, another tends to get a service. A guide table makes a draw O(1).
 */
public final class InversionTable implements EventSource {
    private static final int RESOLUTION = 62;

    private final long[] ends;
    private final int[] guide;
    private final int guideShift;
    private final long shift;

    /** The table of one of so many copies, counted from 0. */
    public InversionTable(double[] weights, int copy, int copies) {
        ends = AliasTable.wholeShares(weights);
        Arrays.parallelPrefix(ends, Long::sum);
        int bits = Math.min(22, Integer.SIZE - Integer.numberOfLeadingZeros(weights.length) + 3);
        guide = new int[1 << bits];
        guideShift = RESOLUTION - bits;
        int outcome = 0;
        for (int cell = 0; cell < guide.length; cell++) {
            while (ends[outcome] <= (long) cell << guideShift) {
                outcome++;
            }
            guide[cell] = outcome;
        }
        shift = (1L << RESOLUTION) / copies * copy;
    }

    @Override
    public void draw(RandomStream stream, long from, int count, int[] events) {
        for (int i = 0; i < count; i++) {
            long point = (stream.bitsAt(from + i) >>> Long.SIZE - RESOLUTION) + shift & (1L << RESOLUTION) - 1;
            int outcome = guide[(int) (point >>> guideShift)];
            while (ends[outcome] <= point) {
                outcome++;
            }
            events[i] = outcome;
        }
    }
}
