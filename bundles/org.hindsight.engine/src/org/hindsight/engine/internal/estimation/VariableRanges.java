package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.structure.Topology;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;

/**
 * What is known of each variable before any sample: the values that it can take, and how far an event that was never
 * seen could move its mean. A measure that the network's structure fixes gets a range of one point.
 */
final class VariableRanges {
    private final Map<Quantity, Range[]> supports = new EnumMap<>(Quantity.class);
    private final Map<Quantity, double[]> ceilings = new EnumMap<>(Quantity.class);
    private final int places;

    /** @param plan null where the observations are single states */
    VariableRanges(EventTable table, Topology topology, List<Reward> rewards, TrajectoryPlan plan) {
        places = Math.max(1, Math.max(table.queues(), rewards.size()));
        int[] highest = new int[table.queues()];
        Arrays.setAll(highest, queue -> topology.isVisited(queue) ? table.capacity(queue) : 0);
        FlowTally peak = peakFlows(table, highest);
        double[] refusals = peakRefusals(table, highest, peak.lost());
        // Counted flows have no upper end, and one customer in a trajectory already counts for this rate.
        double countedCustomer = plan == null ? 0 : table.totalRate() / plan.steps();
        for (int queue = 0; queue < highest.length; queue++) {
            Station station = table.network().station(queue);
            double mayFill = highest[queue] > 0 && !table.model().isUnlimited(queue) ? 1 : 0;
            double alwaysFull = station.capacity() == 0 ? 1 : 0;
            bound(Quantity.LENGTH.at(queue), 0, highest[queue]);
            bound(Quantity.BUSY.at(queue), 0, (double) Math.min(highest[queue], station.servers()) / station.servers());
            bound(Quantity.FULL.at(queue), alwaysFull, Math.max(mayFill, alwaysFull));
            bound(Quantity.EMPTY.at(queue), highest[queue] > 0 ? 0 : 1, 1);
            if (plan != null && plan.countsDepartures(queue)) {
                boundFlow(Quantity.DEPARTURES.at(queue), peak.departures(queue), countedCustomer);
            } else if (table.network().events().isEmpty()) {
                bound(Quantity.DEPARTURES.at(queue), 0, table.model().leavingAt(queue, highest[queue]));
            } else {
                boundFlow(Quantity.DEPARTURES.at(queue), peak.departures(queue), 0);
            }
            boundAbandonment(table, queue, highest[queue], plan);
            int mostWaiting = Math.max(0, highest[queue] - station.servers());
            bound(Quantity.WAITING.at(queue), 0, mostWaiting);
            boundFlow(Quantity.DELAYED.at(queue), mostWaiting == 0 ? 0 : peak.departures(queue), countedCustomer);
            boundFlow(Quantity.REFUSED.at(queue), refusals[queue], countedCustomer);
            boundFlow(Quantity.ARRIVALS.at(queue), peak.departures(queue) + refusals[queue], countedCustomer);
        }
        boundFlow(Quantity.LOST.at(0), peak.lost(), countedCustomer);
        boundFlow(Quantity.SERVED.at(0), peak.served(), table.network().events().isEmpty() ? 0 : countedCustomer);
        boundFlow(
                Quantity.ENTERED.at(0),
                Arrays.stream(highest).anyMatch(length -> length > 0) ? peak.served() + peak.lost() : 0,
                countedCustomer);
        bound(Quantity.CUSTOMERS.at(0), 0, Arrays.stream(highest).asLongStream().sum());
        // A measure that is 0 up to a working capacity is only rare, and must not pass for exactly 0.
        Arrays.setAll(
                highest,
                queue -> highest[queue] == 0
                        ? 0
                        : table.model().declared().station(queue).capacity());
        for (int position = 0; position < rewards.size(); position++) {
            Range range = rewards.get(position).rangeOver(new int[highest.length], highest);
            bound(Quantity.REWARD.at(position), range.low(), range.high());
        }
    }

    /** Once the queue's departures are bounded. */
    private void boundAbandonment(EventTable table, int queue, int highest, TrajectoryPlan plan) {
        bound(Quantity.ABANDONED.at(queue), 0, table.model().abandonmentAt(queue, highest));
        Mean departures = Quantity.DEPARTURES.at(queue);
        if (support(departures).high() < Double.POSITIVE_INFINITY) {
            bound(
                    Quantity.COMPLETED.at(queue),
                    0,
                    table.network().station(queue).rateAt(highest));
        } else {
            // On a trajectory it is a count less a rate, and can be negative by chance.
            boolean isDifference = plan != null && plan.countsDepartures(queue);
            set(
                    Quantity.COMPLETED.at(queue),
                    isDifference ? Range.ANYTHING : Range.NOT_NEGATIVE,
                    unseen(departures).high());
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
                peak.lost(mayLose(table, move) ? 1 : 0);
            } else if (highest[move.origin()] > 0) {
                peak.departed(move.origin(), 1);
                peak.lost(mayLose(table, move) || move.abandons() ? 1 : 0);
                peak.served(move.route() == null && !move.abandons() ? 1 : 0);
            }
        }
        return peak;
    }

    /** For each queue. A custom event may turn away all that the network can lose, at the last queue that it lists. */
    private static double[] peakRefusals(EventTable table, int[] highest, double lost) {
        double[] refusals = new double[table.queues()];
        table.events().forEach(event -> {
            if (!(event instanceof Event.Move move)) {
                refusals[event.touched()[event.touched().length - 1]] = lost;
            } else if (mayLose(table, move) && (move.origin() == Event.OUTSIDE || highest[move.origin()] > 0)) {
                refusals[move.destinations()[move.destinations().length - 1]] += move.rate();
            }
        });
        return refusals;
    }

    private static boolean mayLose(EventTable table, Event.Move move) {
        return move.mayLose() && table.model().mayRefuse(move.route());
    }

    private void bound(Mean mean, double low, double high) {
        set(mean, new Range(low, high), high);
    }

    private void boundFlow(Mean mean, double peak, double countedCustomer) {
        set(mean, peak == 0 ? new Range(0, 0) : Range.NOT_NEGATIVE, peak == 0 ? 0 : peak + countedCustomer);
    }

    private void set(Mean mean, Range support, double ceiling) {
        supports.computeIfAbsent(mean.quantity(), first -> new Range[places])[mean.place()] = support;
        ceilings.computeIfAbsent(mean.quantity(), first -> new double[places])[mean.place()] = ceiling;
    }

    Range support(Mean mean) {
        return supports.get(mean.quantity())[mean.place()];
    }

    /** Where observations unlike those seen could lie. */
    Range unseen(Mean mean) {
        return new Range(support(mean).low(), ceilings.get(mean.quantity())[mean.place()]);
    }
}
