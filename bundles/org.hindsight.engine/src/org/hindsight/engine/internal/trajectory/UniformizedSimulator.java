package org.hindsight.engine.internal.trajectory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.Preference;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Simulates every uniformized event, at a cost an event that does not depend on the size of the network. For each queue
 * and length it sums the time for which the queue held at least so many: rising to a length at time t takes t from that
 * length's sum, and falling from it adds t.
 *
 * <p>Each queue has a slot. It is negative when the queue is full, and its sum with a {@linkplain TrajectoryCodes code} is
 * negative when the queue can serve that move.
 *
 * <pre>
 *  63        37 36  32 31                                                  0
 * |  room - 1  |  0   | position in the sums: the queue's start + 2 * length |
 * </pre>
 *
 * Each length has two sums. The odd one is real. A move that changes nothing writes to the even one, which is never read,
 * so that no step needs a branch.
 */
public final class UniformizedSimulator implements TrajectorySimulator {
    /** What one more customer adds to a slot. */
    private static final long CUSTOMER = (-1L << TrajectoryCodes.ROOM) + 2;
    /** Sums are ints, to fit the caches, so they are carried over after so many steps. */
    static final int LONGEST_SEGMENT = 1 << 30;
    /** The sums of the spare slots come first: enough for a block of arrivals or exits. */
    private static final int SPARE_PLACES = EventSource.BLOCK + 1;

    private static final long FULL_SPARE = slot(-EventSource.BLOCK, 2 * EventSource.BLOCK);
    private static final long EMPTY_SPARE = slot(EventSource.BLOCK, 0);

    private final TrajectoryPlan plan;
    private final TrajectoryCodes codes;
    private final int segment;
    private final Monitor monitor;
    private final Stepper stepper;
    private final int queues;
    private final boolean countsDepartures;
    private final long[] slots;
    /** Where each queue's sums start. */
    private final int[] starts;

    private final int[] sums;
    private final long[] timeAtLeast;
    private final long[] departures;
    private final long[] delayed;
    private final long[] refused;
    /** By slot, within a segment: the departures in the low half, and the delayed among them in the high half. */
    private final long[] recentDepartures;
    /** By slot: the last sum that a departure writes to if the customer stood at a server. */
    private final int[] lastSumInService;

    private final FlowTally steppedFlows;
    private final Firings firings;
    private final int[] state;
    private final long[] block = new long[EventSource.BLOCK];
    /** For each event of the block, the sum that its origin writes to, then its destination's. Odd if a customer moved. */
    private final int[] changes = new int[2 * EventSource.BLOCK];
    /** The positions in the block of the moves that lost their customer. */
    private final int[] losses = new int[EventSource.BLOCK];
    /**
     * The customers that packed moves lost. They are not counted one by one but found by balance: those present at the start,
     * plus those who came in, less those who went out and those present at the end.
     */
    private long lostByBalance;

    private long refusedOnEntry;

    public UniformizedSimulator(TrajectoryPlan plan, TrajectoryCodes codes, Monitor monitor) {
        this(plan, codes, LONGEST_SEGMENT, monitor);
    }

    /** @param segment a power of two, from the larger of a block and the stride of the rewards */
    UniformizedSimulator(TrajectoryPlan plan, TrajectoryCodes codes, int segment, Monitor monitor) {
        this.segment = segment;
        this.plan = plan;
        this.codes = codes;
        this.monitor = monitor;
        queues = plan.table().queues();
        countsDepartures = IntStream.range(0, queues).anyMatch(plan::countsDepartures);
        stepper = new Stepper(plan.table());
        slots = new long[Integer.highestOneBit(2 * (queues + 2 * TrajectoryCodes.SPARES) - 1)];
        starts = new int[queues];
        Arrays.setAll(starts, queue -> 2 * (SPARE_PLACES + plan.offset(queue)));
        sums = new int[2 * (SPARE_PLACES + plan.places())];
        timeAtLeast = new long[plan.places()];
        departures = new long[queues];
        delayed = new long[queues];
        refused = new long[queues];
        recentDepartures = new long[slots.length];
        lastSumInService = new int[slots.length];
        for (int queue = 0; queue < queues; queue++) {
            lastSumInService[queue] = starts[queue]
                    + 2 * Math.min(plan.table().servers(queue), plan.table().capacity(queue))
                    + 1;
        }
        steppedFlows = new FlowTally(queues);
        firings = new Firings(plan.table());
        state = new int[queues];
    }

    @Override
    public void run(int[] start, RandomStream stream, Visitor visitor) {
        Arrays.fill(timeAtLeast, 0);
        Arrays.fill(departures, 0);
        Arrays.fill(delayed, 0);
        Arrays.fill(refused, 0);
        refusedOnEntry = 0;
        steppedFlows.clear();
        firings.clear();
        lostByBalance = 0;
        for (int queue = 0; queue < queues; queue++) {
            setLength(queue, start[queue]);
            lostByBalance += start[queue];
        }
        for (long from = 0; from < plan.steps(); from += segment) {
            int length = (int) Math.min(segment, plan.steps() - from);
            Arrays.fill(sums, starts[0], sums.length, 0);
            Arrays.fill(recentDepartures, 0);
            for (int done = 0; done < length; done += block.length) {
                monitor.checkCancelled();
                codes.draw(stream, from + done, block);
                runBlock(done, visitor);
            }
            carryOver(length);
        }
        for (int queue = 0; queue < queues; queue++) {
            lostByBalance -= length(queue);
        }
        if (plan.lossPlaces().size() == 1) {
            TrajectoryPlan.LossPlace only = plan.lossPlaces().get(0);
            refused[only.queue()] = lostByBalance;
            refusedOnEntry = only.onEntry() ? lostByBalance : 0;
        }
    }

