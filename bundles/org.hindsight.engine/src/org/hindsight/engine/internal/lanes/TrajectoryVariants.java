package org.hindsight.engine.internal.lanes;

import java.util.List;
import java.util.function.LongSupplier;
import org.hindsight.engine.internal.trajectory.TrajectoryCodes;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.trajectory.TrajectorySimulator;
import org.hindsight.engine.internal.trajectory.UniformizedSimulator;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/** Trajectories in vector lanes against a scalar one, both from the empty state. */
record TrajectoryVariants(TrajectoryPlan plan, TrajectoryCodes codes) implements Autotuner.Variants {
    private static final int STEPS = LaneSimulator.SEGMENT;

    @Override
    public LaneCodes laneCodes(LaneKernel kernel) {
        return new LaneCodes(plan.table(), codes.source(), kernel, TrajectoryPlan::countsLoss);
    }

    @Override
    public LongSupplier inLanes(LaneCodes laneCodes) {
        LaneSimulator simulator = new LaneSimulator(plan, laneCodes, Monitor.NONE);
        for (int lane = 0; lane < simulator.lanes(); lane++) {
            simulator.start(lane, new int[plan.table().queues()], RandomStream.of(0, RandomStream.Purpose.PILOT, lane));
        }
        return () -> {
            simulator.run(STEPS, List.of());
            return STEPS * simulator.lanes();
        };
    }

    @Override
    public LongSupplier scalar() {
        TrajectorySimulator simulator = new UniformizedSimulator(plan, codes, Monitor.NONE);
        return () -> {
            simulator.run(new int[plan.table().queues()], RandomStream.of(0, RandomStream.Purpose.PILOT, 0), null);
            return plan.steps();
        };
    }
}
