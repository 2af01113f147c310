package org.hindsight.engine.internal.sampling;

import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.Preference;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * One box of states, or a group of them side by side, in the form on which a {@link CodeLayout} works, which draws the bits
 * of a slot. It belongs to one thread.
 *
 * <pre>
 * | box 0                                                        | box 1 | ...
 * | queues | spares for arrivals | spares for exits | padding    |
 * </pre>
 *
 * An arrival is a move from a spare that never runs out, and an exit is a move to no queue, so all moves run alike.
 */
final class PackedBox {
    private static final int EVENTS_PER_ROUND = 1 << 15;

    /** The events of a block that each box of a group takes. */
    private static final int SHARE = EventSource.BLOCK / RandomStream.GROUP;

    private final BoxCodes boxCodes;
    private final CodeLayout layout;
    private final int queues;
    private final Stepper stepper;
    private final long[] slots;
    private final long[] empty;
    private final long[] wholeSpace;
    /** What a spare for arrivals is refilled to before each block, within which it cannot run out. */
    private final long plenty;

    private final long[] codes = new long[EventSource.BLOCK];
    /** For each box, what turns a code into its own; null for a single box. */
    private final long[] addends;

    private final long[] byBox = new long[EventSource.BLOCK];

    private final int[] low;
    private final int[] high;
    private RandomStream stream;
    private long end;
    /** The time of the first code, the number of codes, and how many of them were applied. */
    private long blockStart;

    private int drawn;
    private int done;

    /** @param boxes 1, or as many as the codes ask for */
    PackedBox(BoxCodes boxCodes, int boxes) {
        this.boxCodes = boxCodes;
        layout = boxCodes.layout();
        queues = boxCodes.table().queues();
        stepper = new Stepper(boxCodes.table());
        empty = new long[boxes * boxCodes.slots()];
        wholeSpace = new long[empty.length];
        for (int slot = 0; slot < empty.length; slot++) {
            int queue = slot % boxCodes.slots();
            int capacity = queue < queues ? boxCodes.table().capacity(queue) : 0;
            empty[slot] = layout.withRoom(capacity);
            wholeSpace[slot] = empty[slot] + layout.pair(0, capacity);
        }
        slots = wholeSpace.clone();
        plenty = layout.withRoom(-2 * EventSource.BLOCK);
        addends = boxes == 1
                ? null
                : IntStream.range(0, boxes)
                        .map(box -> box * boxCodes.slots())
                        .mapToLong(first -> layout.slots(first, first, first))
                        .toArray();
        low = new int[queues];
        high = new int[queues];
    }

    /** Work to time the scalar kernel by. Each call runs some events, and returns their number. */
    static LongSupplier timingRounds(BoxCodes boxCodes) {
        PackedBox boxes = new PackedBox(boxCodes, boxCodes.boxes());
        return () -> {
            boxes.follow(RandomStream.ofGroup(0, RandomStream.Purpose.PILOT, 0), 0, EVENTS_PER_ROUND);
            boxes.runTo(EVENTS_PER_ROUND, Monitor.NONE);
            return EVENTS_PER_ROUND;
        };
    }

    /** Makes every box the whole state space, with no events to come. */
    void reset() {
        System.arraycopy(wholeSpace, 0, slots, 0, slots.length);
        stream = null;
    }

    /** Sets the events to come. Several boxes take them in turn, from the first box on. */
    void follow(RandomStream events, long from, long until) {
        stream = events;
        blockStart = from;
        end = until;
        drawn = 0;
        done = 0;
    }

    /** Whether the events to come start with this stretch of the stream. */
    boolean isDue(RandomStream events, long from, long until) {
        return events == stream && from == blockStart + done && until <= end;
    }

    /** Applies the events up to, but not including, this time. */
    void runTo(long time, Monitor monitor) {
        while (blockStart + done < time) {
            if (done == drawn) {
                monitor.checkCancelled();
                drawBlock();
            }
            int to = (int) Math.min(drawn, time - blockStart);
            int slow = boxCodes.hasSlowCodes() ? nextSlow(to) : to;
            layout.run(slots, empty, codes, done, slow);
            done = slow;
            if (slow < to) {
                step(done++);
            }
        }
    }

    /** Applies the events with these numbers to a single box, from one position down to another, both included. */
    void runDown(int[] events, int first, int last, Monitor monitor) {
        for (int next = first; next >= last; next -= drawn) {
            monitor.checkCancelled();
            follow(null, 0, Math.min(codes.length, next - last + 1));
            drawn = (int) end;
            for (int i = 0; i < drawn; i++) {
                codes[i] = boxCodes.code(events[next - i]);
            }
            refillSpares();
            runTo(end, monitor);
        }
    }

    private int nextSlow(int to) {
        int position = done;
        while (position < to && codes[position] >= 0) {
            position++;
        }
        return position;
    }

    private void drawBlock() {
        blockStart += drawn;
        drawn = (int) Math.min(EventSource.BLOCK, end - blockStart);
        done = 0;
        if (addends == null) {
            boxCodes.codes().draw(stream, blockStart, drawn, codes);
        } else {
            drawInTurn();
        }
        refillSpares();
    }

    private void refillSpares() {
        for (int spares = queues; spares < slots.length; spares += boxCodes.slots()) {
            for (int spare = 0; spare < BoxCodes.SPARES; spare++) {
                slots[spares + spare] = plenty;
            }
        }
    }

