package org.hindsight.engine.internal.lanes;

import org.hindsight.experiment.internal.random.RandomStream;

/** Draws the events of a random stream in each lane, a few steps at a time. It belongs to one thread. */
final class LaneEvents {
    /** Enough to spread each loop's set-up, few enough to leave the first cache to the guide. */
    static final int MOST_STEPS = 2 * LaneKernel.TALLIED;

    private final LaneCodes laneCodes;
    private final LaneKernel kernel;
    private final int lanes;
    private final long[] counters;
    private final long[] strides;
    private final int[] codes;
    private final byte[] rows;

    LaneEvents(LaneCodes laneCodes) {
        this.laneCodes = laneCodes;
        kernel = laneCodes.kernel();
        lanes = kernel.lanes();
        counters = new long[lanes];
        strides = new long[lanes];
        codes = new int[MOST_STEPS * lanes];
        rows = new byte[LaneKernel.TALLIED * LaneKernel.ROWS * lanes];
    }

    int lanes() {
        return lanes;
    }

    /** Sets the events that a lane gets next. */
    void follow(int lane, RandomStream stream, long from) {
        int counter = kernel.counterOfCell(kernel.cellOfLane(lane));
        counters[counter] = stream.counterAt(from);
        strides[counter] = stream.stride();
    }

    void draw(int steps) {
        kernel.cells(counters, strides, steps, laneCodes.cellBits(), laneCodes.lowMask(), codes);
        int end = steps * lanes;
        for (int at = lookUpSettled(0, end); at < end; at = lookUpSettled(at + 1, end)) {
            int counter = kernel.counterOfCell(at & lanes - 1);
            int stepsBack = steps - (at >>> Integer.numberOfTrailingZeros(lanes));
            codes[at] = laneCodes.code(RandomStream.mix(counters[counter] - stepsBack * strides[counter]));
        }
    }

    /** Replaces cells with their codes up to the first shared one, and returns its position, or the end. */
    private int lookUpSettled(int from, int to) {
        int[] guide = laneCodes.guide();
        int[] cells = codes;
        for (int at = from; at < to; at++) {
            int code = guide[cells[at] & guide.length - 1];
            if (code == LaneCodes.UNSETTLED) {
                return at;
            }
            cells[at] = code;
        }
        return to;
    }

    /** Applies one of the steps drawn to the state at one offset, and writes the result at another or the same. */
    void move(int step, byte[] states, int from, int to) {
        kernel.unpack(codes, step, rows, step % LaneKernel.TALLIED);
        laneCodes.move(rows, step % LaneKernel.TALLIED, states, from, to);
    }

    /** Applies one of the steps drawn to two states in a row. */
    void moveBox(int step, byte[] corners) {
        kernel.unpack(codes, step, rows, 0);
        laneCodes.moveBox(rows, 0, corners);
    }

    /** See {@link LaneKernel#addDepartures}. */
    void addDepartures(int queue, byte[] states, int mostRoom, byte[] sums, int sumsAt) {
        kernel.addDepartures(rows, queue, states, laneCodes.stateSize(), mostRoom, sums, sumsAt);
    }

    /** See {@link LaneKernel#markLosses}. */
    void markLosses() {
        kernel.markLosses(rows);
    }

    /** Adds to a row in how many of the steps applied a row of the events had this value. */
    void addMatches(int row, int value, byte[] sums, int sumsAt) {
        kernel.addMatches(rows, row, value, sums, sumsAt);
    }
}
