package org.hindsight.engine.internal.sampling;

import java.util.Arrays;
import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.experiment.internal.random.RandomStream;

/** Times any coupling, by looking at its corners after each step. */
final class StepwiseTimer implements CouplingTimer {
    private final Coupling coupling;
    private final long seed;
    private final long limit;
    private final int[] low;
    private final int[] high;

    StepwiseTimer(Coupling coupling, int queues, long seed, long limit) {
        this.coupling = coupling;
        this.seed = seed;
        this.limit = limit;
        low = new int[queues];
        high = new int[queues];
    }

    @Override
    public long time(long index, double[] stepsApart) {
        RandomStream stream = RandomStream.of(seed, RandomStream.Purpose.COUPLING_TIME, index);
        Arrays.fill(stepsApart, 0, low.length, 0);
        long time = 0;
        for (coupling.start(stream, 0); !coupling.hasMet(); time++) {
            if (time >= limit) {
                throw Horizons.pastLimit(limit, "");
            }
            coupling.corners(low, high);
            for (int queue = 0; queue < low.length; queue++) {
                stepsApart[queue] += low[queue] == high[queue] ? 0 : 1;
            }
            coupling.advance(stream, time, time + 1);
        }
        return time;
    }
}