    private void drawInTurn() {
        int each = drawn / RandomStream.GROUP;
        for (int box = 0; box < RandomStream.GROUP; box++) {
            boxCodes.codes().draw(stream.member(box), blockStart / RandomStream.GROUP, each, byBox, box * SHARE);
        }
        interleave(byBox, each, addends[1], codes);
    }

    private static void interleave(long[] byBox, int each, long addend, long[] codes) {
        for (int i = 0; i < each; i++) {
            codes[4 * i] = byBox[i];
            codes[4 * i + 1] = byBox[SHARE + i] + addend;
            codes[4 * i + 2] = byBox[2 * SHARE + i] + 2 * addend;
            codes[4 * i + 3] = byBox[3 * SHARE + i] + 3 * addend;
        }
    }

    private void step(int position) {
        int event = BoxCodes.event(codes[position] - (addends == null ? 0 : addends[position % addends.length]));
        int first = position * boxCodes.slots() & slots.length - 1;
        if (Preference.decides(boxCodes.table().event(event))) {
            route((Event.Move) boxCodes.table().event(event), first);
            return;
        }
        int[] touched = boxCodes.table().event(event).touched();
        for (int queue : touched) {
            low[queue] = layout.low(slots[first + queue] - empty[queue]);
            high[queue] = layout.high(slots[first + queue] - empty[queue]);
        }
        stepper.applyToBox(event, low, high);
        for (int queue : touched) {
            slots[first + queue] = empty[queue] + layout.pair(low[queue], high[queue]);
        }
    }

    private void route(Event.Move move, int first) {
        long lowKey = Preference.NONE;
        long highKey = Preference.NONE;
        boolean prefersShorter = move.prefersShorter();
        int[] destinations = move.destinations();
        for (int position = 0; position < destinations.length; position++) {
            int queue = destinations[position];
            long lengths = slots[first + queue] - empty[queue];
            int capacity = boxCodes.table().capacity(queue);
            lowKey = Preference.better(lowKey, prefersShorter, position, layout.low(lengths), capacity);
            highKey = Preference.better(highKey, prefersShorter, position, layout.high(lengths), capacity);
        }
        long lowEnters = Preference.hasRoom(lowKey);
        long highEnters = Preference.hasRoom(highKey);
        if (move.origin() != Event.OUTSIDE) {
            long lengths = slots[first + move.origin()] - empty[move.origin()];
            long lowFires = move.threshold() - 1 - layout.low(lengths) >>> 31;
            long highFires = move.threshold() - 1 - layout.high(lengths) >>> 31;
            lowEnters &= lowFires;
            highEnters &= highFires;
            slots[first + move.origin()] -=
                    move.blocks() ? layout.pair(lowEnters, highEnters) : layout.pair(lowFires, highFires);
        }
        slots[first + destinations[Preference.position(lowKey)]] += layout.pair(lowEnters, 0);
        slots[first + destinations[Preference.position(highKey)]] += layout.pair(0, highEnters);
    }

    /** Sets the first box. */
    void set(int[] lowCorner, int[] highCorner) {
        for (int queue = 0; queue < queues; queue++) {
            slots[queue] = empty[queue] + layout.pair(lowCorner[queue], highCorner[queue]);
        }
    }

    boolean isPoint(int box) {
        int first = box * boxCodes.slots();
        for (int slot = first; slot < first + queues; slot++) {
            if (layout.low(slots[slot]) != layout.high(slots[slot])) {
                return false;
            }
        }
        return true;
    }

    /** @param criterion null to ask whether the first box is one state */
    boolean meets(CoalescenceCriterion criterion) {
        boolean isPoint = isPoint(0);
        if (isPoint || criterion == null) {
            return isPoint;
        }
        corners(low, high);
        return criterion.isMet(low, high);
    }

    /** Writes the corners of the first box. */
    void corners(int[] lowCorner, int[] highCorner) {
        corner(slots, 0, true, lowCorner);
        corner(slots, 0, false, highCorner);
    }

    /** Copies all boxes into the array, or into a new one if it is null, and returns that. */
    long[] snapshot(long[] into) {
        long[] copy = into == null ? new long[slots.length] : into;
        System.arraycopy(slots, 0, copy, 0, slots.length);
        return copy;
    }

    /** Writes the low, or else the high, corner of a box in a snapshot. */
    void corner(long[] snapshot, int box, boolean lowCorner, int[] state) {
        int first = box * boxCodes.slots();
        for (int queue = 0; queue < queues; queue++) {
            long lengths = snapshot[first + queue] - empty[queue];
            state[queue] = lowCorner ? layout.low(lengths) : layout.high(lengths);
        }
    }

    /** The queues that are not settled in a box of a snapshot, and all that bear on them. */
    int[] openQueues(long[] snapshot, int box) {
        int first = box * boxCodes.slots();
        return boxCodes.influence()
                .upstreamOf(queue -> layout.low(snapshot[first + queue]) != layout.high(snapshot[first + queue]));
    }

    /** Whether, at these queues, the first box has shrunk to the low, or else the high, corner of a box in a snapshot. */
    boolean isCornerOf(long[] snapshot, int box, boolean lowCorner, int[] atQueues) {
        int first = box * boxCodes.slots();
        for (int queue : atQueues) {
            int corner = lowCorner ? layout.low(snapshot[first + queue]) : layout.high(snapshot[first + queue]);
            if (layout.low(slots[queue]) != corner || layout.high(slots[queue]) != corner) {
                return false;
            }
        }
        return true;
    }
}
