package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.random.EventSource;
import org.hindsight.engine.internal.random.RandomStream;

/**
 * The fast sampler for monotone networks. It gives the states of a {@link BackwardSampler}, sooner, in two ways.
 *
 * <p>The first tries of neighbouring indexes are interleaved in one block of words, so that the processor has other
 * work while a move waits for the one before it. And a first try leaves snapshots: if a later one arrives at a snapshot
 * as a single state that is one of the first try's corners, it would follow that corner to time 0, and need not be run.
 */
final class MonotoneSampler implements Sampler {
    private static final int SNAPSHOTS = 3;
    /** Past this, a wasted neighbour at the end of a batch would cost more than interleaving saves. */
    private static final long LONGEST_INTERLEAVED = 1 << 16;

    private final Program program;
    private final Horizons horizons;
    private final long seed;
    private final Monitor monitor;
    private final RandomStream[] streams;
    private final PackedBox firstTries;
    private final PackedBox retry;
    private final long[][] snapshots = new long[SNAPSHOTS][];
    private final long[] bits = new long[EventSource.BLOCK];
    private final long[] words = new long[EventSource.BLOCK];
    private final int[] otherCorner;
    private long firstIndex = -1;
    private long eventsDrawn;

    MonotoneSampler(Program program, Horizons horizons, long seed, Monitor monitor) {
        this.program = program;
        this.horizons = horizons;
        this.seed = seed;
        this.monitor = monitor;
        streams = new RandomStream[horizons.first() <= LONGEST_INTERLEAVED ? program.boxes() : 1];
        firstTries = new PackedBox(program, streams.length);
        retry = new PackedBox(program, 1);
        otherCorner = new int[program.table().queues()];
    }

    @Override
    public void sample(long index, int[] state) {
        int box = (int) index & streams.length - 1;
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
        return -horizons.first() * (SNAPSHOTS - snapshot) / (SNAPSHOTS + 1);
    }

    private void tryFirst(long index) {
        firstIndex = -1;
        for (int box = 0; box < streams.length; box++) {
            streams[box] = RandomStream.of(seed, RandomStream.Purpose.SAMPLE, index + box);
        }
        firstTries.reset();
        long time = -horizons.first();
        for (int snapshot = 0; snapshot <= SNAPSHOTS; snapshot++) {
            for (long end = timeOf(snapshot); time < end; ) {
                monitor.checkCancelled();
                int count = (int) Math.min(words.length / streams.length, end - time);
                for (int box = 0; box < streams.length; box++) {
                    streams[box].fill(time, count, bits);
                    program.source()
                            .decode(bits, count, program.words(), program.addend(box), words, box, streams.length);
                }
                firstTries.advance(words, count * streams.length);
                time += count;
            }
            if (snapshot < SNAPSHOTS) {
                snapshots[snapshot] = firstTries.snapshot(snapshots[snapshot]);
            }
        }
        firstIndex = index;
    }

    /** Returns whether the sample was found, and then writes it. */
    private boolean tryAgain(int box, long horizon, int[] state) {
        retry.reset();
        long time = -horizon;
        for (int snapshot = 0; snapshot < SNAPSHOTS; snapshot++) {
            runAlone(streams[box], time, timeOf(snapshot));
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
        runAlone(streams[box], time, 0);
        retry.corners(0, state, otherCorner);
        return retry.isPoint(0);
    }

    private void runAlone(RandomStream stream, long from, long to) {
        for (long time = from; time < to; time += words.length) {
            monitor.checkCancelled();
            int count = (int) Math.min(words.length, to - time);
            program.source().draw(stream, time, count, program.words(), words);
            retry.advance(words, count);
        }
        eventsDrawn += to - from;
    }

    @Override
    public long eventsDrawn() {
        return eventsDrawn;
    }
}
