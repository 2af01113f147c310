package org.hindsight.engine.internal.estimation;

import java.util.List;
import java.util.function.Function;
import org.hindsight.engine.internal.lanes.Race;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.rare.Watchlist;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.experiment.internal.Monitor;

/** Hands each thread its observer of trajectories, with the walk that suits the method and the network. */
final class TrajectoryObservers implements Function<Monitor, Observer> {
    /** A step of a scalar walk costs about as much as so many events of the sampler. */
    static final int WORK_PER_STEP = 2;

    private final Simulation simulation;
    private final TrajectoryPlan plan;
    private final List<Reward> rewards;
    private final Watchlist watchlist;
    /** Null under skipping. */
    private final WalkWords words;
    /** Null where vector lanes cannot serve. */
    private final Race race;

    TrajectoryObservers(Simulation simulation, TrajectoryPlan plan, List<Reward> rewards, Watchlist watchlist) {
        this.watchlist = watchlist;
        this.simulation = simulation;
        this.plan = plan;
        this.rewards = rewards;
        words = simulation.method() == Method.SKIPPING ? null : new WalkWords(plan.table(), simulation.source());
        race = words != null && LaneWalks.suit(plan) ? new Race(new WalkEntrants(plan, words)) : null;
    }

    @Override
    public Observer apply(Monitor monitor) {
        Walk walk = words == null
                ? new JumpWalk(plan, simulation.dependents(), monitor)
                : new StepWalk(plan, words, StepWalk.LONGEST_SEGMENT, monitor);
        TrajectoryObserver scalar = new TrajectoryObserver(
                simulation.newSampler(monitor), simulation.seed(), plan, walk, rewards, watchlist);
        return race == null ? scalar : new SwitchingObserver(scalar, plan, race, monitor);
    }

    /** Gets ready for about so many more trajectories. */
    void foresee(double trajectories) {
        if (race != null) {
            race.foresee(trajectories * plan.steps() * WORK_PER_STEP, simulation.threads());
        }
    }
}
