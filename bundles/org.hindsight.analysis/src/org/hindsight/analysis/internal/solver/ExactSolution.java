package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.EventSize;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.SteadyState;

/** The measures of a network under the stationary law of its balance equations. Every interval is a single point. */
public final class ExactSolution implements SteadyState {
    private final QueueingNetwork network;
    private final String method;
    private final int states;
    private final double residual;
    private final double[][] distributions;
    private final double[] rewardMeans;
    private final FlowTally flows;

    /** The probability of each state of the closed class, and how it was found. */
    record Law(String method, ClosedClass closed, double[] probabilities, double residual) {}

    ExactSolution(QueueingNetwork network, Transitions transitions, Law law, List<Reward> rewards, Monitor monitor) {
        this.network = network;
        method = law.method();
        residual = law.residual();
        StateGrid grid = new StateGrid(network);
        states = grid.size();
        distributions = new double[network.size()][];
        Arrays.setAll(distributions, queue -> new double[network.station(queue).capacity() + 1]);
        rewardMeans = new double[rewards.size()];
        flows = new FlowTally(network.size());
        for (int at = 0; at < law.probabilities().length; at++) {
            monitor.checkCancelled();
            double probability = law.probabilities()[at];
            int[] state = grid.stateAt(law.closed().states()[at]);
            transitions.addFlows(state, probability, flows);
            for (int queue = 0; queue < state.length; queue++) {
                distributions[queue][state[queue]] += probability;
            }
            for (int reward = 0; reward < rewardMeans.length; reward++) {
                rewardMeans[reward] += probability * rewards.get(reward).valueAt(state);
            }
        }
        for (double[] distribution : distributions) {
            // Rounding must not lift a probability above 1.
            double total = Arrays.stream(distribution).sum();
            Arrays.setAll(distribution, length -> distribution[length] / total);
        }
    }

    /** The method that found the law: "elimination" or "aggregation". */
    public String method() {
        return method;
    }

    /** The number of states, transient ones included. */
    public int states() {
        return states;
    }

    /** The largest gap between any one state's inflow and outflow, as a share of its outflow. */
    public double residual() {
        return residual;
    }

    @Override
    public double[] distribution(int queue) {
        return distributions[queue].clone();
    }

    @Override
    public Interval value(Measure measure) {
        double value = measure.formula().valueOf(quantity -> mean(quantity, measure.place()));
        return Double.isFinite(value) ? Interval.exactly(value) : Interval.UNDEFINED;
    }

    private double mean(Quantity quantity, int place) {
        return switch (quantity) {
            case LENGTH -> meanLength(place);
            case BUSY -> Math.min(1, meanUpTo(place, servers(place)) / servers(place));
            case FULL -> distributions[place][distributions[place].length - 1];
            case EMPTY -> distributions[place][0];
            case WAITING ->
                IntStream.range(0, distributions[place].length)
                        .mapToDouble(length -> Math.max(0, length - servers(place)) * distributions[place][length])
                        .sum();
            case ABANDONED, BLOCKED -> 0;
            case DEPARTURES, COMPLETED -> flows.departures(place);
            case DELAYED -> flows.delayed(place);
            case REFUSED -> flows.refused(place);
            case ARRIVALS -> flows.departures(place) + flows.refused(place);
            case CUSTOMERS, UNDER_WAY ->
                IntStream.range(0, network.size()).mapToDouble(this::meanLength).sum();
            case SERVED -> flows.served();
            case LOST -> flows.lost();
            case ENTERED -> EventSize.keepCustomers(network) ? flows.served() + flows.lostInside() : Double.NaN;
            case REWARD -> rewardMeans[place];
        };
    }

    private int servers(int queue) {
        return network.station(queue).servers();
    }

    private double meanLength(int queue) {
        return meanUpTo(queue, Integer.MAX_VALUE);
    }

    /** The mean of the lesser of the queue's length and the ceiling. */
    private double meanUpTo(int queue, int ceiling) {
        return IntStream.range(0, distributions[queue].length)
                .mapToDouble(length -> Math.min(length, ceiling) * distributions[queue][length])
                .sum();
    }
}
