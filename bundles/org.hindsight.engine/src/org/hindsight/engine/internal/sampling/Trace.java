package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * The corners of the box on their way from the past to an exact sample, thinned to some hundreds of points, to plot.
 *
 * @param times in events, from the horizon up to 0
 * @param low the lowest lengths at each time, by queue; {@code high} has the highest
 */
public record Trace(long[] times, int[][] low, int[][] high) {
    private static final int POINTS = 600;

    static Trace of(Coupling coupling, RandomStream stream, Horizons horizons, int queues) {
        for (long horizon = horizons.first(); ; horizon = horizons.after(horizon)) {
            int steps = (int) Math.min(POINTS, horizon);
            Trace trace = new Trace(new long[steps + 1], new int[steps + 1][queues], new int[steps + 1][queues]);
            coupling.start(stream, -horizon);
            for (int point = 0; point <= steps; point++) {
                trace.times[point] = -horizon + horizon * point / Math.max(1, steps);
                coupling.advance(stream, trace.times[Math.max(0, point - 1)], trace.times[point]);
                coupling.corners(trace.low[point], trace.high[point]);
            }
            if (coupling.hasMet()) {
                return trace;
            }
        }
    }
}
