package org.hindsight.engine.internal.lanes;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.events.Influence;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * The tries of the scalar monotone sampler, for as many samples at once as there are vector lanes. After each leg, a lane
 * whose try has failed starts the next one, and a lane whose sample is found takes the next pending index.
 */
final class LaneSampler {
    private static final int SHORTEST_LEG = 48;

    private final LaneBoxes boxes;
    private final PendingIndexes pending;
    private final Horizons horizons;
    private final long leg;
    private final long seed;
    private final Monitor monitor;
    /** For each queue, a bit for it and for each one that bears on it. */
    private final int[] upstream;

    private final Lane[] lanes;
    private final Sample[] window;
    private long begun;
    private long delivered;
    private long eventsDrawn;

    private enum Status {
        UNDER_WAY,
        FOUND,
        /** Its next try would pass the limit, where whole legs no longer fit. */
        GIVEN_UP
    }

    private static final class Sample {
        private final int[] state;
        private long index;
        private Status status;

        Sample(int queues) {
            state = new int[queues];
        }
    }

    /** A lane's try. Horizons are in legs. */
    private static final class Lane {
        /** Null while the lane is idle. */
        private Sample sample;

        private RandomStream stream;
        private long horizon;
        private long toGo;
        /** The horizon of the try before, if its snapshots are still kept; else 0. */
        private long lastHorizon;

        private int open;
    }

    LaneSampler(LaneCodes laneCodes, PendingIndexes pending, Horizons horizons, long seed, Monitor monitor) {
        this.pending = pending;
        this.horizons = horizons;
        this.seed = seed;
        this.monitor = monitor;
        boxes = new LaneBoxes(laneCodes);
        leg = horizons.leg(SHORTEST_LEG) + EventSource.PER_WORD - 1 & -EventSource.PER_WORD;
        Influence influence = new Influence(laneCodes.table());
        upstream = new int[laneCodes.table().queues()];
        Arrays.setAll(upstream, queue -> Arrays.stream(influence.upstreamOf(other -> other == queue))
                .map(other -> 1 << other)
                .sum());
        lanes = Stream.generate(Lane::new).limit(boxes.lanes()).toArray(Lane[]::new);
        window = Stream.generate(() -> new Sample(upstream.length))
                .limit(VectorLanes.WINDOW)
                .toArray(Sample[]::new);
    }

    /** Whether this index is the next to be delivered of those begun. */
    boolean hasBegun(long index) {
        return delivered < begun && inWindow(delivered).index == index;
    }

    boolean isIdle() {
        return delivered == begun;
    }

    /** Writes the next sample of those begun, or else of those pending; false if it is left to another sampler. */
    boolean deliver(int[] state) {
        Sample next = inWindow(delivered);
        while (isIdle() || next.status == Status.UNDER_WAY) {
            runLeg();
        }
        delivered++;
        System.arraycopy(next.state, 0, state, 0, upstream.length);
        return next.status == Status.FOUND;
    }

    private Sample inWindow(long position) {
        return window[(int) position & VectorLanes.WINDOW - 1];
    }

    private void runLeg() {
        for (int position = 0; position < lanes.length; position++) {
            if (lanes[position].sample == null && pending.size() > 0 && begun - delivered < VectorLanes.WINDOW) {
                begin(position);
            }
        }
        boxes.runLeg(leg, monitor);
        eventsDrawn += leg * lanes.length;
        for (int position = 0; position < lanes.length; position++) {
            Lane lane = lanes[position];
            if (lane.sample != null && --lane.toGo == 0) {
                endTry(position);
            } else if (lane.sample != null && lane.toGo < lane.lastHorizon) {
                lookForJoin(position);
            }
        }
    }

    private void begin(int position) {
        Lane lane = lanes[position];
        lane.sample = inWindow(begun++);
        lane.sample.index = pending.take();
        lane.sample.status = Status.UNDER_WAY;
        lane.stream = RandomStream.of(seed, RandomStream.Purpose.SAMPLE, lane.sample.index);
        lane.horizon = 0;
        startTry(position, Math.max(1, (horizons.first() + leg - 1) / leg));
    }

    private void startTry(int position, long horizon) {
        Lane lane = lanes[position];
        if (horizon * leg > horizons.limit()) {
            finish(lane, Status.GIVEN_UP);
            return;
        }
        lane.lastHorizon = horizon < LaneBoxes.KEPT ? lane.horizon : 0;
        lane.horizon = horizon;
        lane.toGo = horizon;
        boxes.start(position, lane.stream, -horizon * leg);
    }

    private void endTry(int position) {
        Lane lane = lanes[position];
        int unsettled = boxes.unsettled(position);
        if (unsettled == 0) {
            boxes.corner(position, 0, true, lane.sample.state);
            finish(lane, Status.FOUND);
            return;
        }
        lane.open = 0;
        for (int rest = unsettled; rest != 0; rest &= rest - 1) {
            lane.open |= upstream[Integer.numberOfTrailingZeros(rest)];
        }
        startTry(position, (long) (lane.horizon * Horizons.GROWTH + 0.5));
    }

    /** Ends a try that has joined the one before. That one ended as this one began, so its snapshot for the same time of the stream is {@code horizon} legs old. */
    private void lookForJoin(int position) {
        Lane lane = lanes[position];
        boolean joinsLow = boxes.isCornerOf(position, (int) lane.horizon, true, lane.open);
        if (joinsLow || boxes.isCornerOf(position, (int) lane.horizon, false, lane.open)) {
            boxes.corner(position, (int) (lane.horizon - lane.toGo), joinsLow, lane.sample.state);
            finish(lane, Status.FOUND);
        }
    }

    private static void finish(Lane lane, Status status) {
        lane.sample.status = status;
        lane.sample = null;
    }

    /** Those of idle lanes too. */
    long eventsDrawn() {
        return eventsDrawn;
    }
}
