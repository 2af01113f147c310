package org.hindsight.testing;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;

/**
 * The Markov chain of a small network, written out from the manual's rules and solved by dense elimination. It shares
 * no code with the engine's events or the solver, so that it can judge both. It has its own rules for servers, exits
 * and the choice of a queue. A network shows its rate and index tables only through {@link Station#rateAt} and
 * {@link Routing#rank}, so those two are called to read an entry, and OracleTest holds them to tables written out.
 */
public final class ExactChain {
    private final QueueingNetwork network;
    private final int[] capacities;
    private final int states;
    private final double[][] rates;
    private final double[][] departures;
    private final double[][] abandoned;
    private final double[] served;
    private final double[] lost;
    private final double[] law;
    private final Admissions admissions;

    /** @throws IllegalArgumentException if the network has more than one steady state */
    public ExactChain(QueueingNetwork network) {
        this(network, Collections.nCopies(network.size(), 0.0));
    }

    /** @param abandonRates by queue, the rate at which each customer who waits there gives up */
    public ExactChain(QueueingNetwork network, List<Double> abandonRates) {
        this.network = network;
        capacities = network.capacities();
        states = Arrays.stream(capacities).reduce(1, (product, capacity) -> product * (capacity + 1));
        rates = new double[states][states];
        departures = new double[network.size()][states];
        abandoned = new double[network.size()][states];
        served = new double[states];
        lost = new double[states];
        admissions = new Admissions(
                network.stations().stream().mapToInt(Station::servers).toArray(), states);
        for (int from = 0; from < states; from++) {
            addArrivalsAndServices(from);
            addGivingUp(from, abandonRates);
            for (CustomEvent event : network.events()) {
                addCustomEvent(from, event);
            }
        }
        law = DenseLaw.of(rates);
    }

    private void addArrivalsAndServices(int from) {
        for (Arrivals source : network.sources()) {
            for (Routing route : source.routes()) {
                double rate = source.rate() * route.probability();
                int[] next = stateAt(from);
                double refused = join(next, route) ? 0 : rate;
                lost[from] += refused;
                admissions.turnedAway[last(route.destinations())][from] += refused;
                admissions.grow(from, rate, stateAt(from), next, true);
                rates[from][indexOf(next)] += rate;
            }
        }
        for (int queue = 0; queue < network.size(); queue++) {
            int[] left = stateAt(from);
            Station station = network.station(queue);
            double service = serviceRate(station, left[queue]);
            if (service == 0) {
                continue;
            }
            left[queue]--;
            double exit = service * exitProbability(station);
            rates[from][indexOf(left)] += exit;
            served[from] += exit;
            departures[queue][from] += exit;
            for (Routing route : station.routes()) {
                double rate = service * route.probability();
                int[] next = left.clone();
                boolean joined = join(next, route);
                if (joined || !route.blocks()) {
                    rates[from][indexOf(next)] += rate;
                    departures[queue][from] += rate;
                    lost[from] += joined ? 0 : rate;
                    admissions.turnedAway[last(route.destinations())][from] += joined ? 0 : rate;
                    admissions.grow(from, rate, left, next, false);
                }
            }
        }
    }

    private void addGivingUp(int from, List<Double> abandonRates) {
        for (int queue = 0; queue < network.size(); queue++) {
            int[] next = stateAt(from);
            int waiting = next[queue]-- - network.station(queue).servers();
            if (waiting > 0) {
                abandoned[queue][from] = waiting * abandonRates.get(queue);
                rates[from][indexOf(next)] += abandoned[queue][from];
                lost[from] += abandoned[queue][from];
            }
        }
    }

    private static int last(List<Integer> queues) {
        return queues.get(queues.size() - 1);
    }

    /** A queue has either several servers of one rate, or one server with a table of rates. */
    private static double serviceRate(Station station, int length) {
        if (length == 0) {
            return 0;
        }
        return station.servers() > 1 ? Math.min(length, station.servers()) * station.rateAt(1) : station.rateAt(length);
    }

    /** What the routes leave over, unless that is only rounding. */
    private static double exitProbability(Station station) {
        double rest = 1;
        for (Routing route : station.routes()) {
            rest -= route.probability();
        }
        return rest > 1e-12 ? rest : 0;
    }

    /** A customer joins the queue with room that costs least. */
    private static double cost(Routing route, int position, int length) {
        return switch (route.policy()) {
            case FIRST -> position;
            case SHORTEST -> length;
            case INDEX -> route.rank(position, length);
        };
    }

    private boolean join(int[] state, Routing route) {
        List<Integer> listed = route.destinations();
        Optional<Integer> chosen = listed.stream()
                .filter(queue -> state[queue] < capacities[queue])
                .min(Comparator.<Integer>comparingDouble(queue -> cost(route, listed.indexOf(queue), state[queue]))
                        .thenComparingInt(listed::indexOf));
        chosen.ifPresent(queue -> state[queue]++);
        return chosen.isPresent();
    }

    private void addCustomEvent(int from, CustomEvent event) {
        int[] next = stateAt(from);
        int[] local = event.queues().stream().mapToInt(queue -> next[queue]).toArray();
        int[] left = stateAt(from);
        int[] gone = new int[2];
        event.transition().apply(local, new Tally() {
            @Override
            public void departed(int position, int customers) {
                left[event.queues().get(position)] -= customers;
                departures[event.queues().get(position)][from] += event.rate() * customers;
            }

            @Override
            public void served(int customers) {
                gone[0] += customers;
                served[from] += event.rate() * customers;
            }

            @Override
            public void lost(int customers) {
                gone[1] += customers;
                lost[from] += event.rate() * customers;
            }
        });
        for (int position = 0; position < local.length; position++) {
            next[event.queues().get(position)] = local[position];
        }
        rates[from][indexOf(next)] += event.rate();
        admit(from, event, left, next, gone[0], gone[1]);
    }

