package org.hindsight.engine.internal.sampling;

import java.util.function.LongConsumer;
import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** Times this machine on a network for a fraction of a second, to tell a user what a run will cost. */
public final class Stopwatch {
    private static final long ROUND_NANOS = 25_000_000;
    /** The first rounds run before the compiler has done its work, so the fastest counts. */
    private static final int ROUNDS = 6;

    private Stopwatch() {}

    public static double secondsPerEvent(EventTable table, Monitor monitor) {
        Coupling coupling =
                new BoxCoupling(new BoxCodes(table, EventSource.of(table.rates())), Method.MONOTONE, null, monitor);
        RandomStream stream = RandomStream.of(0, RandomStream.Purpose.PILOT, 0);
        return secondsEach(
                        block -> coupling.advance(stream, block * EventSource.BLOCK, (block + 1) * EventSource.BLOCK))
                / EventSource.BLOCK;
    }

    /** Takes six samples at least, so ask only where the pilot has shown them to be quick. */
    public static double secondsPerSample(Simulation simulation, Monitor monitor) {
        Sampler sampler = simulation.newSampler(monitor);
        int[] state = new int[simulation.table().queues()];
        return secondsEach(index -> sampler.sample(index, state));
    }

    /** @param work is given 0, 1, ... in turn, six times at least */
    public static double secondsEach(LongConsumer work) {
        double fastest = Double.POSITIVE_INFINITY;
        long done = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long before = done;
            long start = System.nanoTime();
            long elapsed;
            do {
                work.accept(done++);
                elapsed = System.nanoTime() - start;
            } while (elapsed < ROUND_NANOS);
            fastest = Math.min(fastest, elapsed / 1e9 / (done - before));
        }
        return fastest;
    }
}
