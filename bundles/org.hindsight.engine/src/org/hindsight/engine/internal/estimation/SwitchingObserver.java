package org.hindsight.engine.internal.estimation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hindsight.engine.internal.lanes.Backlog;
import org.hindsight.engine.internal.lanes.Race;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.LookAhead;

/** Runs the trajectories that it is told of beforehand in vector lanes, once those have won their race, and the rest singly. */
final class SwitchingObserver implements Observer, LookAhead {
    private final TrajectoryObserver scalar;
    private final TrajectoryPlan plan;
    private final Race race;
    private final Monitor monitor;
    private final Backlog backlog = new Backlog(this::wanted);
    /** The trajectories that lanes have run, and that are yet to be asked for. */
    private final Deque<Finished> finished = new ArrayDeque<>();

    private LaneWalks walks;
    private int runs;

    /** @param rewards an observation with nothing but the rewards in it */
    private record Finished(long index, Trajectory trajectory, double[] rewards) {}

    SwitchingObserver(TrajectoryObserver scalar, TrajectoryPlan plan, Race race, Monitor monitor) {
        this.scalar = scalar;
        this.plan = plan;
        this.race = race;
        this.monitor = monitor;
    }

    @Override
    public LookAhead lookAhead() {
        return this;
    }

    /** It grows slowly to what the sampler wants, since all that one thread takes on may be past the end of the run. */
    @Override
    public int wanted() {
        return walks == null
                ? 0
                : Math.max(
                        walks.lanes(),
                        Math.min(runs * walks.lanes() / 8, scalar.samplerAhead().wanted()));
    }

    @Override
    public void expect(long first, long end) {
        backlog.expect(first, end);
        if (race.winner().isPresent()) {
            scalar.samplerAhead().expect(first, end);
        }
    }

    @Override
    public void observe(long index, double[] observation, Observations batch) {
        if (finished.isEmpty() && backlog.startsWith(index)) {
            begin(observation.length);
        }
        if (finished.isEmpty() || finished.element().index() != index) {
            scalar.observe(index, observation, batch);
            return;
        }
        Finished next = finished.remove();
        System.arraycopy(next.rewards(), 0, observation, 0, observation.length);
        scalar.read(next.trajectory(), observation, batch);
    }

    /** Takes the next index off the backlog, and runs it with those that follow if that pays. */
    private void begin(int variables) {
        if (walks == null) {
            race.count(plan.steps() * TrajectoryObservers.WORK_PER_STEP);
            walks = race.winner()
                    .map(program -> new LaneWalks(plan, program, monitor))
                    .orElse(null);
        }
        if (walks == null || backlog.size() < walks.lanes() / 2) {
            backlog.take();
            return;
        }
        List<Walk.Visitor> visitors = new ArrayList<>();
        for (int lane = 0; lane < walks.lanes() && backlog.size() > 0; lane++) {
            Finished own = new Finished(backlog.take(), walks.trajectory(lane), new double[variables]);
            try {
                walks.start(lane, scalar.start(own.index()), scalar.stream(own.index()));
            } catch (LimitException early) {
                // The run may end before it needs this sample. If not, it fails again when it is asked for.
                break;
            }
            scalar.visitor(own.rewards()).ifPresent(visitors::add);
            finished.add(own);
        }
        walks.run(plan.steps(), visitors);
        runs = Math.min(runs + 1, 1 << 20);
    }

    @Override
    public long eventsDrawn() {
        return scalar.eventsDrawn();
    }
}
