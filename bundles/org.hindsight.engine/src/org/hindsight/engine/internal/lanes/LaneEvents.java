package org.hindsight.engine.internal.lanes;

import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** Draws the events of a random stream in each lane, a few steps at a time. It belongs to one thread. */
final class LaneEvents {
    /** Enough to spread each loop's set-up, few enough to leave the first cache to the guide. */
    static final int MOST_STEPS = 2 * LaneKernel.TALLIED;

    private final LaneCodes laneCodes;
    private final LaneKernel kernel;
    private final int lanes;

    /** Each lane's counter, and then each one's stride. */
    private final long[] counters;

    private final int[] codes;
    private final byte[] rows;

    LaneEvents(LaneCodes laneCodes) {
        this.laneCodes = laneCodes;
        kernel = laneCodes.kernel();
        lanes = kernel.lanes();
        counters = new long[2 * lanes];
        codes = new int[MOST_STEPS * lanes];
        rows = new byte[LaneKernel.TALLIED * LaneKernel.ROWS * lanes];
    }

    int lanes() {
        return lanes;
    }

    /** Sets the events that a lane gets next, from a time at which a word begins. */
    void follow(int lane, RandomStream stream, long from) {
        int cell = kernel.cellOfLane(lane);
        counters[cell] = stream.counterAt(from / EventSource.PER_WORD);
        counters[lanes + cell] = stream.stride();
    }

    /** @param steps a multiple of the events of a word */
    void draw(int steps) {
        for (int row = 0; row < steps * lanes; row += EventSource.PER_WORD * lanes) {
            for (long open = kernel.drawWords(counters, laneCodes.guide(), codes, row); open != 0; open &= open - 1) {
                int cell = lanes - 1 - Long.numberOfTrailingZeros(open);
                long word = RandomStream.mix(counters[cell] - counters[lanes + cell]);
                for (int piece = 0; piece < EventSource.PER_WORD; piece++) {
                    codes[row + piece * lanes + cell] = laneCodes.code(word, piece);
                }
            }
        }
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
