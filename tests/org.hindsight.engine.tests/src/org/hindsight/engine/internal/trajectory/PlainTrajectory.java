package org.hindsight.engine.internal.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hindsight.engine.internal.coupling.Pilot;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** The reference for the fast simulators: it takes each event through the stepper, and counts what it sees. */
public final class PlainTrajectory {
    public static final Reward FIRST_LENGTH = new Reward() {
        @Override
        public double valueAt(int[] lengths) {
            return lengths[0];
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            return new Range(low[0], high[0]);
        }

        @Override
        public int cost() {
            return 1;
        }
    };

    private PlainTrajectory() {}

    /** Each number of a trajectory, and the states that a visitor saw. */
    public static List<String> describe(TrajectoryPlan plan, Trajectory trajectory, List<String> seen) {
        List<String> lines = new ArrayList<>(seen);
        for (int queue = 0; queue < plan.table().queues(); queue++) {
            for (int length = 0; length <= plan.table().capacity(queue); length++) {
                lines.add("queue " + queue + " at " + length + ": " + trajectory.timeAt(queue, length));
            }
            if (plan.countsDepartures(queue)) {
                lines.add("queue " + queue + " let go " + trajectory.departures(queue));
                lines.add("queue " + queue + " delayed " + trajectory.delayed(queue));
            }
            lines.add("queue " + queue + " refused " + trajectory.refused(queue));
        }
        lines.add("lost " + trajectory.lost());
        lines.add("refused on entry " + trajectory.refusedOnEntry());
        return lines;
    }

    private record Counted(long[][] times, FlowTally flows, FlowTally countedLosses, Firings firings)
            implements Trajectory {
        @Override
        public double timeAt(int queue, int length) {
            return times[queue][length];
        }

        @Override
        public double departures(int queue) {
            return flows.departures(queue) + countedLosses.departures(queue);
        }

        @Override
        public double lost() {
            return countedLosses.lost();
        }

        @Override
        public double refused(int queue) {
            return countedLosses.refused(queue);
        }

        @Override
        public double refusedOnEntry() {
            return countedLosses.refusedOnEntry();
        }

        @Override
        public double delayed(int queue) {
            return countedLosses.delayed(queue);
        }

        @Override
        public double served() {
            return 0;
        }
    }

    public static List<String> of(TrajectoryPlan plan, int index) {
        EventTable table = plan.table();
        int[] state = start(table, index);
        long[][] times = new long[state.length][];
        Arrays.setAll(times, queue -> new long[table.capacity(queue) + 1]);
        Counted counted =
                new Counted(times, new FlowTally(state.length), new FlowTally(state.length), new Firings(table));
        EventSource source = EventSource.of(table.rates());
        Stepper stepper = new Stepper(table);
        List<String> seen = new ArrayList<>();
        for (long time = 0; time < plan.steps(); time++) {
            if (time % plan.rewardStride() == 0) {
                seen.add(Arrays.toString(state));
            }
            for (int queue = 0; queue < state.length; queue++) {
                times[queue][state[queue]]++;
            }
            int event = source.eventAt(stream(index), time);
            boolean isDirect = table.event(event) instanceof Event.Move move && move.isDirectArrival();
            stepper.apply(event, state, isDirect ? counted.flows() : counted.countedLosses());
        }
        return describe(plan, counted, seen);
    }

    public static int[] start(EventTable table, int index) {
        SplittableRandom random = new SplittableRandom(index);
        return Arrays.stream(table.network().capacities())
                .map(capacity -> random.nextInt(capacity + 1))
                .toArray();
    }

    public static RandomStream stream(int index) {
        return RandomStream.of(1, RandomStream.Purpose.SAMPLE, index);
    }

    public static TrajectoryPlan plan(EventTable table) {
        return new TrajectoryPlan(table, List.of(FIRST_LENGTH), new Pilot(200, 1, 1, 1));
    }
}
