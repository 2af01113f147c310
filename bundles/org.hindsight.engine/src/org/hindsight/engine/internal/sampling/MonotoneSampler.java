package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.coupling.BackwardSampler;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * The fast sampler for monotone networks. It gives the states of a {@link BackwardSampler}, sooner, in two ways.
 *
 * <p>The first tries of neighbouring indexes are interleaved in one block of codes, so that the processor has other
 * work while a move waits for the one before it. And a try leaves a snapshot after each leg: if the next one arrives
 * there as a single state that is one of the snapshot's corners, it would follow that corner to time 0, and need not be
 * run. Only the queues that bear on those still unsettled at time 0 have to agree.
 */
final class MonotoneSampler implements Sampler {
    /** A snapshot costs about as much as some tens of events. */
    private static final int SHORTEST_LEG = 96;

    private static final int MOST_SNAPSHOTS = 48;
    /** Past this, a wasted neighbour at the end of a batch would cost more than interleaving saves. */
    private static final long LONGEST_INTERLEAVED = 1 << 16;

    private final Horizons horizons;
    private final long seed;
    private final Monitor monitor;
    private final int boxes;
    private final long leg;
    private final PackedBox firstTries;
    private final PackedBox retry;
    /** By the legs that were still to go. */
    private final long[][] firstSnapshots = new long[MOST_SNAPSHOTS][];

    private final long[][] retrySnapshots = new long[MOST_SNAPSHOTS][];
    private RandomStream stream;
    private long firstIndex = -1;
    private long eventsDrawn;

    /** A try that failed: its horizon, its snapshots, and which box in them is its own. */
    private record Failure(long horizon, long[][] snapshots, int box) {}

    MonotoneSampler(BoxCodes boxCodes, Horizons horizons, long seed, Monitor monitor) {
        this.horizons = horizons;
        this.seed = seed;
        this.monitor = monitor;
        boxes = horizons.first() <= LONGEST_INTERLEAVED ? boxCodes.boxes() : 1;
        leg = horizons.leg(SHORTEST_LEG);
        firstTries = new PackedBox(boxCodes, boxes);
        retry = new PackedBox(boxCodes, 1);
    }

    @Override
    public void sample(long index, int[] state) {
        int box = (int) index & boxes - 1;
        if (index - box != firstIndex) {
            tryFirst(index - box);
        }
        eventsDrawn += horizons.first();
        if (firstTries.isPoint(box)) {
            firstTries.corner(firstSnapshots[0], box, true, state);
            return;
        }
        RandomStream own = boxes == 1 ? stream : stream.member(box);
        Failure last = new Failure(horizons.first(), firstSnapshots, box);
        while (!tryAgain(own, last, state)) {
            last = new Failure(horizons.after(last.horizon()), retrySnapshots, 0);
        }
    }

    /** The legs to go at the first snapshot of a try. */
    private int firstSnapshot(long horizon) {
        return (int) Math.min(MOST_SNAPSHOTS - 1, Math.max(0, horizon - 1) / leg);
    }

    private void tryFirst(long index) {
        firstIndex = -1;
        stream = boxes == 1
                ? RandomStream.of(seed, RandomStream.Purpose.SAMPLE, index)
                : RandomStream.ofGroup(seed, RandomStream.Purpose.SAMPLE, index / boxes);
        firstTries.reset();
        firstTries.follow(stream, -boxes * horizons.first(), 0);
        for (int toGo = firstSnapshot(horizons.first()); toGo >= 0; toGo--) {
            firstTries.runTo(-boxes * leg * toGo, monitor);
            firstSnapshots[toGo] = firstTries.snapshot(firstSnapshots[toGo]);
        }
        firstIndex = index;
    }

    /** Returns whether the sample was found, and then writes it. */
    private boolean tryAgain(RandomStream own, Failure last, int[] state) {
        long[] lastEnd = last.snapshots()[0];
        int[] open = retry.openQueues(lastEnd, last.box());
        long time = -horizons.after(last.horizon());
        retry.reset();
        for (int toGo = firstSnapshot(-time); toGo >= 0; toGo--) {
            retry.follow(own, time, -leg * toGo);
            retry.runTo(-leg * toGo, monitor);
            eventsDrawn += -leg * toGo - time;
            time = -leg * toGo;
            if (toGo <= firstSnapshot(last.horizon())) {
                boolean joinsLow = retry.isCornerOf(last.snapshots()[toGo], last.box(), true, open);
                if (joinsLow || retry.isCornerOf(last.snapshots()[toGo], last.box(), false, open)) {
                    retry.corner(lastEnd, last.box(), joinsLow, state);
                    return true;
                }
            }
            retrySnapshots[toGo] = retry.snapshot(retrySnapshots[toGo]);
        }
        retry.corner(retrySnapshots[0], 0, true, state);
        return retry.isPoint(0);
    }

    @Override
    public long eventsDrawn() {
        return eventsDrawn;
    }
}
