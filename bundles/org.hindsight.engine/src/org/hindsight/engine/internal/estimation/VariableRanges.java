package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import java.util.List;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.structure.Topology;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.Range;

/**
 * What is known of each variable before any sample: the values that it can take, and how far an event that was never
 * seen could move its mean. A measure that the network's structure fixes gets a range of one point.
 */
final class VariableRanges {
    private final Range[] supports;
    private final double[] ceilings;

    /** @param plan null where the observations are single states */
    VariableRanges(EventTable table, Topology topology, List<Reward> rewards, TrajectoryPlan plan) {
        Variables variables = new Variables(table.queues(), rewards.size());
        supports = new Range[variables.size()];
        ceilings = new double[variables.size()];
        int[] highest = new int[table.queues()];
        Arrays.setAll(highest, queue -> topology.isVisited(queue) ? table.capacity(queue) : 0);
        FlowTally peak = peakFlows(table, highest);
        // Counted flows have no upper end, and one customer in a trajectory already counts for this rate.
        double countedCustomer = plan == null ? 0 : table.totalRate() / plan.steps();
        for (int queue = 0; queue < highest.length; queue++) {
            Station station = table.network().station(queue);
            double alwaysFull = station.capacity() == 0 ? 1 : 0;
            bound(variables.length(queue), 0, highest[queue]);
            bound(
                    variables.utilization(queue),
                    0,
                    (double) Math.min(highest[queue], station.servers()) / station.servers());
            bound(variables.full(queue), alwaysFull, highest[queue] > 0 ? 1 : alwaysFull);
            bound(variables.empty(queue), highest[queue] > 0 ? 0 : 1, 1);
            if (plan != null && plan.countsDepartures(queue)) {
                boundFlow(variables.throughput(queue), peak.departures(queue), countedCustomer);
            } else if (table.network().events().isEmpty()) {
                bound(variables.throughput(queue), 0, station.rateAt(highest[queue]));
            } else {
                boundFlow(variables.throughput(queue), peak.departures(queue), 0);
            }
        }
        boundFlow(variables.lost(), peak.lost(), countedCustomer);
        boundFlow(variables.served(), peak.served(), table.network().events().isEmpty() ? 0 : countedCustomer);
        bound(variables.customers(), 0, Arrays.stream(highest).asLongStream().sum());
        for (int position = 0; position < rewards.size(); position++) {
            Range range = rewards.get(position).rangeOver(new int[highest.length], highest);
            bound(variables.reward(position), range.low(), range.high());
        }
    }

    /** A custom event is taken to move no more customers than it does between full queues, or than its queues hold. */
    private static FlowTally peakFlows(EventTable table, int[] highest) {
        FlowTally peak = new FlowTally(table.queues());
        FlowTally whenFull = new FlowTally(table.queues());
        Stepper stepper = new Stepper(table);
        for (int index = 0; index < table.size(); index++) {
            peak.weigh(table.event(index).rate());
            if (!(table.event(index) instanceof Event.Move move)) {
                whenFull.clear();
                stepper.apply(index, highest.clone(), whenFull);
                int[] touched = table.event(index).touched();
                long held = Arrays.stream(touched).mapToLong(table::capacity).sum();
                int most = (int) Math.max(held, Math.max(whenFull.lost(), whenFull.served()));
                Arrays.stream(touched).forEach(queue -> peak.departed(queue, highest[queue]));
                peak.lost(most);
                peak.served(most);
            } else if (move.origin() == Event.OUTSIDE) {
                peak.lost(1);
            } else if (highest[move.origin()] > 0) {
                peak.departed(move.origin(), 1);
                peak.lost(move.mayLose() ? 1 : 0);
                peak.served(move.route() == null ? 1 : 0);
            }
        }
        return peak;
    }

    private void bound(int variable, double low, double high) {
        supports[variable] = new Range(low, high);
        ceilings[variable] = high;
    }

    private void boundFlow(int variable, double peak, double countedCustomer) {
        supports[variable] = peak == 0 ? new Range(0, 0) : Range.NOT_NEGATIVE;
        ceilings[variable] = peak == 0 ? 0 : peak + countedCustomer;
    }

    Range support(int variable) {
        return supports[variable];
    }

    /** Where observations unlike those seen could lie. */
    Range unseen(int variable) {
        return new Range(supports[variable].low(), ceilings[variable]);
    }
}
