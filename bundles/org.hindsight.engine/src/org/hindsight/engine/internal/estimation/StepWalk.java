package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.Flows;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.random.EventSource;
import org.hindsight.engine.internal.random.RandomStream;

/**
 * A walk through every uniformized event. It keeps the time spent at each length, at a cost an event that does not depend on the size
 * of the network: a queue that changes at time t adds t to the length it leaves and takes t from the one it enters.
 * It belongs to one thread.
 */
final class StepWalk implements Walk {
    private final TrajectoryPlan plan;
    private final Step[] steps;
    private final Stepper stepper;
    private final int queues;
    private final int[] state;
    private final long[] timeAt;
    private final long[] departures;
    private final Flows slowFlows;
    private final EventSource source;
    private final Monitor monitor;
    private final long[] block = new long[EventSource.BLOCK];
    private final long[] numbers;
    private long lost;

    /** @param steps the plan, compiled once for all threads */
    StepWalk(TrajectoryPlan plan, Step[] steps, EventSource source, long[] numbers, Monitor monitor) {
        this.numbers = numbers;
        this.source = source;
        this.monitor = monitor;
        this.plan = plan;
        this.steps = steps;
        queues = plan.table().queues();
        stepper = new Stepper(plan.table());
        // The two slots past the queues stand for a missing origin and a missing destination, and stay at 0.
        state = new int[queues + 2];
        timeAt = new long[plan.places() + 2];
        departures = new long[queues + 1];
        slowFlows = new Flows(queues);
    }

    @Override
    public void run(int[] start, RandomStream stream, Visitor visitor) {
        System.arraycopy(start, 0, state, 0, queues);
        Arrays.fill(timeAt, 0);
        Arrays.fill(departures, 0);
        slowFlows.clear();
        lost = 0;
        int stride = plan.rewardStride();
        int stretch = Math.min(block.length, stride);
        for (long time = 0; time < plan.steps(); time += block.length) {
            monitor.checkCancelled();
            source.draw(stream, time, block.length, numbers, block);
            for (int from = 0; from < block.length; from += stretch) {
                if (visitor != null && (time + from & stride - 1) == 0) {
                    visitor.visit(state, (double) stride / plan.steps());
                }
                advance(block, from, from + stretch, time);
            }
        }
        for (int queue = 0; queue < queues; queue++) {
            timeAt[plan.offset(queue) + state[queue]] += plan.steps();
        }
    }

    /** Applies a range of a block of events whose first comes after so many steps. */
    private void advance(long[] events, int from, int to, long stepsBeforeBlock) {
        int[] lengths = state;
        long[] times = timeAt;
        int lostHere = 0;
        for (int i = from; i < to; i++) {
            long now = stepsBeforeBlock + i + 1;
            Step step = steps[(int) events[i]];
            if (step == null) {
                advanceSlowly((int) events[i], now);
                continue;
            }
            int origin = lengths[step.origin];
            int destination = lengths[step.destination];
            int fires = step.threshold - 1 - origin >>> 31;
            int enters = fires & destination - step.capacity >>> 31;
            int leaves = (enters | fires & step.leavesAnyway) & step.hasOrigin;
            lengths[step.origin] = origin - leaves;
            lengths[step.destination] = destination + enters;
            times[step.originOffset + origin] += now;
            times[step.originOffset + origin - leaves] -= now;
            times[step.destinationOffset + destination] += now;
            times[step.destinationOffset + destination + enters] -= now;
            departures[step.origin] += leaves;
            lostHere += fires - enters & step.countsLoss;
        }
        lost += lostHere;
    }

    private void advanceSlowly(int event, long now) {
        int[] touched = plan.table().event(event).touched();
        for (int queue : touched) {
            timeAt[plan.offset(queue) + state[queue]] += now;
        }
        stepper.apply(event, state, slowFlows);
        for (int queue : touched) {
            timeAt[plan.offset(queue) + state[queue]] -= now;
        }
    }

    @Override
    public double timeAt(int queue, int length) {
        return timeAt[plan.offset(queue) + length];
    }

    @Override
    public double departures(int queue) {
        return departures[queue] + slowFlows.departures(queue);
    }

    @Override
    public double lost() {
        return lost + slowFlows.lost();
    }

    @Override
    public double served() {
        return slowFlows.served();
    }

    /** Null stands for an event that needs the stepper. */
    static Step[] compile(TrajectoryPlan plan) {
        return plan.table()
                .events()
                .map(event -> event instanceof Event.Move move && move.destinations().length < 2 && !move.mayReturn()
                        ? new Step(move, plan)
                        : null)
                .toArray(Step[]::new);
    }

    /** A move with at most one destination. Its flags are 0 or 1, so that applying it needs no branch. */
    static final class Step {
        private final int origin;
        private final int originOffset;
        private final int threshold;
        private final int destination;
        private final int destinationOffset;
        private final int capacity;
        private final int hasOrigin;
        private final int leavesAnyway;
        private final int countsLoss;

        private Step(Event.Move move, TrajectoryPlan plan) {
            int queues = plan.table().queues();
            boolean arrives = move.origin() == Event.OUTSIDE;
            boolean exits = move.route() == null;
            origin = arrives ? queues : move.origin();
            originOffset = plan.offset(origin);
            threshold = move.threshold();
            destination = exits ? queues + 1 : move.destinations()[0];
            destinationOffset = exits ? plan.places() + 1 : plan.offset(destination);
            capacity = exits ? 0 : plan.table().capacity(destination);
            hasOrigin = arrives ? 0 : 1;
            leavesAnyway = move.blocks() ? 0 : 1;
            countsLoss = move.mayLose() && !TrajectoryPlan.isDirectArrival(move) ? 1 : 0;
        }
    }
}
