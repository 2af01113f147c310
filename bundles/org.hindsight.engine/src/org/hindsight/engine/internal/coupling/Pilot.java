package org.hindsight.engine.internal.coupling;

import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;

/**
 * A few forward couplings, on streams that no sample uses, from which a run learns what a sample costs. The chance
 * that n events from the past do not suffice is the chance that a forward run has not met after n events.
 *
 * @param meanCouplingTime in events, up to 5% high
 * @param firstHorizon the first try that would have cost the pilot's runs least
 * @param eventsPerSample what they would have cost with it, as so many events of the fast kernel
 * @param workPerEvent what an event costs in that unit: less where most are skipped, more where many states are followed
 */
public record Pilot(double meanCouplingTime, long firstHorizon, double eventsPerSample, double workPerEvent) {
    private static final double GRID_STEP = 1.05;
    /** The share of a failed try that the next one typically need not repeat, because it joins the path of the one before. */
    private static final double SPARED = 0.3;

    /** @throws LimitException if a run takes more work than the limit */
    public static Pilot of(
            Function<Monitor, Coupling> couplings, long seed, long limit, int threads, PilotWatch watch) {
        long[] grid = grid(limit);
        List<PilotRuns.Run> all = PilotRuns.of(couplings, seed, grid, threads, watch);
        int runs = all.size();
        int[] unmet = new int[grid.length];
        long spent = 0;
        long work = 0;
        for (PilotRuns.Run run : all) {
            for (int point = 0; point < run.point(); point++) {
                unmet[point]++;
            }
            spent += grid[run.point()];
            work += run.work();
        }
        int best = 0;
        double[] costs = costs(grid, unmet, runs);
        for (int point = 1; point < grid.length; point++) {
            best = costs[point] < costs[best] ? point : best;
        }
        // Few runs understate the spread of the coupling time.
        double margin = 1 + 0.5 / runs;
        double workPerEvent = spent == 0 ? 1 : (double) work / spent;
        return new Pilot(
                (double) spent / runs,
                Math.min(limit, (long) (grid[best] * margin)),
                costs[best] * margin * workPerEvent,
                workPerEvent);
    }

    private static long[] grid(long limit) {
        return LongStream.concat(
                        LongStream.iterate(0, time -> time < limit, time -> (long) (time * GRID_STEP) + 1),
                        LongStream.of(limit))
                .toArray();
    }

    /** The mean events a sample, for each point of the grid as the first horizon. */
    private static double[] costs(long[] grid, int[] unmet, int runs) {
        double[] retries = new double[grid.length];
        double[] costs = new double[grid.length];
        int next = grid.length - 1;
        for (int point = grid.length - 1; point >= 0; point--) {
            while (next > point + 1 && grid[next - 1] >= grid[point] * Horizons.GROWTH) {
                next--;
            }
            retries[point] = (double) unmet[point] / runs * (grid[next] - SPARED * grid[point]) + retries[next];
            costs[point] = grid[point] + retries[point];
        }
        return costs;
    }
}
