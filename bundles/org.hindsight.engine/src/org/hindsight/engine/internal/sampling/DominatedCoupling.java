package org.hindsight.engine.internal.sampling;

import java.util.Arrays;
import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.engine.internal.dominating.DominatingPast;
import org.hindsight.engine.internal.dominating.ReversedEvents;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Follows the states of a network with unlimited queues, as the box from the empty state up to that of its dominating
 * network. The events before time 0 are those which that network had, and those from then on are drawn as ever.
 */
final class DominatedCoupling implements Coupling {
    private final DominatingPast past;
    private final CoalescenceCriterion criterion;
    private final Monitor monitor;
    private final PackedBox box;
    private final int[] low;
    private final int[] high;
    private long work;

    /** @param criterion null to go on until one state is left */
    DominatedCoupling(BoxCodes boxCodes, ReversedEvents reversed, CoalescenceCriterion criterion, Monitor monitor) {
        this.criterion = criterion;
        this.monitor = monitor;
        past = new DominatingPast(reversed, monitor);
        box = new PackedBox(boxCodes, 1);
        low = new int[boxCodes.table().queues()];
        high = new int[low.length];
    }

    @Override
    public void start(RandomStream stream, long time) {
        past.reach(stream, -time, high);
        Arrays.fill(low, 0);
        box.reset();
        box.set(low, high);
        work = 0;
    }

    @Override
    public void advance(RandomStream stream, long from, long to) {
        if (from < 0) {
            past.replay(
                    from,
                    Math.min(0, to),
                    (events, earliest, latest) -> box.runDown(events, earliest, latest, monitor));
        }
        if (to > 0) {
            box.follow(stream, Math.max(0, from), to);
            box.runTo(to, monitor);
        }
        work += to - from;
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
