package org.hindsight.engine.internal.sampling;

import java.util.Arrays;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.network.Routing;

/**
 * The fast kernel. A queue's lowest and highest length share one long, a 32-bit lane each, and a move updates both
 * with no branch: adding a bias sets a lane's top bit exactly when a comparison holds. Moves with more than two
 * destinations, index tables and custom events go through the {@link Stepper}.
 */
final class PackedBox {
    private static final long TOP_BITS = 0x8000_0000_8000_0000L;
    private static final int TOP = 31;
    /** Arrivals are moves out of a slot that is refilled before each block of events. */
    private static final long PLENTY = bothLanes(1 << 30);

    private final Program program;
    private final Stepper stepper;
    private final long[] lanes;
    private final int[] low;
    private final int[] high;

    PackedBox(Program program) {
        this.program = program;
        stepper = new Stepper(program.table);
        lanes = program.wholeSpace.clone();
        low = new int[program.table.queues()];
        high = new int[program.table.queues()];
    }

    void reset() {
        System.arraycopy(program.wholeSpace, 0, lanes, 0, lanes.length);
    }

    void set(int[] lowCorner, int[] highCorner) {
        for (int queue = 0; queue < low.length; queue++) {
            lanes[queue] = (long) highCorner[queue] << Integer.SIZE | lowCorner[queue];
        }
    }

    void advance(int[] events, int count) {
        lanes[program.outside] = PLENTY;
        if (program.hasChoices) {
            advanceWithChoices(events, count);
        } else {
            advanceWithoutChoices(events, count);
        }
    }

    private void advanceWithoutChoices(int[] events, int count) {
        long[] state = lanes;
        Instruction[] instructions = program.instructions;
        for (int i = 0; i < count; i++) {
            Instruction move = instructions[events[i]];
            if (move == null) {
                advanceSlowly(events[i]);
                continue;
            }
            long origin = state[move.origin];
            long first = state[move.first];
            long fires = origin + move.fireBias & TOP_BITS;
            long room = move.firstRoomBias - first;
            state[move.origin] = origin - ((fires & (room | move.leavesAnyway)) >>> TOP);
            state[move.first] = first + ((fires & room) >>> TOP);
        }
    }

    private void advanceWithChoices(int[] events, int count) {
        long[] state = lanes;
        Instruction[] instructions = program.instructions;
        for (int i = 0; i < count; i++) {
            Instruction move = instructions[events[i]];
            if (move == null) {
                advanceSlowly(events[i]);
                continue;
            }
            long origin = state[move.origin];
            long first = state[move.first];
            long second = state[move.second];
            long fires = origin + move.fireBias & TOP_BITS;
            long firstRoom = move.firstRoomBias - first;
            long secondRoom = move.secondRoomBias - second;
            long firstPreferred = (second | TOP_BITS) - first | move.keepsOrder;
            long toFirst = fires & firstRoom & (firstPreferred | ~secondRoom);
            long toSecond = fires & secondRoom & ~toFirst;
            state[move.origin] = origin - ((fires & move.leavesAnyway | toFirst | toSecond) >>> TOP);
            state[move.first] = first + (toFirst >>> TOP);
            state[move.second] = second + (toSecond >>> TOP);
        }
    }

    private void advanceSlowly(int event) {
        int[] touched = program.table.event(event).touched();
        for (int queue : touched) {
            low[queue] = lowLane(lanes[queue]);
            high[queue] = highLane(lanes[queue]);
        }
        stepper.applyToBox(event, low, high);
        for (int queue : touched) {
            lanes[queue] = (long) high[queue] << Integer.SIZE | low[queue];
        }
    }

    boolean isPoint() {
        for (int queue = 0; queue < low.length; queue++) {
            if (lowLane(lanes[queue]) != highLane(lanes[queue])) {
                return false;
            }
        }
        return true;
    }

    void corners(int[] lowCorner, int[] highCorner) {
        for (int queue = 0; queue < low.length; queue++) {
            lowCorner[queue] = lowLane(lanes[queue]);
            highCorner[queue] = highLane(lanes[queue]);
        }
    }

    private static int lowLane(long both) {
        return (int) both;
    }

    private static int highLane(long both) {
        return (int) (both >>> Integer.SIZE);
    }

    private static long bothLanes(long value) {
        return value << Integer.SIZE | value;
    }

    /** A network's events in the kernel's form. It is immutable, so threads may share it. */
    static final class Program {
        private final EventTable table;
        /** The slot after the queues. The one after it has capacity 0, and stands for any missing destination. */
        private final int outside;

        private final long[] wholeSpace;
        /** Null where an event needs the stepper. */
        private final Instruction[] instructions;

        private final boolean hasChoices;

        Program(EventTable table) {
            this.table = table;
            outside = table.queues();
            wholeSpace = new long[outside + 2];
            for (int queue = 0; queue < outside; queue++) {
                wholeSpace[queue] = (long) table.capacity(queue) << Integer.SIZE;
            }
            instructions = table.events().map(this::compile).toArray(Instruction[]::new);
            hasChoices = Arrays.stream(instructions).anyMatch(move -> move != null && move.second != outside + 1);
        }

        EventTable table() {
            return table;
        }

        private Instruction compile(Event event) {
            if (!(event instanceof Event.Move move) || move.destinations().length > 2) {
                return null;
            }
            int[] destinations = move.destinations();
            int nowhere = outside + 1;
            if (destinations.length == 1 && move.mayReturn()) {
                return new Instruction(outside, 0, nowhere, 0, nowhere, 0, false, false);
            }
            if (move.mayReturn() || destinations.length == 2 && move.route().policy() == Routing.Policy.INDEX) {
                return null;
            }
            return new Instruction(
                    move.origin() == Event.OUTSIDE ? outside : move.origin(),
                    move.threshold(),
                    destinations.length > 0 ? destinations[0] : nowhere,
                    destinations.length > 0 ? table.capacity(destinations[0]) : 0,
                    destinations.length > 1 ? destinations[1] : nowhere,
                    destinations.length > 1 ? table.capacity(destinations[1]) : 0,
                    destinations.length > 1 && move.route().policy() == Routing.Policy.SHORTEST,
                    move.blocks());
        }
    }

    private static final class Instruction {
        private final int origin;
        private final int first;
        private final int second;
        private final long fireBias;
        private final long firstRoomBias;
        private final long secondRoomBias;
        private final long leavesAnyway;
        private final long keepsOrder;

        Instruction(
                int origin,
                int threshold,
                int first,
                int firstCapacity,
                int second,
                int secondCapacity,
                boolean shortest,
                boolean blocks) {
            this.origin = origin;
            this.first = first;
            this.second = second;
            fireBias = bothLanes((1L << TOP) - threshold);
            firstRoomBias = bothLanes((1L << TOP) + firstCapacity - 1);
            secondRoomBias = bothLanes((1L << TOP) + secondCapacity - 1);
            leavesAnyway = blocks ? 0 : TOP_BITS;
            keepsOrder = shortest ? 0 : TOP_BITS;
        }
    }
}
