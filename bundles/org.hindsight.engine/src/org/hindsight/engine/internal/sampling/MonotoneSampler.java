package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.random.RandomStream;

/**
 * The fast sampler for monotone networks. It gives the states of a {@link BackwardSampler}, sooner, in two ways.
 *
 * <p>The first tries of neighbouring indexes are interleaved in one block of words, so that the processor has other
 * work while a move waits for the one before it. And a first try leaves snapshots: if a later one arrives at a snapshot
 * as a single state that is one of the first try's corners, it would follow that corner to time 0, and need not be run.
 */
final class MonotoneSampler implements Sampler {
    /** Each snapshot costs about as much as some tens of events, so a short try gets fewer. */
    private static final int EVENTS_PER_SNAPSHOT = 128;

    private static final int MOST_SNAPSHOTS = 15;
    /** Past this, a wasted neighbour at the end of a batch would cost more than interleaving saves. */
    private static final long LONGEST_INTERLEAVED = 1 << 16;

    private final Horizons horizons;
    private final long seed;
    private final Monitor monitor;
    private final int boxes;
    private final PackedBox firstTries;
    private final PackedBox retry;
    private final long[][] snapshots;
    private final int[] otherCorner;
    private RandomStream stream;
    private long firstIndex = -1;
    private long eventsDrawn;

    MonotoneSampler(Program program, Horizons horizons, long seed, Monitor monitor) {
        this.horizons = horizons;
        this.seed = seed;
        this.monitor = monitor;
        boxes = horizons.first() <= LONGEST_INTERLEAVED ? program.boxes() : 1;
        snapshots = new long[(int) Math.min(MOST_SNAPSHOTS, 1 + horizons.first() / EVENTS_PER_SNAPSHOT)][];
        firstTries = new PackedBox(program, boxes);
        retry = new PackedBox(program, 1);
        otherCorner = new int[program.table().queues()];
    }

    @Override
    public void sample(long index, int[] state) {
        int box = (int) index & boxes - 1;
        if (index - box != firstIndex) {
            tryFirst(index - box);
        }
        eventsDrawn += horizons.first();
        if (firstTries.isPoint(box)) {
            firstTries.corners(box, state, otherCorner);
            return;
        }
        long horizon = horizons.first();
        do {
            horizon = horizons.after(horizon);
        } while (!tryAgain(box, horizon, state));
    }

    /** The time of a snapshot; the one after the last is 0. */
    private long timeOf(int snapshot) {
        return -horizons.first() * (snapshots.length - snapshot) / (snapshots.length + 1);
    }

    private void tryFirst(long index) {
        firstIndex = -1;
        stream = boxes == 1
                ? RandomStream.of(seed, RandomStream.Purpose.SAMPLE, index)
                : RandomStream.ofGroup(seed, RandomStream.Purpose.SAMPLE, index / boxes);
        firstTries.reset();
        firstTries.follow(stream, -boxes * horizons.first(), 0);
        for (int snapshot = 0; snapshot <= snapshots.length; snapshot++) {
            firstTries.runTo(boxes * timeOf(snapshot), monitor);
            if (snapshot < snapshots.length) {
                snapshots[snapshot] = firstTries.snapshot(snapshots[snapshot]);
            }
        }
        firstIndex = index;
    }

    /** Returns whether the sample was found, and then writes it. */
    private boolean tryAgain(int box, long horizon, int[] state) {
        RandomStream own = boxes == 1 ? stream : stream.member(box);
        retry.reset();
        long time = -horizon;
        for (int snapshot = 0; snapshot < snapshots.length; snapshot++) {
            runAlone(own, time, timeOf(snapshot));
            time = timeOf(snapshot);
            if (retry.isCornerOf(snapshots[snapshot], box, true)) {
                firstTries.corners(box, state, otherCorner);
                return true;
            }
            if (retry.isCornerOf(snapshots[snapshot], box, false)) {
                firstTries.corners(box, otherCorner, state);
                return true;
            }
        }
        runAlone(own, time, 0);
        retry.corners(0, state, otherCorner);
        return retry.isPoint(0);
    }

    private void runAlone(RandomStream own, long from, long to) {
        retry.follow(own, from, to);
        retry.runTo(to, monitor);
        eventsDrawn += to - from;
    }

    @Override
    public long eventsDrawn() {
        return eventsDrawn;
    }
}
