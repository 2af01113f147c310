package org.hindsight.engine.internal.lanes;

import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/** A box of states in each vector lane, with a snapshot of them all after each of the last legs. It belongs to one thread. */
final class LaneBoxes {
    /** How many legs back the snapshots go; a power of two. */
    static final int KEPT = 64;

    private final LaneEvents events;
    private final int[] capacities;
    private final int lanes;
    /** Where the high corners start; the low ones come first. */
    private final int high;

    private final byte[] corners;
    private final byte[][] snapshots;
    private int legs;

    LaneBoxes(LaneCodes laneCodes) {
        events = new LaneEvents(laneCodes);
        capacities = laneCodes.table().network().capacities();
        lanes = laneCodes.kernel().lanes();
        high = laneCodes.stateSize();
        corners = new byte[2 * high];
        snapshots = new byte[KEPT][corners.length];
    }

    int lanes() {
        return lanes;
    }

    /** Makes a lane's box the whole state space, at this time of the stream. */
    void start(int lane, RandomStream stream, long time) {
        events.follow(lane, stream, time);
        for (int queue = 0; queue < capacities.length; queue++) {
            corners[queue * lanes + lane] = (byte) capacities[queue];
            corners[high + queue * lanes + lane] = 0;
        }
    }

    void runLeg(long length, Monitor monitor) {
        monitor.checkCancelled();
        for (long left = length; left > 0; left -= LaneEvents.MOST_STEPS) {
            runSteps((int) Math.min(left, LaneEvents.MOST_STEPS));
        }
        System.arraycopy(corners, 0, snapshots[++legs & KEPT - 1], 0, corners.length);
    }

    private void runSteps(int steps) {
        events.draw(steps);
        for (int step = 0; step < steps; step++) {
            events.moveBox(step, corners);
        }
    }

    /** A bit for each queue whose length is not settled in this lane. */
    int unsettled(int lane) {
        int queues = 0;
        for (int queue = 0; queue < capacities.length; queue++) {
            int at = queue * lanes + lane;
            queues |= (corners[high + at] - corners[at] >>> 31) << queue;
        }
        return queues;
    }

    /** Whether, at the queues with a bit, a lane's box has shrunk to the low, or else the high, corner of an earlier one. */
    boolean isCornerOf(int lane, int legsAgo, boolean lowCorner, int queues) {
        byte[] earlier = snapshots[legs - legsAgo & KEPT - 1];
        int differences = 0;
        for (int rest = queues; rest != 0; rest &= rest - 1) {
            int at = Integer.numberOfTrailingZeros(rest) * lanes + lane;
            int corner = earlier[lowCorner ? at : high + at];
            differences |= corners[at] ^ corner | corners[high + at] ^ corner;
        }
        return differences == 0;
    }

    /** Writes the lengths at the low, or else the high, corner of a lane's box as it was so many legs ago. */
    void corner(int lane, int legsAgo, boolean lowCorner, int[] state) {
        byte[] earlier = snapshots[legs - legsAgo & KEPT - 1];
        for (int queue = 0; queue < capacities.length; queue++) {
            state[queue] = capacities[queue] - earlier[(lowCorner ? 0 : high) + queue * lanes + lane];
        }
    }
}
