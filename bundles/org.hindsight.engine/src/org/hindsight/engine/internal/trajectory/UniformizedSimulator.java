package org.hindsight.engine.internal.trajectory;

import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.Preference;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Simulates every uniformized event, at a cost an event that does not depend on the size of the network.
 *
 * <p>Each queue has a slot. It is negative when the queue is full, and its sum with a {@linkplain TrajectoryCodes code} is
 * negative when the queue can serve that move.
 *
 * <pre>
 *  63        37 36  32 31                                                  0
 * |  room - 1  |  0   |  the even cell of its length in the LengthSums    |
 * </pre>
 */
public final class UniformizedSimulator implements TrajectorySimulator {
    /** What one more customer adds to a slot. */
    private static final long CUSTOMER = (-1L << TrajectoryCodes.ROOM) + 2;

    private static final long FULL_SPARE = slot(-EventSource.BLOCK, 2 * EventSource.BLOCK);
    private static final long EMPTY_SPARE = slot(EventSource.BLOCK, 0);

    private final TrajectoryPlan plan;
    private final TrajectoryCodes codes;
    private final int segment;
    private final Monitor monitor;
    private final Stepper stepper;
    private final int queues;
    private final boolean losesOnEntry;

    private final long[] slots;
    private final LengthSums sums;
    private final FlowTally steppedFlows;
    private final Firings firings;
    private final int[] state;
    private final long[] block = new long[EventSource.BLOCK];
    /** For each event of the block, the cell that its origin writes to. It is odd if a customer left. */
    private final int[] origins = new int[EventSource.BLOCK];
    /** The same for its destination, and odd if a customer entered. */
    private final int[] destinations = new int[EventSource.BLOCK];

    private long refusedOnEntry;

    public UniformizedSimulator(TrajectoryPlan plan, TrajectoryCodes codes, Monitor monitor) {
        this(plan, codes, LengthSums.LONGEST_SEGMENT, monitor);
    }

    /** @param segment a power of two, from the larger of a block and the stride of the rewards */
    UniformizedSimulator(TrajectoryPlan plan, TrajectoryCodes codes, int segment, Monitor monitor) {
        this.segment = segment;
        this.plan = plan;
        this.codes = codes;
        this.monitor = monitor;
        queues = plan.table().queues();
        losesOnEntry = plan.lossPlaces().stream().anyMatch(TrajectoryPlan.LossPlace::onEntry);
        stepper = new Stepper(plan.table());
        slots = new long[Integer.highestOneBit(2 * (queues + 2 * TrajectoryCodes.SPARES) - 1)];
        sums = new LengthSums(plan, segment);
        steppedFlows = new FlowTally(queues);
        firings = new Firings(plan.table());
        state = new int[queues];
    }

    @Override
    public void run(int[] start, RandomStream stream, Visitor visitor) {
        sums.clear();
        refusedOnEntry = 0;
        steppedFlows.clear();
        firings.clear();
        for (int queue = 0; queue < queues; queue++) {
            setLength(queue, start[queue]);
        }
        for (long from = 0; from < plan.steps(); from += segment) {
            if (from > 0) {
                sums.carryOver();
            }
            runSegment(stream, from, (int) Math.min(segment, plan.steps() - from), visitor);
        }
    }

    private void runSegment(RandomStream stream, long from, int steps, Visitor visitor) {
        for (int queue = 0; queue < queues; queue++) {
            sums.beginSegment(queue, length(queue));
        }
        for (int done = 0; done < steps; done += block.length) {
            monitor.checkCancelled();
            codes.draw(stream, from + done, block);
            runBlock(done, visitor);
        }
        for (int queue = 0; queue < queues; queue++) {
            sums.endSegment(queue, length(queue), steps);
        }
    }

    private static long slot(int room, int cell) {
        return room - 1L << TrajectoryCodes.ROOM | cell;
    }

    private void setLength(int queue, int length) {
        slots[queue] = slot(plan.table().capacity(queue) - length, sums.cell(queue, length));
    }

    private int length(int queue) {
        return sums.length(queue, (int) slots[queue]);
    }

    private void runBlock(int stepsBefore, Visitor visitor) {
        for (int spare = queues; spare < queues + TrajectoryCodes.SPARES; spare++) {
            slots[spare] = FULL_SPARE;
            slots[spare + TrajectoryCodes.SPARES] = EMPTY_SPARE;
        }
        int stride = plan.visitStride();
        int stretch = Math.min(block.length, stride);
        for (int from = 0; from < block.length; from += stretch) {
            if (visitor != null && (stepsBefore + from & stride - 1) == 0) {
                for (int queue = 0; queue < queues; queue++) {
                    state[queue] = length(queue);
                }
                visitor.visit(state, (double) stride / plan.steps());
            }
            if (codes.packsPairs()) {
                runPairs(from, from + stretch, stepsBefore);
            } else if (codes.hasOtherEvents()) {
                runAnyEvents(from, from + stretch, stepsBefore);
            } else {
                runMoves(from, from + stretch);
            }
        }
        sums.book(origins, destinations, stepsBefore);
        if (losesOnEntry) {
            countRefusalsOnEntry();
        }
    }

    private void runMoves(int from, int to) {
        for (int i = from; i < to; i++) {
            move(block[i], i);
        }
    }

