package org.hindsight.engine.internal.estimation;

import java.util.List;
import java.util.function.Function;
import org.hindsight.engine.internal.lanes.VectorLanes;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.trajectory.JumpChainSimulator;
import org.hindsight.engine.internal.trajectory.ScalarTrajectories;
import org.hindsight.engine.internal.trajectory.TrajectoryCodes;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.trajectory.TrajectorySimulator;
import org.hindsight.engine.internal.trajectory.UniformizedSimulator;
import org.hindsight.experiment.internal.Monitor;

/** Hands each thread its observer of trajectories, with the simulator that suits the method and the network. */
final class TrajectoryObservers implements Function<Monitor, Observer> {
    private final Simulation simulation;
    private final TrajectoryPlan plan;
    private final List<Reward> rewards;
    private final Layout layout;
    /** Null under skipping. */
    private final TrajectoryCodes codes;

    private final VectorLanes.ForTrajectories lanes;

    TrajectoryObservers(Simulation simulation, TrajectoryPlan plan, List<Reward> rewards, Layout layout) {
        this.layout = layout;
        this.simulation = simulation;
        this.plan = plan;
        this.rewards = rewards;
        codes = simulation.method() == Method.SKIPPING ? null : new TrajectoryCodes(plan.table(), simulation.source());
        lanes = codes == null ? VectorLanes.ForTrajectories.NONE : VectorLanes.forTrajectories(plan, codes);
    }

    @Override
    public Observer apply(Monitor monitor) {
        TrajectorySimulator simulator = codes == null
                ? new JumpChainSimulator(plan, simulation.dependents(), monitor)
                : new UniformizedSimulator(plan, codes, monitor);
        ScalarTrajectories scalar = new ScalarTrajectories(
                simulation.newSampler(monitor),
                simulation.seed(),
                simulator,
                plan.table().queues());
        return new TrajectoryObserver(lanes.wrap(scalar, monitor), plan, rewards, layout);
    }

    /** Gets ready for about so many more trajectories. */
    void foresee(double trajectories) {
        lanes.foresee(trajectories, simulation.threads());
    }
}