    /** @param left the state after the event's departures, and before anyone has joined a queue */
    private void admit(int from, CustomEvent event, int[] left, int[] next, int leftServed, int leftLost) {
        int[] before = stateAt(from);
        int last = last(event.queues());
        int departed = Arrays.stream(before).sum() - Arrays.stream(left).sum();
        int joined = Arrays.stream(next).sum() - Arrays.stream(left).sum();
        admissions.grow(from, event.rate(), left, next, departed == 0);
        admissions.turnedAway[last][from] += event.rate() * Math.max(0, leftLost - before[last] + left[last]);
        admissions.splitOrMerged[from] +=
                departed == 0 ? 0 : event.rate() * Math.abs(joined + leftServed + leftLost - departed);
    }

    public int states() {
        return states;
    }

    public int indexOf(int[] state) {
        int index = 0;
        for (int queue = capacities.length - 1; queue >= 0; queue--) {
            index = index * (capacities[queue] + 1) + state[queue];
        }
        return index;
    }

    public int[] stateAt(int index) {
        int[] state = new int[capacities.length];
        int rest = index;
        for (int queue = 0; queue < state.length; queue++) {
            state[queue] = rest % (capacities[queue] + 1);
            rest /= capacities[queue] + 1;
        }
        return state;
    }

    /** The rate from one state to another. */
    public double rate(int from, int to) {
        return rates[from][to];
    }

    /** The stationary probability of each state, by {@link #indexOf}. */
    public double[] law() {
        return law.clone();
    }

    public double mean(ToDoubleFunction<int[]> reward) {
        return weighted(state -> reward.applyAsDouble(stateAt(state)));
    }

    private double rate(double[] byState) {
        return weighted(state -> byState[state]);
    }

    private double weighted(IntToDoubleFunction value) {
        return IntStream.range(0, states)
                .filter(state -> law[state] > 0)
                .mapToDouble(state -> law[state] * value.applyAsDouble(state))
                .sum();
    }

    /** NaN where the measure is undefined. */
    public double value(int queue, QueueMeasure measure) {
        int servers = network.station(queue).servers();
        return switch (measure) {
            case MEAN_LENGTH -> mean(state -> state[queue]);
            case UTILIZATION -> mean(state -> Math.min(state[queue], servers)) / servers;
            case THROUGHPUT -> weighted(state -> departures[queue][state]);
            case RESPONSE_TIME ->
                ratio(
                        value(queue, QueueMeasure.MEAN_LENGTH),
                        value(queue, QueueMeasure.THROUGHPUT) + rate(abandoned[queue]));
            case FULL_PROBABILITY -> mean(state -> state[queue] == capacities[queue] ? 1 : 0);
            case EMPTY_PROBABILITY -> mean(state -> state[queue] == 0 ? 1 : 0);
            case ARRIVAL_RATE -> rate(admissions.letIn[queue]) + rate(admissions.turnedAway[queue]);
            case LOSS_RATE -> rate(admissions.turnedAway[queue]);
            case LOSS_PROBABILITY -> ratio(rate(admissions.turnedAway[queue]), value(queue, QueueMeasure.ARRIVAL_RATE));
            case WAIT_PROBABILITY -> ratio(rate(admissions.madeToWait[queue]), rate(admissions.letIn[queue]));
            case WAITING_TIME -> ratio(value(queue, QueueMeasure.MEAN_WAITING), rate(admissions.letIn[queue]));
            case MEAN_WAITING -> mean(state -> Math.max(0, state[queue] - servers));
            case ABANDON_PROBABILITY -> ratio(rate(abandoned[queue]), rate(admissions.letIn[queue]));
            case BLOCKED_SHARE -> 0;
        };
    }

    /** NaN where the measure is undefined. */
    public double value(NetworkMeasure measure) {
        return switch (measure) {
            case MEAN_CUSTOMERS -> mean(state -> Arrays.stream(state).sum());
            case THROUGHPUT -> weighted(state -> served[state]);
            case LOSS_RATE -> weighted(state -> lost[state]);
            case LOSS_PROBABILITY ->
                ratio(value(NetworkMeasure.LOSS_RATE), weighted(state -> lost[state] + served[state]));
            case RESPONSE_TIME ->
                Arrays.stream(admissions.splitOrMerged).sum() > 0
                        ? Double.NaN
                        : ratio(value(NetworkMeasure.MEAN_CUSTOMERS), rate(admissions.entered));
        };
    }

    /** Every built-in measure with its value. */
    public Map<Measure, Double> values() {
        Map<Measure, Double> values = new LinkedHashMap<>();
        for (int queue = 0; queue < network.size(); queue++) {
            for (QueueMeasure kind : QueueMeasure.values()) {
                values.put(new Measure.OfQueue(queue, kind), value(queue, kind));
            }
        }
        for (NetworkMeasure kind : NetworkMeasure.values()) {
            values.put(new Measure.OfNetwork(kind), value(kind));
        }
        return values;
    }

    private static double ratio(double numerator, double denominator) {
        return denominator == 0 ? Double.NaN : numerator / denominator;
    }
}
