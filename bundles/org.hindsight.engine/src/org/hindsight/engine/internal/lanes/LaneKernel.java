package org.hindsight.engine.internal.lanes;

/**
 * The steps that work on whole vectors. A <i>row</i> is a byte for each lane. A state is a row for each queue, with the
 * room that is left in it. An instance holds no state.
 */
interface LaneKernel {
    /** The rows of one step's events. A queue's number of 16 or more stands for none. */
    int ORIGIN = 0;

    int FIRST = 1;
    /** The same as the first, for a route with one destination. */
    int SECOND = 2;
    /** The event fires if its origin has less room than this. */
    int ROOM_LIMIT = 3;
    /** The second destination is preferred if the first one's room, less the second's, is below this. */
    int LEAD = 4;
    /** 1 if the customer leaves the origin though no destination has room, else 0. */
    int LEAVES_ANYWAY = 5;
    /** 1 if a loss is to be counted, else 0. The step clears it if nobody was lost. */
    int LOST = 6;
    /** Written by the step: the origin, if a customer left it. */
    int LEFT = 7;

    int ROWS = 8;

    /** How many states or steps in a row the tallies take. */
    int TALLIED = 8;

    int lanes();

    /**
     * Draws a word for each lane, and writes the codes of its events to as many steps in a row.
     *
     * @param counters those of the lanes, which it advances, and then their strides
     * @return a bit for each lane with a code that is {@link LaneCodes#UNSETTLED}; the last lane has the lowest
     */
    long drawWords(long[] counters, int[] guide, int[] codes, int at);

    /** Spreads a step's {@linkplain LaneCodes codes} over the rows of a step, which may have another number. */
    void unpack(int[] codes, int step, byte[] events, int asStep);

    /**
     * Applies a step's events to the state at one offset, and writes the result at another or the same.
     *
     * @param numbers for each queue, a row of its number
     */
    void move(byte[] events, int step, byte[] numbers, byte[] states, int from, int to);

    /** Does as two calls of {@link #move} for two states in a row, sooner, if only arrivals have two destinations. */
    void moveBox(byte[] events, int step, byte[] numbers, byte[] corners);

    /**
     * For each level from 1 to the capacity, adds to a row, modulo 256, by how much a queue's room fell short of it in
     * the states.
     *
     * @param at the queue's row in the first state
     * @param stride the length of a state
     * @param sumsAt the row for level 0
     */
    void addShortfalls(byte[] states, int at, int stride, int capacity, byte[] sums, int sumsAt);

    /** Adds to a row in how many of the steps a row of the events had this value. */
    void addMatches(byte[] events, int row, int value, byte[] sums, int sumsAt);

    /**
     * Adds to a row the steps in which a customer left this queue, and to the next row those of them that left it with at
     * most so much room.
     *
     * @param states the state after each step follows the one before it, and the last is at the start
     * @param stride the length of a state
     */
    void addDepartures(byte[] events, int queue, byte[] states, int stride, int mostRoom, byte[] sums, int sumsAt);

    /** Replaces each 1 in the steps' rows of losses with the {@linkplain #lossMark mark} of its place. */
    void markLosses(byte[] events);

    /** Stands for a loss at this last destination, of a customer from outside or not. */
    static int lossMark(int queue, boolean onEntry) {
        return 1 + queue + (onEntry ? LaneCodes.MOST_QUEUES : 0);
    }

    /** Adds a row less another, modulo 256, to totals that stand in the order of the cells. */
    void addDifference(byte[] sums, int at, int lessAt, int[] totals, int totalsAt);

    /** Where this lane stands among a step's cells, and among totals. */
    int cellOfLane(int lane);
}
