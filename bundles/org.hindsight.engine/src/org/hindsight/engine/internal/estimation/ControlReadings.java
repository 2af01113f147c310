package org.hindsight.engine.internal.estimation;

import org.hindsight.engine.internal.drift.DriftBasis;
import org.hindsight.engine.internal.drift.DriftRoutes;
import org.hindsight.engine.internal.drift.Drifts;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.trajectory.TrajectorySource;
import org.hindsight.experiment.internal.control.Controls;

/**
 * How a trajectory reads its controls, and where they stand in its observation. Threads may share it.
 *
 * <pre>
 * | the layout's variables | the drifts | a spare place | the visits so far | the pools |
 * </pre>
 */
final class ControlReadings {
    /** Readings add about so many operations to each event, which is a third of what it takes without them. */
    private static final int COST_AN_EVENT = 16;

    private static final int SHORTEST_STRIDE = 16;
    private static final int LONGEST_STRIDE = 1 << 20;

    private final Layout layout;
    private final DriftBasis basis;
    private final DriftRoutes routes;
    private final int stride;

    ControlReadings(EventTable table, Layout layout) {
        this.layout = layout;
        basis = new DriftBasis(table);
        routes = new DriftRoutes(table, basis);
        stride = Integer.highestOneBit(
                (int) Math.min(LONGEST_STRIDE, Math.max(SHORTEST_STRIDE, 3 * routes.cost() / (2 * COST_AN_EVENT))));
    }

    DriftBasis basis() {
        return basis;
    }

    /** The steps from one reading to the next: a power of two. */
    int stride() {
        return stride;
    }

    int start() {
        return layout.watchlist().end();
    }

    private int visits() {
        return start() + basis.size() + 1;
    }

    int firstPool() {
        return visits() + 1;
    }

    double[] newObservation() {
        return new double[firstPool() + Controls.Target.POOLED.size()];
    }

    /** @param rewards null if there are none. It gets just the states and shares that it would without controls */
    TrajectorySource.StateReader newReader(TrajectoryPlan plan, TrajectorySource.StateReader rewards) {
        Drifts drifts = new Drifts(routes);
        int start = start();
        int visits = visits();
        long visitsAReading = stride / plan.visitStride();
        long visitsAReward = plan.rewardStride() / plan.visitStride();
        return (state, share, sums) -> {
            long visit = (long) sums[visits]++;
            if ((visit & visitsAReading - 1) == 0) {
                drifts.add(state, sums, start);
            }
            if (rewards != null && (visit & visitsAReward - 1) == 0) {
                rewards.read(state, share * visitsAReward, sums);
            }
        };
    }

    /** Turns the sums of a finished observation into its controls. */
    void finish(TrajectoryPlan plan, double[] observation) {
        double share = 1.0 / ((plan.steps() + stride - 1) / stride);
        for (int control = start(); control < start() + basis.size(); control++) {
            observation[control] *= share;
        }
        for (int queue = 0; queue < layout.original().queues(); queue++) {
            observation[start() + basis.asRead(queue)] -=
                    observation[layout.original().length(queue)];
        }
    }
}
