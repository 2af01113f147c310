package org.hindsight.engine.internal.sampling;

/**
 * How a move is packed into a code of 64 bits, and the loop that runs such codes with no branch.
 *
 * <p>A slot holds one queue at both corners of a box, as a pair of fields. Each field is a power of two, its <i>top bit</i>,
 * less the room that is left, so the top bit is set just when the queue is full. A code carries a <i>bias</i>, the most room
 * with which the origin can serve the move. Added to the origin's slot, it sets the top bit just when the move fires. So one
 * addition and a few masks decide the move at both corners.
 *
 * <pre>
 * narrow, dispatch  63      48 47           32 31           16 15       0
 *                  |    0     |  high corner  |  low corner   |    0     |    each 2^14 - room
 * choices           63                      32 31           16 15       0
 *                  |            0             |  high corner  | low corner |  each 2^14 - room
 * wide              63                      32 31                       0
 *                  |       high corner        |        low corner        |    each 2^31 - room
 * </pre>
 *
 * In the codes below, <i>L</i> says that the customer leaves the origin even if no destination has room. Bit 63 is 0, since
 * a negative code is an event for the stepper. Slot numbers are masked with the array's length, which spares the range checks.
 */
enum CodeLayout {
    /**
     * The fastest.
     *
     * <pre>
     *  62     48 47  46 45    32 31  30 29    16 15  14          0
     * |  origin | L | 0 |  bias | L | 0 |  bias | 0 | destination |
     * </pre>
     */
    NARROW(16, 16, 14, 15, 48) {
        @Override
        void run(long[] slots, long[] empty, long[] codes, int from, int to) {
            int mask = slots.length - 1;
            for (int i = from; i < to; i++) {
                long code = codes[i];
                int originSlot = (int) (code >>> 48) & mask;
                int firstSlot = (int) code & mask;
                long origin = slots[originSlot];
                long first = slots[firstSlot];
                long fires = origin + code & NARROW_TOPS << 16;
                long enters = fires & ~first;
                slots[originSlot] = origin - ((enters | fires & code >>> 1) >>> NARROW_TOP);
                slots[firstSlot] = first + (enters >>> NARROW_TOP);
            }
        }
    },

    /**
     * As narrow, with one more form of code for an arrival with two destinations. The difference of their slots plus this
     * code sets the top bit where the first is preferred. The lead is that of {@code EventTable.lead}.
     *
     * <pre>
     *  62     48 47          32 31          16 15  14      0
     * |  second | 2^14 - lead  | 2^14 - lead  | 1 |  first  |
     * </pre>
     */
    DISPATCH(16, 16, 14, 15, 48) {
        @Override
        void run(long[] slots, long[] empty, long[] codes, int from, int to) {
            int mask = slots.length - 1;
            for (int i = from; i < to; i++) {
                long code = codes[i];
                int otherSlot = (int) (code >>> 48) & mask;
                int firstSlot = (int) code & mask;
                long other = slots[otherSlot];
                long first = slots[firstSlot];
                long chooses = (short) code >> Short.SIZE;
                long goes = (other + code - (first & chooses) | other & chooses) & NARROW_TOPS << 16;
                long toFirst = goes & ~first;
                long toSecond = chooses & ~(other | toFirst) & NARROW_TOPS << 16;
                long leaves = ~chooses & (toFirst | goes & code >>> 1);
                slots[otherSlot] = other + (toSecond - leaves >> NARROW_TOP);
                slots[firstSlot] = first + (toFirst >>> NARROW_TOP);
            }
        }
    },

    /**
     * For any move with two destinations. <i>F</i> says that the first is preferred whatever the lengths.
     *
     * <pre>
     *  62  61    52 51   42 41    32 31  30 29  16 15  14 13   0
     * | F | origin | first | second | L | 0 | bias | L | 0 | bias |
     * </pre>
     */
    CHOICES(0, 16, 14, 10, 52) {
        @Override
        void run(long[] slots, long[] empty, long[] codes, int from, int to) {
            int mask = slots.length - 1;
            for (int i = from; i < to; i++) {
                long code = codes[i];
                int originSlot = (int) (code >>> 52) & mask;
                int firstSlot = (int) (code >>> 42) & mask;
                int secondSlot = (int) (code >>> 32) & mask;
                long first = slots[firstSlot];
                long second = slots[secondSlot];
                long firstIsNoLonger = second - empty[secondSlot] - (first - empty[firstSlot]) + NARROW_TOPS;
                long origin = slots[originSlot];
                long fires = origin + code & NARROW_TOPS;
                long toFirst = fires & ~first & (firstIsNoLonger | second | flag(code));
                long toSecond = fires & ~(second | toFirst);
                slots[originSlot] = origin - ((toFirst | toSecond | fires & code >>> 1) >>> NARROW_TOP);
                slots[firstSlot] = first + (toFirst >>> NARROW_TOP);
                slots[secondSlot] = second + (toSecond >>> NARROW_TOP);
            }
        }
    },

