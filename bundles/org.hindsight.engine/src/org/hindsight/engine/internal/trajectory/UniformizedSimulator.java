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
 * Each length has two sums, and the odd one holds the time. A move that changes nothing writes to the even one, so that no
 * step needs a branch.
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
    /** With one place of loss the total tells all, and no loss need be looked at. */
    private final boolean locatesLosses;

    private final long[] slots;
    /** Where each queue's sums start. */
    private final int[] starts;

    private final int[] sums;
    private final long[] timeAtLeast;
    private final long[] departures;
    private final long[] delayed;
    private final long[] refused;
    /** Within a segment, the departures from each length, at half the position of its sums. Empty if none are counted. */
    private final int[] recentDepartures;

    private final FlowTally steppedFlows;
    private final Firings firings;
    private final int[] state;
    private final long[] block = new long[EventSource.BLOCK];
    /** For each event of the block, the sum that its origin writes to. It is odd if a customer left. */
    private final int[] origins = new int[EventSource.BLOCK];
    /** The same for its destination, and odd if a customer entered. */
    private final int[] destinations = new int[EventSource.BLOCK];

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
        locatesLosses = plan.lossPlaces().size() > 1;
        stepper = new Stepper(plan.table());
        slots = new long[Integer.highestOneBit(2 * (queues + 2 * TrajectoryCodes.SPARES) - 1)];
        starts = new int[queues];
        Arrays.setAll(starts, queue -> 2 * (SPARE_PLACES + plan.offset(queue)));
        sums = new int[2 * (SPARE_PLACES + plan.places())];
        timeAtLeast = new long[plan.places()];
        departures = new long[queues];
        delayed = new long[queues];
        refused = new long[queues];
        recentDepartures = new int[countsDepartures ? sums.length / 2 : 0];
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
        book(stepsBefore);
        if (locatesLosses) {
            countRefusals();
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
                    origins[i] = 0;
                    destinations[i] = 0;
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
        origins[position] = (int) (origin - leaves);
        destinations[position] = (int) (destination - enters);
    }

    /** Adds the block's times to the sums. They outgrow the caches, and in a pass of their own the misses overlap. */
    private void book(int stepsBefore) {
        for (int i = 0; i < EventSource.BLOCK; i++) {
            int now = stepsBefore + i + 1;
            sums[origins[i]] += now;
            sums[destinations[i]] -= now;
        }
    }

    private void countDepartures() {
        for (int i = 0; i < EventSource.BLOCK; i++) {
            recentDepartures[origins[i] >>> 1] += origins[i] & 1;
        }
    }

    /**
     * A move lost its customer if it changed its origin and not its destination. Losses are gathered as the bits of an int,
     * since a branch at each step would be mispredicted where they are common.
     */
    private void countRefusals() {
        // The destinations are booked by now, and the compiler vectorises a loop that overwrites them.
        int[] isLoss = destinations;
        for (int i = 0; i < EventSource.BLOCK; i++) {
            isLoss[i] = origins[i] & ~isLoss[i] & 1;
        }
        for (int first = 0; first < EventSource.BLOCK; first += Integer.SIZE) {
            int losses = 0;
            for (int i = first; i < first + Integer.SIZE; i += 4) {
                losses = losses << 4 | isLoss[i] << 3 | isLoss[i + 1] << 2 | isLoss[i + 2] << 1 | isLoss[i + 3];
            }
            for (; losses != 0; losses &= losses - 1) {
                countRefusal(block[first + Integer.SIZE - 1 - Integer.numberOfTrailingZeros(losses)]);
            }
        }
    }

    private void countRefusal(long code) {
        refused[(int) code & slots.length - 1]++;
        // Arrivals come from the slots past the queues.
        refusedOnEntry += queues - 1 - ((int) (code >>> TrajectoryCodes.SLOT_BITS) & slots.length - 1) >>> 31;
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
            if (countsDepartures) {
                carryOverDepartures(queue);
            }
        }
        for (int place = 0; place < timeAtLeast.length; place++) {
            timeAtLeast[place] += sums[2 * (SPARE_PLACES + place) + 1];
        }
    }

    private void carryOverDepartures(int queue) {
        for (int length = 1; length <= plan.table().capacity(queue); length++) {
            int count = recentDepartures[starts[queue] / 2 + length];
            departures[queue] += count;
            delayed[queue] += length > plan.table().servers(queue) ? count : 0;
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
