package org.hindsight.engine.internal.trajectory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hindsight.engine.internal.coupling.Pilot;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.experiment.internal.random.EventSource;

/**
 * What all trajectories of a run share. A flow that follows from one queue's length (service that cannot block, exits,
 * arrivals that find their only destination full) is read off the time spent at each length, which is less noisy than
 * counting; the other flows are counted.
 */
public final class TrajectoryPlan {
    /** Sixteen or 24 bytes for each length of each queue, on each thread. */
    public static final long MAX_PLACES = 50_000_000;

    /** So long a trajectory leaves about a tenth of the work to its exact start. */
    private static final int COUPLING_TIMES = 16;
    /** Beyond this a trajectory takes long enough that more of them, for the intervals, matter more. */
    private static final long LONG_ENOUGH = 1 << 23;

    /** What a long can count; only a network with rates 1e15 apart asks for more. */
    private static final double LONGEST = 0x1p62;

    private final EventTable table;
    private final int[] offsets;
    private final boolean[] countsDepartures;
    private final double[] directArrivals;
    private final List<LossPlace> lossPlaces;
    private final int rewardStride;
    private final int visitStride;
    private final long steps;

    /** Where a move loses customers: the queue that refuses them, and whether they come from outside. */
    public record LossPlace(int queue, boolean onEntry) {}

    public TrajectoryPlan(EventTable table, List<Reward> rewards, Pilot pilot) {
        this.table = table;
        offsets = new int[table.queues() + 1];
        for (int queue = 0; queue < table.queues(); queue++) {
            offsets[queue + 1] = offsets[queue] + table.capacity(queue) + 1;
        }
        countsDepartures = new boolean[table.queues()];
        directArrivals = new double[table.queues()];
        table.events().forEach(this::classify);
        lossPlaces = table.oneEventEachWay()
                .mapToObj(table::event)
                .flatMap(event -> event instanceof Event.Move move && countsLoss(move)
                        ? Stream.of(new LossPlace(move.lastDestination(), move.origin() == Event.OUTSIDE))
                        : Stream.empty())
                .distinct()
                .toList();
        int rewardCost = rewards.stream().mapToInt(Reward::cost).sum();
        rewardStride = rewards.isEmpty()
                ? EventSource.BLOCK
                : Integer.highestOneBit((int) Math.min(1 << 30, Math.max(16, 8L * rewardCost)));
        visitStride = rewardStride;
        double couplingTime = pilot.meanCouplingTime();
        double wanted =
                Math.min(COUPLING_TIMES * couplingTime, Math.max(2 * couplingTime, LONG_ENOUGH / pilot.workPerEvent()));
        long unit = Math.max(EventSource.BLOCK, rewardStride);
        steps = ((long) Math.min(LONGEST, Math.max(wanted, 4.0 * places())) / unit + 1) * unit;
    }

    private TrajectoryPlan(TrajectoryPlan other, int visitStride, long steps) {
        table = other.table;
        offsets = other.offsets;
        countsDepartures = other.countsDepartures;
        directArrivals = other.directArrivals;
        lossPlaces = other.lossPlaces;
        rewardStride = other.rewardStride;
        this.visitStride = visitStride;
        this.steps = steps;
    }

    /** @param stride a power of two from 16 on. The rewards' own stride holds if it is shorter */
    public TrajectoryPlan visitedEvery(int stride) {
        return new TrajectoryPlan(this, Math.min(stride, rewardStride), steps);
    }

    /** One that is about so many times shorter. */
    public TrajectoryPlan shortened(int times) {
        long unit = Math.max(EventSource.BLOCK, rewardStride);
        return new TrajectoryPlan(this, visitStride, (steps / times + unit - 1) / unit * unit);
    }

    private void classify(Event event) {
        if (!(event instanceof Event.Move move)) {
            Arrays.stream(event.touched()).forEach(queue -> countsDepartures[queue] = true);
        } else if (move.isDirectArrival()) {
            directArrivals[move.destinations()[0]] += move.rate();
        } else if (move.blocks() && !move.mayReturn()) {
            countsDepartures[move.origin()] = true;
        }
    }

    public static boolean countsLoss(Event.Move move) {
        return move.mayLose() && !move.isDirectArrival();
    }

    /** The different places of the moves whose losses are counted. */
    public List<LossPlace> lossPlaces() {
        return lossPlaces;
    }

    public EventTable table() {
        return table;
    }

    /** The trajectory's length in uniformized events. */
    public long steps() {
        return steps;
    }

    /** Users' rewards are read every so many steps, which is unbiased and keeps their cost an event constant. */
    public int rewardStride() {
        return rewardStride;
    }

    /** The steps from one state that a visitor sees to the next. It divides the stride of the rewards. */
    public int visitStride() {
        return visitStride;
    }

    /** Where the queue's lengths start in an array of all queues' lengths. */
    public int offset(int queue) {
        return offsets[queue];
    }

    public int places() {
        return offsets[table.queues()];
    }

    public boolean countsDepartures(int queue) {
        return countsDepartures[queue];
    }

    /** The rate of arrivals that are lost exactly when this queue is full. */
    public double directArrivals(int queue) {
        return directArrivals[queue];
    }
}