    private static long slot(int room, int sum) {
        return room - 1L << TrajectoryCodes.ROOM | sum;
    }

    private void setLength(int queue, int length) {
        slots[queue] = slot(plan.table().capacity(queue) - length, starts[queue] + 2 * length);
    }

    private int length(int queue) {
        return (int) slots[queue] - starts[queue] >>> 1;
    }

    private void runBlock(int stepsBefore, Visitor visitor) {
        for (int spare = queues; spare < queues + TrajectoryCodes.SPARES; spare++) {
            slots[spare] = FULL_SPARE;
            slots[spare + TrajectoryCodes.SPARES] = EMPTY_SPARE;
        }
        int stride = plan.rewardStride();
        int stretch = Math.min(block.length, stride);
        for (int from = 0; from < block.length; from += stretch) {
            if (visitor != null && (stepsBefore + from & stride - 1) == 0) {
                for (int queue = 0; queue < queues; queue++) {
                    state[queue] = length(queue);
                }
                visitor.visit(state, (double) stride / plan.steps());
            }
            if (codes.hasOtherEvents()) {
                runAnyEvents(from, from + stretch, stepsBefore);
            } else {
                runMoves(from, from + stretch);
            }
        }
        for (int spare = queues; spare < queues + TrajectoryCodes.SPARES; spare++) {
            lostByBalance += ((int) FULL_SPARE - (int) slots[spare] - (int) slots[spare + TrajectoryCodes.SPARES]) / 2;
        }
        if (plan.lossPlaces().size() > 1) {
            countRefusals(bookAndFindLosses(stepsBefore));
        } else {
            book(stepsBefore);
        }
        if (countsDepartures) {
            countDepartures();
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
                if (!Preference.decides(plan.table().event((int) block[i]))) {
                    step((int) block[i], stepsBefore + i + 1);
                    changes[2 * i] = 0;
                    changes[2 * i + 1] = 0;
                    continue;
                }
                block[i] = choose((int) block[i]);
            }
            move(block[i], i);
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
        changes[2 * position] = (int) (origin - leaves);
        changes[2 * position + 1] = (int) (destination - enters);
    }

    /** Adds the block's times to the sums. They outgrow the caches, and in a pass of their own the misses overlap. */
    private void book(int stepsBefore) {
        for (int i = 0; i < EventSource.BLOCK; i++) {
            int now = stepsBefore + i + 1;
            sums[changes[2 * i]] += now;
            sums[changes[2 * i + 1]] -= now;
        }
    }

    /** Books, and lists without a branch the moves whose customer left and entered nowhere. Returns their number. */
    private int bookAndFindLosses(int stepsBefore) {
        int found = 0;
        for (int i = 0; i < EventSource.BLOCK; i++) {
            int now = stepsBefore + i + 1;
            int origin = changes[2 * i];
            int destination = changes[2 * i + 1];
            sums[origin] += now;
            sums[destination] -= now;
            losses[found & losses.length - 1] = i;
            found += origin & ~destination & 1;
        }
        return found;
    }

    private void countRefusals(int found) {
        for (int loss = 0; loss < found; loss++) {
            long code = block[losses[loss]];
            refused[(int) code & slots.length - 1]++;
            // Arrivals come from the slots past the queues.
            refusedOnEntry += queues - 1 - ((int) (code >>> TrajectoryCodes.SLOT_BITS) & slots.length - 1) >>> 31;
        }
    }

    private void countDepartures() {
        for (int i = 0; i < EventSource.BLOCK; i++) {
            int slot = (int) (block[i] >>> TrajectoryCodes.SLOT_BITS) & recentDepartures.length - 1;
            int sum = changes[2 * i];
            long waited = lastSumInService[slot] - sum >>> 31;
            recentDepartures[slot] += (waited << Integer.SIZE | 1) & -(sum & 1);
        }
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
            lostByBalance += state[queue] - length(queue);
            addToLengths(queue, state[queue], length(queue), now);
            addToLengths(queue, length(queue), state[queue], -now);
            setLength(queue, state[queue]);
        }
    }

    /** Adds to the sums of the lengths above one, up to another. */
    private void addToLengths(int queue, int above, int upTo, int time) {
        for (int length = above + 1; length <= upTo; length++) {
            sums[starts[queue] + 2 * length + 1] += time;
        }
    }

    private void carryOver(int steps) {
        for (int queue = 0; queue < queues; queue++) {
            addToLengths(queue, -1, length(queue), steps);
            departures[queue] += (int) recentDepartures[queue];
            delayed[queue] += recentDepartures[queue] >>> Integer.SIZE;
        }
        for (int place = 0; place < timeAtLeast.length; place++) {
            timeAtLeast[place] += sums[2 * (SPARE_PLACES + place) + 1];
        }
    }

    @Override
    public double timeAt(int queue, int length) {
        int place = plan.offset(queue) + length;
        return timeAtLeast[place] - (length < plan.table().capacity(queue) ? timeAtLeast[place + 1] : 0);
    }

    @Override
    public double departures(int queue) {
        return departures[queue] + steppedFlows.departures(queue);
    }

    @Override
    public double lost() {
        return lostByBalance + steppedFlows.lost();
    }

    @Override
    public double refused(int queue) {
        return refused[queue] + steppedFlows.refused(queue);
    }

    @Override
    public double refusedOnEntry() {
        return refusedOnEntry + steppedFlows.refusedOnEntry();
    }

    @Override
    public double delayed(int queue) {
        return delayed[queue] + steppedFlows.delayed(queue);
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
