package org.hindsight.engine.internal.random;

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
        int event = guide[(int) (bits + shift >>> Long.SIZE - cellBits)];
        while (ends[event] <= bits + shift >>> Long.SIZE - RESOLUTION) {
            event++;
        }
        return event;
    }

    /** The codes by cell, then by event. */
    @Override
    public long[] encode(IntToLongFunction codeOfEvent) {
        long[] codes = new long[guide.length + ends.length];
        for (int event = 0; event < ends.length; event++) {
            codes[guide.length + event] = codeOfEvent.applyAsLong(event);
        }
        for (int cell = 0; cell < guide.length; cell++) {
            codes[cell] = ends[guide[cell]] >= cellStart(cell + 1) ? codes[guide.length + guide[cell]] : UNSETTLED;
        }
        return codes;
    }

    @Override
    public void lookUp(long[] bits, int count, long[] codes, long[] out) {
        long offset = shift;
        int drop = Long.SIZE - cellBits;
        for (int i = 0; i < count; i++) {
            out[i] = codes[(int) (bits[i] + offset >>> drop)];
        }
    }

    @Override
    public void draw(RandomStream stream, long from, int count, long[] codes, long[] out) {
        stream.fill(from, count, out);
        for (int i = 0; i < count; i++) {
            long code = codes[(int) (out[i] + shift >>> Long.SIZE - cellBits)];
            out[i] = code == UNSETTLED ? codes[guide.length + pick(out[i])] : code;
        }
    }
}
