package org.hindsight.engine.internal.estimation;

import java.util.List;
import java.util.Optional;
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
    private final Optional<ControlReadings> controls;

    /** Null under skipping. */
    private final TrajectoryCodes codes;

    private final VectorLanes.ForTrajectories lanes;

    TrajectoryObservers(Simulation simulation, TrajectoryPlan plan, List<Reward> rewards, Layout layout) {
        this.layout = layout;
        this.simulation = simulation;
        this.plan = plan;
        this.rewards = rewards;
        controls = Optional.empty();
        codes = simulation.method() == Method.SKIPPING ? null : new TrajectoryCodes(plan.table(), simulation.source());
        lanes = codes == null ? VectorLanes.ForTrajectories.NONE : VectorLanes.forTrajectories(plan, codes);
    }

    /** The same trajectories, which read their controls too. Not under skipping. */
    TrajectoryObservers(TrajectoryObservers plain, ControlReadings readings) {
        layout = plain.layout;
        simulation = plain.simulation;
        plan = plain.plan.visitedEvery(readings.stride());
        rewards = plain.rewards;
        controls = Optional.of(readings);
        codes = plain.codes;
        lanes = VectorLanes.forTrajectories(plan, codes);
    }

    TrajectoryPlan plan() {
        return plan;
    }

    @Override
    public Observer apply(Monitor monitor) {
        return new TrajectoryObserver(lanes.wrap(scalar(plan, monitor), monitor), plan, rewards, layout, controls);
    }

    /** An observer of trajectories of another length, for a pilot. */
    Observer of(TrajectoryPlan other, Monitor monitor) {
        return new TrajectoryObserver(scalar(other, monitor), other, rewards, layout, controls);
    }

    private ScalarTrajectories scalar(TrajectoryPlan own, Monitor monitor) {
        TrajectorySimulator simulator = codes == null
                ? new JumpChainSimulator(own, simulation.dependents(), monitor)
                : new UniformizedSimulator(own, codes, monitor);
        return new ScalarTrajectories(
                simulation.newSampler(monitor),
                simulation.seed(),
                simulator,
                own.table().queues());
    }

    /** Gets ready for about so many more trajectories. */
    void foresee(double trajectories) {
        lanes.foresee(trajectories, simulation.threads());
    }
}