    private void runAnyEvents(int from, int to, int stepsBefore) {
        for (int i = from; i < to; i++) {
            if ((block[i] & TrajectoryCodes.IS_MOVE) == 0) {
                applyUnpacked((int) block[i], i, stepsBefore);
            } else {
                move(block[i], i);
            }
        }
    }

    private void runPairs(int from, int to, int stepsBefore) {
        long[] pairs = codes.pairs();
        for (int i = from; i < to; i++) {
            int event = (int) block[i];
            long code = pairs[2 * event & pairs.length - 1];
            if ((code & TrajectoryCodes.IS_MOVE) == 0) {
                applyUnpacked(event, i, stepsBefore);
            } else {
                moveToEither(code, pairs[2 * event + 1 & pairs.length - 1], i);
            }
        }
    }

    private void applyUnpacked(int event, int position, int stepsBefore) {
        if (Preference.decides(plan.table().event(event))) {
            move(choose(event), position);
        } else {
            step(event, stepsBefore + position + 1);
            origins[position] = 0;
            destinations[position] = 0;
        }
    }

    private long choose(int event) {
        Event.Move move = (Event.Move) plan.table().event(event);
        boolean prefersShorter = move.prefersShorter();
        long key = Preference.NONE;
        for (int position = 0; position < move.destinations().length; position++) {
            int queue = move.destinations()[position];
            key = Preference.better(
                    key, prefersShorter, position, length(queue), plan.table().capacity(queue));
        }
        // With no room anywhere, the last destination is the one that refuses.
        return codes.code(
                event, move, Preference.hasRoom(key) == 1 ? Preference.position(key) : move.destinations().length - 1);
    }

    private void move(long code, int position) {
        int originSlot = (int) (code >>> TrajectoryCodes.SLOT_BITS) & slots.length - 1;
        int destinationSlot = (int) code & slots.length - 1;
        long origin = slots[originSlot];
        long destination = slots[destinationSlot];
        long fires = origin + code;
        long enters = (fires & ~destination) >> 63;
        long leaves = (fires & ~(destination & code << 63 - TrajectoryCodes.STAYS)) >> 63;
        destination += enters & CUSTOMER;
        slots[originSlot] = origin - (leaves & CUSTOMER);
        slots[destinationSlot] = destination;
        origins[position] = (int) (origin - leaves);
        destinations[position] = (int) (destination - enters);
    }

    /** As {@link #move}, but the customer takes a first destination if that has room and is preferred. */
    private void moveToEither(long code, long choice, int position) {
        int originSlot = (int) (code >>> TrajectoryCodes.SLOT_BITS) & slots.length - 1;
        int firstSlot = (int) choice & slots.length - 1;
        int lastSlot = (int) code & slots.length - 1;
        long origin = slots[originSlot];
        long first = slots[firstSlot];
        long last = slots[lastSlot];
        long fires = origin + code;
        long behind = (first >> TrajectoryCodes.ROOM) - (last >> TrajectoryCodes.ROOM) - (choice >> Integer.SIZE);
        long toFirst = (fires & ~first & (last | ~behind)) >> 63;
        long toLast = (fires & ~last & (first | behind)) >> 63;
        long leaves = (fires & ~(first & last & code << 63 - TrajectoryCodes.STAYS)) >> 63;
        first += toFirst & CUSTOMER;
        last += toLast & CUSTOMER;
        slots[originSlot] = origin - (leaves & CUSTOMER);
        slots[firstSlot] = first;
        slots[lastSlot] = last;
        origins[position] = (int) (origin - leaves);
        destinations[position] = (int) ((last ^ (first ^ last) & toFirst) - (toFirst | toLast));
    }

    /** Such a move changed a spare origin, whose cells come first, and not its destination. */
    private void countRefusalsOnEntry() {
        int firstOfQueues = sums.cell(0, 0);
        int count = 0;
        for (int i = 0; i < EventSource.BLOCK; i++) {
            count += origins[i] & ~destinations[i] & origins[i] - firstOfQueues >>> 31;
        }
        refusedOnEntry += count;
    }

    private void step(int event, int now) {
        int[] touched = plan.table().event(event).touched();
        for (int queue : touched) {
            state[queue] = length(queue);
        }
        firings.begin(event, state, steppedFlows);
        stepper.apply(event, state, steppedFlows);
        firings.end(event, state, steppedFlows);
        for (int queue : touched) {
            sums.jump(queue, length(queue), state[queue], now);
            setLength(queue, state[queue]);
        }
    }

    @Override
    public double timeAt(int queue, int length) {
        return sums.timeAt(queue, length);
    }

    @Override
    public double departures(int queue) {
        return sums.departures(queue) + steppedFlows.departures(queue);
    }

    @Override
    public double lost() {
        long lost = 0;
        for (int queue = 0; queue < queues; queue++) {
            lost += sums.refused(queue);
        }
        return lost + steppedFlows.lost();
    }

    @Override
    public double refused(int queue) {
        return sums.refused(queue) + steppedFlows.refused(queue);
    }

    @Override
    public double refusedOnEntry() {
        return refusedOnEntry + steppedFlows.refusedOnEntry();
    }

    @Override
    public double delayed(int queue) {
        return sums.delayed(queue) + steppedFlows.delayed(queue);
    }

    @Override
    public double served() {
        return steppedFlows.served();
    }

    @Override
    public Firings firings() {
        return firings;
    }
}
