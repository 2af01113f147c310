package org.hindsight.engine.internal.trajectory;

import java.util.Arrays;
import org.hindsight.experiment.internal.random.EventSource;

/**
 * What a {@link UniformizedSimulator} sums for each queue and length. Rising to a length at time t takes t from that
 * length's time, and falling from it adds t, which leaves the time for which the queue held at least so many.
 *
 * <pre>
 *  63                32 31                 0
 * |        time        |       count        |
 * </pre>
 *
 * Each length has two cells. A move that changes a queue writes to the odd one, and one that does not to the even one, so
 * that no step needs a branch. Each customer who leaves an origin is counted in the destination's cell. So an odd cell
 * counts rises, and each rise is undone by one departure; and the even cell of a full queue counts refusals.
 */
final class LengthSums {
    /** A time and a count share a long, so they are carried over after so many steps. */
    static final int LONGEST_SEGMENT = 1 << 30;
    /** The cells of the spare slots come first: enough for a block of arrivals or exits. */
    private static final int SPARE_PLACES = EventSource.BLOCK + 1;

    private final TrajectoryPlan plan;
    private final int[] starts;
    private final long[] cells;
    /** The times of the segments before this one. Empty if a trajectory has only one. */
    private final long[] earlierTimes;

    private final long[] departures;
    private final long[] delayed;
    private final long[] refused;

    LengthSums(TrajectoryPlan plan, int segment) {
        this.plan = plan;
        int queues = plan.table().queues();
        starts = new int[queues];
        Arrays.setAll(starts, queue -> 2 * (SPARE_PLACES + plan.offset(queue)));
        cells = new long[2 * (SPARE_PLACES + plan.places())];
        earlierTimes = new long[plan.steps() > segment ? plan.places() : 0];
        departures = new long[queues];
        delayed = new long[queues];
        refused = new long[queues];
    }

    /** The even cell of a length. */
    int cell(int queue, int length) {
        return starts[queue] + 2 * length;
    }

    int length(int queue, int cell) {
        return cell - starts[queue] >>> 1;
    }

    void clear() {
        Arrays.fill(cells, starts[0], cells.length, 0);
        Arrays.fill(earlierTimes, 0);
        Arrays.fill(departures, 0);
        Arrays.fill(delayed, 0);
        Arrays.fill(refused, 0);
    }

    /** Adds a block of moves. The cells outgrow the caches, and in a pass of their own the misses overlap. */
    void book(int[] origins, int[] destinations, int stepsBefore) {
        long now = (long) stepsBefore << Integer.SIZE;
        for (int i = 0; i < EventSource.BLOCK; i++) {
            int origin = origins[i];
            now += 1L << Integer.SIZE;
            cells[origin] += now;
            cells[destinations[i]] += (origin & 1) - now;
        }
    }

    /** Books a change that is no packed move. A fall takes back its rises, and so is not among the departures. */
    void jump(int queue, int from, int to, int now) {
        long rise = 1 - ((long) now << Integer.SIZE);
        for (int length = Math.min(from, to) + 1; length <= Math.max(from, to); length++) {
            cells[cell(queue, length) + 1] += to > from ? rise : -rise;
        }
    }

    void beginSegment(int queue, int length) {
        jump(queue, -1, length, 0);
    }

    void endSegment(int queue, int length, int steps) {
        jump(queue, length, -1, steps);
        int capacity = plan.table().capacity(queue);
        refused[queue] += (int) cells[cell(queue, capacity)];
        if (plan.countsDepartures(queue)) {
            for (int left = 1; left <= capacity; left++) {
                int count = (int) cells[cell(queue, left) + 1];
                departures[queue] += count;
                delayed[queue] += left > plan.table().servers(queue) ? count : 0;
            }
        }
    }

    /** Makes room for another segment. */
    void carryOver() {
        Arrays.setAll(earlierTimes, this::timeAtLeast);
        Arrays.fill(cells, starts[0], cells.length, 0);
    }

    private long timeAtLeast(int place) {
        long recent = cells[2 * (SPARE_PLACES + place) + 1] >> Integer.SIZE;
        return earlierTimes.length == 0 ? recent : recent + earlierTimes[place];
    }

    long timeAt(int queue, int length) {
        int place = plan.offset(queue) + length;
        return timeAtLeast(place) - (length < plan.table().capacity(queue) ? timeAtLeast(place + 1) : 0);
    }

    long departures(int queue) {
        return departures[queue];
    }

    long delayed(int queue) {
        return delayed[queue];
    }

    long refused(int queue) {
        return refused[queue];
    }
}