    /**
     * For any capacity and number of queues. A multiplication copies the bias to both corners.
     *
     * <pre>
     *  62  61 60    44 43         27 26     0
     * | L | 0 | origin | destination |  bias |
     * </pre>
     */
    WIDE(0, 32, 31, 17, 44) {
        @Override
        void run(long[] slots, long[] empty, long[] codes, int from, int to) {
            int mask = slots.length - 1;
            for (int i = from; i < to; i++) {
                long code = codes[i];
                int originSlot = (int) (code >>> 44) & mask;
                int firstSlot = (int) (code >>> WIDE_BIAS_BITS) & mask;
                long origin = slots[originSlot];
                long first = slots[firstSlot];
                long fires = origin + ((int) code & (1 << WIDE_BIAS_BITS) - 1) * WIDE_ONES & WIDE_ONES << WIDE_TOP;
                long enters = fires & ~first;
                slots[originSlot] = origin - ((enters | fires & flag(code)) >>> WIDE_TOP);
                slots[firstSlot] = first + (enters >>> WIDE_TOP);
            }
        }
    };

    private static final int FLAG_BIT = 62;
    private static final long DISPATCH_FLAG = 1 << 15;
    private static final int NARROW_TOP = 14;
    private static final long NARROW_TOPS = 0x4000_4000L;
    private static final int WIDE_TOP = 31;
    private static final long WIDE_ONES = 0x1_0000_0001L;
    private static final int WIDE_BIAS_BITS = 27;

    private final int pairShift;
    private final int cornerBits;
    private final int topBit;
    private final int fieldBits;
    private final int originShift;

    CodeLayout(int pairShift, int cornerBits, int topBit, int fieldBits, int originShift) {
        this.pairShift = pairShift;
        this.cornerBits = cornerBits;
        this.topBit = topBit;
        this.fieldBits = fieldBits;
        this.originShift = originShift;
    }

    /**
     * Runs a stretch of codes, none of them negative.
     *
     * @param empty what each slot holds when its queue is empty
     */
    abstract void run(long[] slots, long[] empty, long[] codes, int from, int to);

    /** All ones if the code has the flag bit, else zero. */
    private static long flag(long code) {
        return code << Long.SIZE - 1 - FLAG_BIT >> Long.SIZE - 1;
    }

    boolean holds(int slots, int largestCapacity) {
        return slots <= 1 << fieldBits
                && largestCapacity
                        < 1
                                << switch (this) {
                                    case WIDE -> WIDE_BIAS_BITS;
                                    case DISPATCH -> topBit - 1;
                                    default -> topBit;
                                };
    }

    /** The parts of a code besides its slots. */
    long rule(long bias, boolean leavesAnyway, boolean keepsOrder) {
        if (this == WIDE) {
            return bias | (leavesAnyway ? 1L << FLAG_BIT : 0);
        }
        long half = bias | (leavesAnyway ? 2L << topBit : 0);
        return pair(half, half) | (this == CHOICES && keepsOrder ? 1L << FLAG_BIT : 0);
    }

    /**
     * The code of an arrival with two destinations, in the dispatch layout.
     *
     * @param lead the second is preferred if the first one's room, less the second's, is below this
     */
    static long dispatch(int first, int second, int lead) {
        return DISPATCH.rule((1 << NARROW_TOP) - lead, false, false) | DISPATCH.slots(second, first, 0) | DISPATCH_FLAG;
    }

    long slots(long origin, long first, long second) {
        return origin << originShift
                | (pairShift > 0 ? first : first << originShift - fieldBits)
                | (this == CHOICES ? second << originShift - 2 * fieldBits : 0);
    }

    /** A slot whose queue has so much room left at both corners. */
    long withRoom(long room) {
        return pair((1L << topBit) - room, (1L << topBit) - room);
    }

    long pair(long low, long high) {
        return (high << cornerBits | low) << pairShift;
    }

    int low(long pair) {
        return (int) (pair >>> pairShift & (1L << cornerBits) - 1);
    }

    int high(long pair) {
        return (int) (pair >>> pairShift + cornerBits);
    }
}
