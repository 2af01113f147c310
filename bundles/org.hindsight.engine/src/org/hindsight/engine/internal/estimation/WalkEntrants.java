package org.hindsight.engine.internal.estimation;

import java.util.List;
import java.util.function.LongSupplier;
import org.hindsight.engine.internal.lanes.LaneKernel;
import org.hindsight.engine.internal.lanes.LaneProgram;
import org.hindsight.engine.internal.lanes.Race;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/** Walks in vector lanes against a scalar walk, both from the empty state. */
record WalkEntrants(TrajectoryPlan plan, WalkWords words) implements Race.Entrants {
    private static final int STEPS = LaneWalks.SEGMENT;

    @Override
    public LaneProgram program(LaneKernel kernel) {
        return new LaneProgram(plan.table(), words.source(), kernel, TrajectoryPlan::countsLoss);
    }

    @Override
    public LongSupplier inLanes(LaneProgram program) {
        LaneWalks walks = new LaneWalks(plan, program, Monitor.NONE);
        for (int lane = 0; lane < walks.lanes(); lane++) {
            walks.start(lane, new int[plan.table().queues()], RandomStream.of(0, RandomStream.Purpose.PILOT, lane));
        }
        return () -> {
            walks.run(STEPS, List.of());
            return STEPS * walks.lanes();
        };
    }

    @Override
    public LongSupplier scalar() {
        Walk walk = new StepWalk(plan, words, StepWalk.LONGEST_SEGMENT, Monitor.NONE);
        return () -> {
            walk.run(new int[plan.table().queues()], RandomStream.of(0, RandomStream.Purpose.PILOT, 0), null);
            return plan.steps();
        };
    }
}
