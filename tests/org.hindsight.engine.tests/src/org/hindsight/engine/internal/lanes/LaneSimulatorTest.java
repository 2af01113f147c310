package org.hindsight.engine.internal.lanes;

import static org.hindsight.engine.internal.trajectory.PlainTrajectory.describe;
import static org.hindsight.engine.internal.trajectory.PlainTrajectory.plan;
import static org.hindsight.engine.internal.trajectory.PlainTrajectory.start;
import static org.hindsight.engine.internal.trajectory.PlainTrajectory.stream;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hindsight.engine.internal.LengthModels;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.trajectory.PlainTrajectory;
import org.hindsight.engine.internal.trajectory.TrajectoryCodes;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.trajectory.TrajectorySimulator;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.junit.jupiter.api.Test;

/** Trajectories in vector lanes against the plain one. */
class LaneSimulatorTest {
    @Test
    void everyLaneCountsTheSame() {
        int suited = 0;
        for (int seed = 0; seed < 60; seed++) {
            EventTable table = new EventTable(LaneNetworks.of(seed));
            TrajectoryPlan plan = plan(table);
            if (LaneSimulator.suits(plan)) {
                suited++;
                compareLanes(plan, "model " + seed);
            }
        }
        assertTrue(suited >= 40, "only " + suited);
    }

    @Test
    void everyLaneCountsTheSameWhereCustomersGiveUp() {
        int suited = 0;
        for (int seed = 0; seed < 30; seed++) {
            LengthModel model = LengthModels.impatient(LaneNetworks.of(seed), seed);
            TrajectoryPlan plan = plan(LengthModels.table(model));
            if (model.hasPatience() && LaneSimulator.suits(plan)) {
                suited++;
                compareLanes(plan, "model " + seed);
            }
        }
        assertTrue(suited >= 15, "only " + suited);
    }

    private static void compareLanes(TrajectoryPlan plan, String label) {
        TrajectoryVariants variants = new TrajectoryVariants(
                plan,
                new TrajectoryCodes(plan.table(), EventSource.of(plan.table().rates())));
        LaneSimulator simulator =
                new LaneSimulator(plan, variants.laneCodes(VectorModule.kernel().orElseThrow()), Monitor.NONE);
        List<List<String>> seen = new ArrayList<>();
        List<TrajectorySimulator.Visitor> visitors = new ArrayList<>();
        for (int lane = 0; lane < simulator.lanes(); lane++) {
            List<String> own = new ArrayList<>();
            seen.add(own);
            visitors.add((state, share) -> own.add(Arrays.toString(state)));
            simulator.start(lane, start(plan.table(), lane), stream(lane));
        }
        simulator.run(plan.steps(), visitors);
        for (int lane = 0; lane < simulator.lanes(); lane++) {
            assertEquals(
                    PlainTrajectory.of(plan, lane), describe(plan, simulator.trajectory(lane), seen.get(lane)), label);
        }
    }
}
