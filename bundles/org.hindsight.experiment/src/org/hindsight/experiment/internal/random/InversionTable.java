package org.hindsight.experiment.internal.random;

import java.util.function.IntToLongFunction;

/**
 * Draws events by inverting their distribution function. A guide table cuts the unit interval into cells; with few
 * events nearly every cell belongs to one of them, and a draw is a single read. Antithetic copies invert at u + shift
 * mod 1 (Vincent 2008, section V), so that where one gets an arrival, another tends to get a service.
 */
public final class InversionTable implements EventSource {
    /** Up to so many events, a guide that fits the first cache has few cells that two of them share. */
    static final int FEW = 96;

    private static final int RESOLUTION = 62;
    /** The code of a cell that two events share. */
    private static final long UNSETTLED = Long.MIN_VALUE;

    private final long[] ends;
    private final int[] guide;
    private final int cellBits;
    private final long shift;

    /** The table of one of so many copies, counted from 0. */
    public InversionTable(double[] weights, int copy, int copies) {
        ends = AliasTable.wholeShares(weights);
        for (int event = 1; event < ends.length; event++) {
            ends[event] += ends[event - 1];
        }
        int eventBits = Integer.SIZE - Integer.numberOfLeadingZeros(weights.length);
        cellBits = weights.length <= FEW ? Math.min(12, eventBits + 7) : Math.min(18, eventBits + 4);
        guide = new int[1 << cellBits];
        int event = 0;
        for (int cell = 0; cell < guide.length; cell++) {
            while (ends[event] <= cellStart(cell)) {
                event++;
            }
            guide[cell] = event;
        }
        shift = (1L << RESOLUTION) / copies * copy << Long.SIZE - RESOLUTION;
    }

    private long cellStart(int cell) {
        return (long) cell << RESOLUTION - cellBits;
    }

    @Override
    public int pick(long bits) {
        long point = bits + shift >>> Long.SIZE - RESOLUTION;
        int event = guide[(int) (point >>> RESOLUTION - cellBits)];
        // Without a branch, since in a shared cell it would be a toss-up.
        event += (int) (ends[event] - 1 - point >>> 63);
        while (ends[event] <= point) {
            event++;
        }
        return event;
    }

    @Override
    public int columnMask() {
        return 0;
    }

    /** The codes by cell, then by event, padded to a power of two so that a mask can stand in for a range check. */
    @Override
    public long[] encode(IntToLongFunction codeOfEvent) {
        long[] codes = new long[Integer.highestOneBit(2 * (guide.length + ends.length) - 1)];
        for (int event = 0; event < ends.length; event++) {
            codes[guide.length + event] = codeOfEvent.applyAsLong(event);
        }
        for (int cell = 0; cell < guide.length; cell++) {
            codes[cell] = ends[guide[cell]] >= cellStart(cell + 1) ? codes[guide.length + guide[cell]] : UNSETTLED;
        }
        return codes;
    }

    @Override
    public void lookUp(long[] block, int count, long[] codes) {
        for (int i = lookUpSettled(block, 0, count, codes); i < count; i = lookUpSettled(block, i + 1, count, codes)) {
            block[i] = codes[guide.length + pick(block[i])];
        }
    }

    /** Stops at the first shared cell and returns its position, since a call inside the loop would cost it its registers. */
    private int lookUpSettled(long[] block, int from, int to, long[] codes) {
        long offset = shift;
        int drop = Long.SIZE - cellBits;
        for (int i = from; i < to; i++) {
            long code = codes[(int) (block[i] + offset >>> drop) & codes.length - 1];
            if (code == UNSETTLED) {
                return i;
            }
            block[i] = code;
        }
        return to;
    }
}
