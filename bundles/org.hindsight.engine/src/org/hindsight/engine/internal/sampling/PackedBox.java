package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.random.EventSource;

/**
 * The fast kernel: one or several boxes of states, which a {@link Program}'s words update with no branch.
 *
 * <p>A queue's lowest and highest length share one long, a 32-bit lane each. A lane holds 2^31 less the room that is
 * left, so its top bit says that the queue is full; adding a word's bias makes that bit say that the move's threshold
 * is reached. Indexes are masked with the array's length, which spares the compiler its range checks.
 */
final class PackedBox {
    private static final int TOP = 31;
    private static final long ONE_EACH = 1L << Integer.SIZE | 1;
    private static final long TOP_BITS = ONE_EACH << TOP;
    /** A spare for arrivals is refilled to this before each block, and never runs out within one. */
    private static final long PLENTY = TOP_BITS + ONE_EACH * 2 * EventSource.BLOCK;

    private static final int WIDE_FIRST = Program.ORDER_BIT - 2 * Program.WIDE_FIELD;
    private static final int NARROW_SECOND = Program.ORDER_BIT - 3 * Program.NARROW_FIELD;

    private final Program program;
    private final int queues;
    private final Stepper stepper;
    private final long[] slots;
    /** What each slot holds when its queue is empty. */
    private final long[] empty;

    private final long[] wholeSpace;
    private final int[] low;
    private final int[] high;

    /** @param boxes a power of two, at most the program's */
    PackedBox(Program program, int boxes) {
        this.program = program;
        queues = program.table().queues();
        stepper = new Stepper(program.table());
        empty = new long[boxes * program.slots()];
        wholeSpace = new long[empty.length];
        for (int slot = 0; slot < empty.length; slot++) {
            int queue = slot % program.slots();
            long capacity = queue < queues ? program.table().capacity(queue) : 0;
            empty[slot] = TOP_BITS - ONE_EACH * capacity;
            wholeSpace[slot] = empty[slot] + (capacity << Integer.SIZE);
        }
        slots = wholeSpace.clone();
        low = new int[queues];
        high = new int[queues];
    }

    /** Makes every box the whole state space. */
    void reset() {
        System.arraycopy(wholeSpace, 0, slots, 0, slots.length);
    }

    /** Runs a block of words at most. */
    void advance(long[] words, int count) {
        for (int spares = queues; spares < slots.length; spares += program.slots()) {
            for (int spare = 0; spare < Program.SPARES; spare++) {
                slots[spares + spare] = PLENTY;
            }
        }
        // The loops stop at a word for the stepper: a call inside them would cost them their registers.
        for (int done = 0; done < count; done++) {
            done = program.hasChoices()
                    ? runWithChoices(slots, empty, words, done, count)
                    : run(slots, words, done, count);
            if (done < count) {
                step(words[done]);
            }
        }
    }

    private static int run(long[] slots, long[] words, int from, int to) {
        int mask = slots.length - 1;
        for (int i = from; i < to; i++) {
            long word = words[i];
            if (word < 0) {
                return i;
            }
            int originSlot = (int) (word >>> WIDE_FIRST + Program.WIDE_FIELD) & mask;
            int firstSlot = (int) (word >>> WIDE_FIRST) & mask;
            long origin = slots[originSlot];
            long first = slots[firstSlot];
            long fires = origin + ((int) word & (1 << WIDE_FIRST) - 1) * ONE_EACH & TOP_BITS;
            long enters = fires & ~first;
            slots[originSlot] = origin - ((enters | fires & flag(word, Program.LEAVES_BIT)) >>> TOP);
            slots[firstSlot] = first + (enters >>> TOP);
        }
        return to;
    }

    private static int runWithChoices(long[] slots, long[] empty, long[] words, int from, int to) {
        int mask = slots.length - 1;
        for (int i = from; i < to; i++) {
            long word = words[i];
            if (word < 0) {
                return i;
            }
            int originSlot = (int) (word >>> NARROW_SECOND + 2 * Program.NARROW_FIELD) & mask;
            int firstSlot = (int) (word >>> NARROW_SECOND + Program.NARROW_FIELD) & mask;
            int secondSlot = (int) (word >>> NARROW_SECOND) & mask;
            long origin = slots[originSlot];
            long first = slots[firstSlot];
            long second = slots[secondSlot];
            long fires = origin + ((int) word & (1 << NARROW_SECOND) - 1) * ONE_EACH & TOP_BITS;
            long firstIsNoLonger = (second - empty[secondSlot] | TOP_BITS) - (first - empty[firstSlot]);
            long toFirst = fires & ~first & (firstIsNoLonger | second | flag(word, Program.ORDER_BIT));
            long toSecond = fires & ~(second | toFirst);
            slots[originSlot] = origin - ((toFirst | toSecond | fires & flag(word, Program.LEAVES_BIT)) >>> TOP);
            slots[firstSlot] = first + (toFirst >>> TOP);
            slots[secondSlot] = second + (toSecond >>> TOP);
        }
        return to;
    }

    /** All ones if the word has this bit, else zero. */
    private static long flag(long word, int bit) {
        return word << Long.SIZE - 1 - bit >> Long.SIZE - 1;
    }

    private void step(long word) {
        int event = Program.event(word);
        int firstSlot = program.firstSlot(word);
        int[] touched = program.table().event(event).touched();
        for (int queue : touched) {
            low[queue] = lowOf(slots[firstSlot + queue] - empty[queue]);
            high[queue] = highOf(slots[firstSlot + queue] - empty[queue]);
        }
        stepper.applyToBox(event, low, high);
        for (int queue : touched) {
            slots[firstSlot + queue] = packed(queue, low[queue], high[queue]);
        }
    }

    /** Sets the first box. */
    void set(int[] lowCorner, int[] highCorner) {
        for (int queue = 0; queue < queues; queue++) {
            slots[queue] = packed(queue, lowCorner[queue], highCorner[queue]);
        }
    }

    private long packed(int queue, int lowest, int highest) {
        return empty[queue] + ((long) highest << Integer.SIZE | lowest);
    }

    boolean isPoint(int box) {
        int first = box * program.slots();
        for (int slot = first; slot < first + queues; slot++) {
            if (lowOf(slots[slot]) != highOf(slots[slot])) {
                return false;
            }
        }
        return true;
    }

    void corners(int box, int[] lowCorner, int[] highCorner) {
        int first = box * program.slots();
        for (int queue = 0; queue < queues; queue++) {
            lowCorner[queue] = lowOf(slots[first + queue] - empty[queue]);
            highCorner[queue] = highOf(slots[first + queue] - empty[queue]);
        }
    }

    /** Copies all boxes into the array, or into a new one if it is null, and returns that. */
    long[] snapshot(long[] into) {
        long[] copy = into == null ? new long[slots.length] : into;
        System.arraycopy(slots, 0, copy, 0, slots.length);
        return copy;
    }

    /** Whether the first box is a single state, and that is the low, or else the high, corner of a box in a snapshot. */
    boolean isCornerOf(long[] snapshot, int box, boolean lowCorner) {
        int first = box * program.slots();
        for (int queue = 0; queue < queues; queue++) {
            int corner = lowCorner ? lowOf(snapshot[first + queue]) : highOf(snapshot[first + queue]);
            if (lowOf(slots[queue]) != corner || highOf(slots[queue]) != corner) {
                return false;
            }
        }
        return true;
    }

    private static int lowOf(long both) {
        return (int) both;
    }

    private static int highOf(long both) {
        return (int) (both >>> Integer.SIZE);
    }
}
