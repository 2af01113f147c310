package org.hindsight.engine.internal.trajectory;

import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.experiment.internal.batch.LookAhead;
import org.hindsight.experiment.internal.random.RandomStream;

/** Takes an exact sample and simulates onward from it, one trajectory at a time. */
public final class ScalarTrajectories implements TrajectorySource {
    private final Sampler sampler;
    private final long seed;
    private final TrajectorySimulator simulator;
    private final int[] start;

    public ScalarTrajectories(Sampler sampler, long seed, TrajectorySimulator simulator, int queues) {
        this.sampler = sampler;
        this.seed = seed;
        this.simulator = simulator;
        start = new int[queues];
    }

    @Override
    public Trajectory trajectory(long index, StateReader reader, double[] sums) {
        simulator.run(
                start(index), stream(index), reader == null ? null : (state, share) -> reader.read(state, share, sums));
        return simulator;
    }

    /** The exact sample, until the next call. */
    public int[] start(long index) {
        sampler.sample(index, start);
        return start;
    }

    /** The sample's own stream, which goes on from time 0. */
    public RandomStream stream(long index) {
        return RandomStream.of(seed, RandomStream.Purpose.SAMPLE, index);
    }

    @Override
    public long eventsDrawn() {
        return sampler.eventsDrawn();
    }

    /** Not offered as this source's own: beside a scalar trajectory, its exact start is too cheap to be worth working ahead. */
    public LookAhead samplerAhead() {
        return sampler.lookAhead();
    }
}
