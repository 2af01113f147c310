package org.hindsight.engine.internal.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.trajectory.Trajectory;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.trajectory.TrajectorySimulator;
import org.hindsight.engine.internal.trajectory.UniformizedSimulator;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * A {@link UniformizedSimulator} in each vector lane. The kernel adds up, for each queue and level, by how much the room fell short
 * of that level; the difference between two levels is then the time for which the room was below the higher one.
 */
final class LaneSimulator {
    /** Every step visits every level, so with more the scalar simulator is faster. */
    private static final int MOST_PLACES = 1024;
    /** Lanes deliver their trajectories together, which past this length would be seconds apart. */
    private static final long LONGEST = 1 << 24;
    /** Sums are bytes, so they are carried over after so many steps; every trajectory's length is a multiple. */
    static final int SEGMENT = 128;

    private final TrajectoryPlan plan;
    private final LaneKernel kernel;
    private final LaneEvents events;
    private final Monitor monitor;
    private final int lanes;
    private final int queues;
    private final int stateSize;
    /** The last few states, the first of them before a step that is a multiple of their number. */
    private final byte[] states;
    /** A row for each place, then two for each queue's departures and delayed, then one for each place of loss. Each queue's first stays 0. */
    private final byte[] sums;

    private final int[] totals;
    private final int[] state;
    /** What stands for each place of loss in the row of losses. A single place needs no marking. */
    private final int[] lossMarks;

    /** Stays empty, since lanes take no custom events. */
    private final Firings firings;

    LaneSimulator(TrajectoryPlan plan, LaneCodes laneCodes, Monitor monitor) {
        this.plan = plan;
        this.monitor = monitor;
        kernel = laneCodes.kernel();
        events = new LaneEvents(laneCodes);
        lanes = kernel.lanes();
        queues = plan.table().queues();
        stateSize = laneCodes.stateSize();
        states = new byte[LaneKernel.TALLIED * stateSize];
        lossMarks = plan.lossPlaces().size() == 1
                ? new int[] {1}
                : plan.lossPlaces().stream()
                        .mapToInt(place -> LaneKernel.lossMark(place.queue(), place.onEntry()))
                        .toArray();
        sums = new byte[lossRow(lossMarks.length) * lanes];
        totals = new int[sums.length];
        state = new int[queues];
        firings = new Firings(plan.table());
    }

    static boolean suits(TrajectoryPlan plan) {
        // To the kernel a customer who returns to the same queue has not moved.
        return LaneCodes.fits(plan.table())
                && plan.places() <= MOST_PLACES
                && plan.steps() <= LONGEST
                && plan.table()
                        .events()
                        .noneMatch(event -> event instanceof Event.Move move
                                && move.mayReturn()
                                && plan.countsDepartures(move.origin()));
    }

    int lanes() {
        return lanes;
    }

    private int departureRow(int queue) {
        return plan.places() + 2 * queue;
    }

    private int lossRow(int place) {
        return departureRow(queues) + place;
    }

    void start(int lane, int[] start, RandomStream stream) {
        events.follow(lane, stream, 0);
        for (int queue = 0; queue < queues; queue++) {
            states[queue * lanes + lane] = (byte) (plan.table().capacity(queue) - start[queue]);
        }
    }

    /** @param visitors for the first lanes, or none */
    void run(long steps, List<TrajectorySimulator.Visitor> visitors) {
        Arrays.fill(totals, 0);
        for (long time = 0; time < steps; time += LaneEvents.MOST_STEPS) {
            if ((time & plan.visitStride() - 1) == 0) {
                show(visitors);
            }
            events.draw(LaneEvents.MOST_STEPS);
            for (int step = 0; step < LaneEvents.MOST_STEPS; step += LaneKernel.TALLIED) {
                runAndTally(step);
            }
            if ((time + LaneEvents.MOST_STEPS) % SEGMENT == 0) {
                carryOver();
                monitor.checkCancelled();
            }
        }
    }

    private void show(List<TrajectorySimulator.Visitor> visitors) {
        for (int lane = 0; lane < visitors.size(); lane++) {
            for (int queue = 0; queue < queues; queue++) {
                state[queue] = plan.table().capacity(queue) - states[queue * lanes + lane];
            }
            visitors.get(lane).visit(state, (double) plan.visitStride() / plan.steps());
        }
    }

    private void runAndTally(int firstStep) {
        int last = LaneKernel.TALLIED - 1;
        for (int step = 0; step < last; step++) {
            events.move(firstStep + step, states, step * stateSize, (step + 1) * stateSize);
        }
        for (int queue = 0; queue < queues; queue++) {
            kernel.addShortfalls(
                    states, queue * lanes, stateSize, plan.table().capacity(queue), sums, plan.offset(queue) * lanes);
        }
        events.move(firstStep + last, states, last * stateSize, 0);
        for (int queue = 0; queue < queues; queue++) {
            if (plan.countsDepartures(queue)) {
                // A customer who stood beyond the servers leaves them all busy.
                int waitingRoom =
                        Math.max(0, plan.table().capacity(queue) - plan.table().servers(queue));
                events.addDepartures(queue, states, waitingRoom, sums, departureRow(queue) * lanes);
            }
        }
        if (lossMarks.length > 1) {
            events.markLosses();
        }
        for (int place = 0; place < lossMarks.length; place++) {
            events.addMatches(LaneKernel.LOST, lossMarks[place], sums, lossRow(place) * lanes);
        }
    }

    private void carryOver() {
        for (int queue = 0; queue < queues; queue++) {
            for (int row = plan.offset(queue) + 1; row < plan.offset(queue + 1); row++) {
                kernel.addDifference(sums, row * lanes, (row - 1) * lanes, totals, row * lanes);
            }
        }
        for (int row = departureRow(0); row < lossRow(lossMarks.length); row++) {
            kernel.addDifference(sums, row * lanes, 0, totals, row * lanes);
        }
        Arrays.fill(sums, (byte) 0);
    }

    /** A lane's trajectory of the plan's length, until the next run. */
    Trajectory trajectory(int lane) {
        int cell = kernel.cellOfLane(lane);
        return new Trajectory() {
            @Override
            public double timeAt(int queue, int length) {
                int room = plan.table().capacity(queue) - length;
                return (length == 0 ? plan.steps() : total(plan.offset(queue) + room + 1))
                        - total(plan.offset(queue) + room);
            }

            @Override
            public double departures(int queue) {
                return total(departureRow(queue));
            }

            @Override
            public double lost() {
                return lostAt(place -> true);
            }

            @Override
            public double refused(int queue) {
                return lostAt(place -> place.queue() == queue);
            }

            @Override
            public double refusedOnEntry() {
                return lostAt(TrajectoryPlan.LossPlace::onEntry);
            }

            @Override
            public double delayed(int queue) {
                return total(departureRow(queue) + 1);
            }

            @Override
            public double served() {
                return 0;
            }

            @Override
            public Firings firings() {
                return firings;
            }

            private int lostAt(Predicate<TrajectoryPlan.LossPlace> wanted) {
                int lost = 0;
                for (int place = 0; place < lossMarks.length; place++) {
                    lost += wanted.test(plan.lossPlaces().get(place)) ? total(lossRow(place)) : 0;
                }
                return lost;
            }

            private int total(int row) {
                return totals[row * lanes + cell];
            }
        };
    }
}
