package org.hindsight.engine.internal.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** The forward couplings of a {@link Pilot}. How many there are, and what they show, is the same on any number of threads. */
final class PilotRuns implements BatchJob<List<PilotRuns.Run>> {
    private static final int MOST_RUNS = 512;
    private static final long EVENT_BUDGET = 1 << 22;
    /** Smaller than a sampler's batch, since the whole budget is only a few of those. */
    private static final long EVENTS_PER_BATCH = 1 << 15;

    private final Function<Monitor, Coupling> couplings;
    private final long seed;
    private final long[] grid;
    private final PilotWatch watch;
    private final List<Run> runs = new ArrayList<>();
    private long work;

    /** @param point the first of the grid's times by which the states had met; -1 if the limit came first */
    record Run(int point, long work) {}

    /** @param grid rising times from 0 to the limit */
    private PilotRuns(Function<Monitor, Coupling> couplings, long seed, long[] grid, PilotWatch watch) {
        this.watch = watch;
        this.couplings = couplings;
        this.seed = seed;
        this.grid = grid;
    }

    /** @throws LimitException if a run takes more work than the grid's last time */
    static List<Run> of(Function<Monitor, Coupling> couplings, long seed, long[] grid, int threads, PilotWatch watch) {
        Monitor monitor = watch.monitor();
        PilotRuns pilot = new PilotRuns(couplings, seed, grid, watch);
        if (pilot.keep(pilot.run(couplings.apply(monitor), 0))) {
            new ThreadRunner(threads)
                    .run(pilot, MOST_RUNS - 1, monitor, batch -> batch.stream().allMatch(pilot::keep));
            monitor.checkCancelled();
        }
        return pilot.runs;
    }

    /** Returns whether more runs are wanted. */
    private boolean keep(Run run) {
        if (run.point() < 0) {
            throw Horizons.pastLimit(limit(), "");
        }
        runs.add(run);
        work += run.work();
        return runs.size() < MOST_RUNS && work < EVENT_BUDGET;
    }

    private long limit() {
        return grid[grid.length - 1];
    }

    private Run run(Coupling coupling, long index) {
        RandomStream stream = RandomStream.of(seed, RandomStream.Purpose.PILOT, index);
        coupling.start(stream, 0);
        int point = 0;
        for (; !coupling.hasMet(); point++) {
            if (point + 1 == grid.length || coupling.work() >= limit()) {
                return new Run(-1, coupling.work());
            }
            coupling.advance(stream, grid[point], grid[point + 1]);
            watch.look(coupling);
        }
        return new Run(point, coupling.work());
    }

    @Override
    public int batchSize() {
        return (int) Math.max(1, EVENTS_PER_BATCH / (runs.get(0).work() + EventSource.BLOCK));
    }

    /** The indexes are those after the first run, which has shown what one costs. */
    @Override
    public Worker<List<Run>> newWorker(Monitor monitor) {
        Coupling coupling = couplings.apply(monitor);
        return (first, count) -> {
            List<Run> batch = new ArrayList<>();
            // A run past the limit ends the pilot, and each further one might take as long.
            for (long index = first + 1;
                    index <= first + count
                            && (batch.isEmpty() || batch.get(batch.size() - 1).point() >= 0);
                    index++) {
                batch.add(run(coupling, index));
            }
            return batch;
        };
    }
}
