package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Follows a network's states as a box. For a monotone network its corners are the empty and the full start. Otherwise
 * it is an envelope (Bušić, Gaujal and Vincent 2008), which can stall; so once the box has few states for the time that
 * it has run, it is split, and its states are followed one by one until a single one is left.
 */
final class BoxCoupling implements Coupling {
    /** A box is split once it has run this many events for each of its states, so that waiting never costs much more than splitting would have. */
    private static final int EVENTS_PER_STATE = 8;

    private static final int LEAST_DRAWN = 256;

    private final BoxCodes boxCodes;
    private final Method method;
    private final CoalescenceCriterion criterion;
    private final Monitor monitor;
    private final PackedBox box;
    private final StateSet states;
    private final long[] events = new long[EventSource.BLOCK];
    private final int[] low;
    private final int[] high;
    private final long splitInterval;

    /** Null for the full state. */
    private final int[] top;

    private long elapsed;
    private long work;
    private boolean split;

    /** @param criterion null to go on until one state is left */
    BoxCoupling(BoxCodes boxCodes, Method method, CoalescenceCriterion criterion, Monitor monitor) {
        this(boxCodes, method, criterion, null, monitor);
    }

    /** Follows only the states up to this one, which gives a pilot's times and no exact sample. */
    static Coupling below(int[] top, BoxCodes boxCodes, Monitor monitor) {
        return new BoxCoupling(boxCodes, Method.MONOTONE, null, top, monitor);
    }

    private BoxCoupling(BoxCodes boxCodes, Method method, CoalescenceCriterion criterion, int[] top, Monitor monitor) {
        this.top = top;
        EventTable table = boxCodes.table();
        this.boxCodes = boxCodes;
        this.method = method == Method.ENVELOPE && table.isMonotone() ? Method.MONOTONE : method;
        this.criterion = criterion;
        this.monitor = monitor;
        box = new PackedBox(boxCodes, 1);
        states = new StateSet(table, monitor);
        low = new int[table.queues()];
        high = new int[table.queues()];
        splitInterval = 64 + 2L * table.queues();
    }

    @Override
    public void start(RandomStream stream, long time) {
        box.reset();
        if (top != null) {
            box.set(new int[top.length], top);
        }
        elapsed = 0;
        work = 0;
        split = false;
        if (method == Method.GENERAL) {
            splitIfAtMost(Double.POSITIVE_INFINITY);
        }
    }

    @Override
    public void advance(RandomStream stream, long from, long to) {
        for (long time = from; time < to; ) {
            monitor.checkCancelled();
            long stretch = method == Method.MONOTONE
                    ? events.length
                    : Math.min(events.length, splitInterval - elapsed % splitInterval);
            int count = (int) Math.min(stretch, (time < 0 ? Math.min(0, to) : to) - time);
            apply(stream, time, count);
            time += count;
            elapsed += count;
            if (method == Method.ENVELOPE && !split && elapsed % splitInterval == 0) {
                splitIfAtMost(Math.min(StateSet.mostStates(low.length), (double) elapsed / EVENTS_PER_STATE));
            }
        }
    }

    private void apply(RandomStream stream, long time, int count) {
        if (!split) {
            // A pilot draws ahead too, since the compiler does not vectorise a loop that it has seen run only briefly.
            if (!box.isDue(stream, time, time + count)) {
                box.follow(stream, time, time < 0 ? 0 : 2 * time + Math.max(count, LEAST_DRAWN));
            }
            box.runTo(time + count, monitor);
            work += count;
            return;
        }
        boxCodes.numbers().draw(stream, time, count, events);
        work += states.advance(events, count);
        states.corners(low, high);
        box.set(low, high);
        split = !box.isPoint(0);
    }

    private void splitIfAtMost(double mostStates) {
        box.corners(low, high);
        double volume = StateSet.volume(low, high);
        if (volume > 1 && volume <= mostStates) {
            states.fill(low, high);
            split = true;
        }
    }

    @Override
    public boolean hasMet() {
        return box.meets(criterion);
    }

    @Override
    public void corners(int[] lowCorner, int[] highCorner) {
        box.corners(lowCorner, highCorner);
    }

    @Override
    public long work() {
        return work;
    }
}
