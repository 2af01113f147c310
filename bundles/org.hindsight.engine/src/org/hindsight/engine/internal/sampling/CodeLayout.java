package org.hindsight.engine.internal.sampling;

/**
 * How a move is packed into a word, and the loop that runs such words with no branch.
 *
 * <p>A slot holds a queue's lowest and highest length, a lane each. A lane holds a power of two less the room that is
 * left, so that bit says that the queue is full; adding the word's bias, the origin's capacity less the move's
 * threshold, makes the same bit say that the threshold is reached. Indexes are
 * masked with the array's length, which spares the range checks.
 */
enum CodeLayout {
    /** The fastest. Between its two slots stands the bias in both lanes, and above each the flag for leaving anyway. */
    NARROW(16, 16, 14, 15, 48) {
        @Override
        void run(long[] slots, long[] empty, long[] words, int from, int to) {
            int mask = slots.length - 1;
            for (int i = from; i < to; i++) {
                long word = words[i];
                int originSlot = (int) (word >>> 48) & mask;
                int firstSlot = (int) word & mask;
                long origin = slots[originSlot];
                long first = slots[firstSlot];
                long fires = origin + word & NARROW_TOPS << 16;
                long enters = fires & ~first;
                slots[originSlot] = origin - ((enters | fires & word >>> 1) >>> NARROW_TOP);
                slots[firstSlot] = first + (enters >>> NARROW_TOP);
            }
        }
    },

    /**
     * As narrow, where arrivals may have two destinations. Their second stands in the origin's place, and their bias makes
     * the top bit say that the first is preferred. The bit below the lanes marks them.
     */
    DISPATCH(16, 16, 14, 15, 48) {
        @Override
        void run(long[] slots, long[] empty, long[] words, int from, int to) {
            int mask = slots.length - 1;
            for (int i = from; i < to; i++) {
                long word = words[i];
                int otherSlot = (int) (word >>> 48) & mask;
                int firstSlot = (int) word & mask;
                long other = slots[otherSlot];
                long first = slots[firstSlot];
                long chooses = (short) word >> Short.SIZE;
                long goes = (other + word - (first & chooses) | other & chooses) & NARROW_TOPS << 16;
                long toFirst = goes & ~first;
                long toSecond = chooses & ~(other | toFirst) & NARROW_TOPS << 16;
                long leaves = ~chooses & (toFirst | goes & word >>> 1);
                slots[otherSlot] = other + (toSecond - leaves >> NARROW_TOP);
                slots[firstSlot] = first + (toFirst >>> NARROW_TOP);
            }
        }
    },

    /** For any move with two destinations; the bias is in the low half, and the flag bit says that the first is preferred whatever the lengths. */
    CHOICES(0, 16, 14, 10, 52) {
        @Override
        void run(long[] slots, long[] empty, long[] words, int from, int to) {
            int mask = slots.length - 1;
            for (int i = from; i < to; i++) {
                long word = words[i];
                int originSlot = (int) (word >>> 52) & mask;
                int firstSlot = (int) (word >>> 42) & mask;
                int secondSlot = (int) (word >>> 32) & mask;
                long first = slots[firstSlot];
                long second = slots[secondSlot];
                long firstIsNoLonger = second - empty[secondSlot] - (first - empty[firstSlot]) + NARROW_TOPS;
                long origin = slots[originSlot];
                long fires = origin + word & NARROW_TOPS;
                long toFirst = fires & ~first & (firstIsNoLonger | second | flag(word));
                long toSecond = fires & ~(second | toFirst);
                slots[originSlot] = origin - ((toFirst | toSecond | fires & word >>> 1) >>> NARROW_TOP);
                slots[firstSlot] = first + (toFirst >>> NARROW_TOP);
                slots[secondSlot] = second + (toSecond >>> NARROW_TOP);
            }
        }
    },

    /** For any capacity and number of queues. The bias stands once, in the low bits; the flag bit is for leaving anyway. */
    WIDE(0, 32, 31, 17, 44) {
        @Override
        void run(long[] slots, long[] empty, long[] words, int from, int to) {
            int mask = slots.length - 1;
            for (int i = from; i < to; i++) {
                long word = words[i];
                int originSlot = (int) (word >>> 44) & mask;
                int firstSlot = (int) (word >>> WIDE_BIAS_BITS) & mask;
                long origin = slots[originSlot];
                long first = slots[firstSlot];
                long fires = origin + ((int) word & (1 << WIDE_BIAS_BITS) - 1) * WIDE_ONES & WIDE_ONES << WIDE_TOP;
                long enters = fires & ~first;
                slots[originSlot] = origin - ((enters | fires & flag(word)) >>> WIDE_TOP);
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

    private final int laneShift;
    private final int laneBits;
    private final int topBit;
    private final int fieldBits;
    private final int originShift;

    CodeLayout(int laneShift, int laneBits, int topBit, int fieldBits, int originShift) {
        this.laneShift = laneShift;
        this.laneBits = laneBits;
        this.topBit = topBit;
        this.fieldBits = fieldBits;
        this.originShift = originShift;
    }

    /**
     * Runs a stretch of words, none of them negative.
     *
     * @param empty what each slot holds when its queue is empty
     */
    abstract void run(long[] slots, long[] empty, long[] words, int from, int to);

    /** All ones if the word has the flag bit, else zero. */
    private static long flag(long word) {
        return word << Long.SIZE - 1 - FLAG_BIT >> Long.SIZE - 1;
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

    /** The parts of a word besides its slots. */
    long rule(long bias, boolean leavesAnyway, boolean keepsOrder) {
        if (this == WIDE) {
            return bias | (leavesAnyway ? 1L << FLAG_BIT : 0);
        }
        long lane = bias | (leavesAnyway ? 2L << topBit : 0);
        return lanes(lane, lane) | (this == CHOICES && keepsOrder ? 1L << FLAG_BIT : 0);
    }

    /**
     * The word of an arrival with two destinations, in the dispatch layout.
     *
     * @param lead the second is preferred if the first one's room, less the second's, is below this
     */
    static long dispatch(int first, int second, int lead) {
        return DISPATCH.rule((1 << NARROW_TOP) - lead, false, false) | DISPATCH.slots(second, first, 0) | DISPATCH_FLAG;
    }

    long slots(long origin, long first, long second) {
        return origin << originShift
                | (laneShift > 0 ? first : first << originShift - fieldBits)
                | (this == CHOICES ? second << originShift - 2 * fieldBits : 0);
    }

    /** A slot whose queue has so much room left in both lanes. */
    long withRoom(long room) {
        return lanes((1L << topBit) - room, (1L << topBit) - room);
    }

    long lanes(long low, long high) {
        return (high << laneBits | low) << laneShift;
    }

    int low(long lanes) {
        return (int) (lanes >>> laneShift & (1L << laneBits) - 1);
    }

    int high(long lanes) {
        return (int) (lanes >>> laneShift + laneBits);
    }
}
