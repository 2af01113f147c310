package org.hindsight.engine.internal.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hindsight.engine.internal.trajectory.ScalarTrajectories;
import org.hindsight.engine.internal.trajectory.Trajectory;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.trajectory.TrajectorySimulator;
import org.hindsight.engine.internal.trajectory.TrajectorySource;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.LookAhead;

/** Runs the trajectories that it is told of beforehand in vector lanes, once those have proved faster, and the rest singly. */
final class SwitchingTrajectories implements TrajectorySource, LookAhead {
    /** A step of a scalar trajectory costs about as much as so many events of the sampler. */
    private static final int WORK_PER_STEP = 2;

    private final ScalarTrajectories scalar;
    private final TrajectoryPlan plan;
    private final Autotuner tuner;
    private final Monitor monitor;
    private final PendingIndexes pending = new PendingIndexes(this::wanted);
    /** The trajectories that lanes have run, and that are yet to be asked for. */
    private final Deque<Finished> finished = new ArrayDeque<>();

    private LaneSimulator simulator;
    private int runs;

    private record Finished(long index, Trajectory trajectory, double[] sums) {}

    SwitchingTrajectories(ScalarTrajectories scalar, TrajectoryPlan plan, Autotuner tuner, Monitor monitor) {
        this.scalar = scalar;
        this.plan = plan;
        this.tuner = tuner;
        this.monitor = monitor;
    }

    /** What a scalar trajectory costs, in events of the sampler. */
    static long scalarWork(TrajectoryPlan plan) {
        return plan.steps() * WORK_PER_STEP;
    }

    @Override
    public LookAhead lookAhead() {
        return this;
    }

    /** Grows slowly to what the sampler wants, since work done ahead is wasted if the run ends first. */
    @Override
    public int wanted() {
        return simulator == null
                ? 0
                : Math.max(
                        simulator.lanes(),
                        Math.min(
                                runs * simulator.lanes() / 8,
                                scalar.samplerAhead().wanted()));
    }

    @Override
    public void expect(long first, long end) {
        pending.expect(first, end);
        if (tuner.winner().isPresent()) {
            scalar.samplerAhead().expect(first, end);
        }
    }

    @Override
    public Trajectory trajectory(long index, StateReader reader, double[] sums) {
        if (finished.isEmpty() && pending.startsWith(index)) {
            begin(reader, sums.length);
        }
        if (finished.isEmpty() || finished.element().index() != index) {
            return scalar.trajectory(index, reader, sums);
        }
        Finished next = finished.remove();
        System.arraycopy(next.sums(), 0, sums, 0, sums.length);
        return next.trajectory();
    }

    /** Takes the next pending index, and runs it with those that follow if that pays. */
    private void begin(StateReader reader, int variables) {
        if (simulator == null) {
            tuner.count(scalarWork(plan));
            simulator = tuner.winner()
                    .map(laneCodes -> new LaneSimulator(plan, laneCodes, monitor))
                    .orElse(null);
        }
        if (simulator == null || pending.size() < simulator.lanes() / 2) {
            pending.take();
            return;
        }
        List<TrajectorySimulator.Visitor> visitors = new ArrayList<>();
        for (int lane = 0; lane < simulator.lanes() && pending.size() > 0; lane++) {
            Finished own = new Finished(pending.take(), simulator.trajectory(lane), new double[variables]);
            try {
                simulator.start(lane, scalar.start(own.index()), scalar.stream(own.index()));
            } catch (LimitException early) {
                // The run may end before it needs this sample. If not, it fails again when it is asked for.
                break;
            }
            if (reader != null) {
                visitors.add((state, share) -> reader.read(state, share, own.sums()));
            }
            finished.add(own);
        }
        simulator.run(plan.steps(), visitors);
        runs = Math.min(runs + 1, 1 << 20);
    }

    @Override
    public long eventsDrawn() {
        return scalar.eventsDrawn();
    }
}
