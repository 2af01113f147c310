package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.Flows;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.random.EventSource;
import org.hindsight.engine.internal.random.RandomStream;

/**
 * A walk through every uniformized event, at a cost an event that does not depend on the size of the network. It keeps
 * the time for which each queue held at least each length: rising to a length at time t takes t from that length's sum,
 * and falling from it adds t.
 *
 * <p>A move with at most one destination is a word: its threshold, three flags of 0 or 1, and the slots of its
 * destination and origin, so that applying it needs no branch. Any other event is its number, complemented.
 */
final class StepWalk implements Walk {
    private static final int LEAVES_ANYWAY = 24;
    private static final int COUNTS_LOSS = 25;
    private static final int HAS_ORIGIN = 26;
    private static final int DESTINATION = 27;
    private static final int ORIGIN = 44;
    /** Slots of capacity 0 past the queues stand for a missing origin or destination; several, so that moves do not wait for each other. */
    private static final int SPARES = 4;

    private final TrajectoryPlan plan;
    private final EventSource source;
    private final long[] words;
    private final Monitor monitor;
    private final Stepper stepper;
    private final int queues;
    private final int[] state;
    private final int[] before;
    /** By slot: where its lengths start among the sums, in the high half, and its capacity. */
    private final long[] places;

    private final long[] timeAtLeast;
    private final long[] departures;
    private final Flows slowFlows;
    private final long[] block = new long[EventSource.BLOCK];
    /** For each event of the block, the sums of its origin and destination, in the two halves, each doubled and plus one if it changes. */
    private final long[] changes = new long[EventSource.BLOCK];

    private long lost;

    /** @param words from {@link #compile}, which all threads share */
    StepWalk(TrajectoryPlan plan, EventSource source, long[] words, Monitor monitor) {
        this.plan = plan;
        this.source = source;
        this.words = words;
        this.monitor = monitor;
        queues = plan.table().queues();
        stepper = new Stepper(plan.table());
        state = new int[Integer.highestOneBit(2 * (queues + SPARES) - 1)];
        before = new int[queues];
        places = new long[state.length];
        Arrays.setAll(
                places,
                slot -> slot < queues
                        ? (long) plan.offset(slot) << Integer.SIZE
                                | plan.table().capacity(slot)
                        : (long) plan.places() + 2 * (slot % SPARES) << Integer.SIZE);
        timeAtLeast = new long[plan.places() + 2 * SPARES];
        departures = new long[state.length];
        slowFlows = new Flows(queues);
    }

    static long[] compile(TrajectoryPlan plan, EventSource source) {
        return source.encode(event -> {
            if (!(plan.table().event(event) instanceof Event.Move move)
                    || move.destinations().length > 1
                    || move.mayReturn()) {
                return ~event;
            }
            boolean arrives = move.origin() == Event.OUTSIDE;
            long spare = plan.table().queues() + event % SPARES;
            return (arrives ? spare : move.origin()) << ORIGIN
                    | (move.route() == null ? spare : move.destinations()[0]) << DESTINATION
                    | (arrives ? 0 : 1) << HAS_ORIGIN
                    | (move.mayLose() && !TrajectoryPlan.isDirectArrival(move) ? 1 : 0) << COUNTS_LOSS
                    | (move.blocks() ? 0 : 1) << LEAVES_ANYWAY
                    | move.threshold();
        });
    }

    @Override
    public void run(int[] start, RandomStream stream, Visitor visitor) {
        System.arraycopy(start, 0, state, 0, queues);
        Arrays.fill(timeAtLeast, 0);
        Arrays.fill(departures, 0);
        slowFlows.clear();
        lost = 0;
        int stride = plan.rewardStride();
        int stretch = Math.min(block.length, stride);
        for (long time = 0; time < plan.steps(); time += block.length) {
            monitor.checkCancelled();
            source.draw(stream, time, block.length, words, block);
            for (int from = 0; from < block.length; from += stretch) {
                if (visitor != null && (time + from & stride - 1) == 0) {
                    visitor.visit(state, (double) stride / plan.steps());
                }
                int to = from + stretch;
                for (int slow = move(from, to); slow < to; slow = move(slow + 1, to)) {
                    changes[slow] = 0;
                    step((int) ~block[slow], time + slow + 1);
                }
            }
            book(time);
        }
        for (int queue = 0; queue < queues; queue++) {
            addToLengths(queue, -1, state[queue], plan.steps());
        }
    }

    /** Applies the block's words up to the first that is no move, and returns its position, or the end. */
    private int move(int from, int to) {
        int[] lengths = state;
        int mask = lengths.length - 1;
        int lostHere = 0;
        int i = from;
        for (; i < to && block[i] >= 0; i++) {
            int word = (int) block[i];
            int originSlot = (int) (block[i] >>> ORIGIN) & mask;
            int destinationSlot = (int) (block[i] >>> DESTINATION) & mask;
            int origin = lengths[originSlot];
            int destination = lengths[destinationSlot];
            long destinationPlace = places[destinationSlot];
            int fires = (word & (1 << LEAVES_ANYWAY) - 1) - 1 - origin >>> 31;
            int enters = fires & destination - (int) destinationPlace >>> 31;
            int leaves = (enters | fires & word >>> LEAVES_ANYWAY) & word >>> HAS_ORIGIN;
            lengths[originSlot] = origin - leaves;
            lengths[destinationSlot] = destination + enters;
            departures[originSlot] += leaves;
            lostHere += fires - enters & word >>> COUNTS_LOSS;
            changes[i] = 2 * ((places[originSlot] >>> Integer.SIZE) + origin) + leaves << Integer.SIZE
                    | 2 * ((destinationPlace >>> Integer.SIZE) + destination + 1) + enters;
        }
        lost += lostHere;
        return i;
    }

    /** The sums are too many for the caches. Here all their addresses are known, so the misses overlap. */
    private void book(long stepsBefore) {
        long[] sums = timeAtLeast;
        for (int i = 0; i < changes.length; i++) {
            long change = changes[i];
            long now = stepsBefore + i + 1;
            sums[(int) (change >>> Integer.SIZE + 1)] += now & -(change >>> Integer.SIZE & 1);
            sums[(int) change >>> 1] -= now & -(change & 1);
        }
    }

    private void step(int event, long now) {
        int[] touched = plan.table().event(event).touched();
        for (int queue : touched) {
            before[queue] = state[queue];
        }
        stepper.apply(event, state, slowFlows);
        for (int queue : touched) {
            addToLengths(queue, state[queue], before[queue], now);
            addToLengths(queue, before[queue], state[queue], -now);
        }
    }

    /** Adds to the sums of the lengths above one, up to another. */
    private void addToLengths(int queue, int above, int upTo, long time) {
        for (int length = above + 1; length <= upTo; length++) {
            timeAtLeast[plan.offset(queue) + length] += time;
        }
    }

    @Override
    public double timeAt(int queue, int length) {
        int place = plan.offset(queue) + length;
        return timeAtLeast[place] - (length < plan.table().capacity(queue) ? timeAtLeast[place + 1] : 0);
    }

    @Override
    public double departures(int queue) {
        return departures[queue] + slowFlows.departures(queue);
    }

    @Override
    public double lost() {
        return lost + slowFlows.lost();
    }

    @Override
    public double served() {
        return slowFlows.served();
    }
}
