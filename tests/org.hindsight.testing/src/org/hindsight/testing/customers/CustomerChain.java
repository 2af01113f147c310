package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.testing.customers.Ledger.Flow;

/** The exact steady state of a small network of customers. An undefined measure is NaN. */
public final class CustomerChain {
    /** A tagged customer multiplies the states by the places that it can have. */
    private static final int PLACES_OF_A_TAG = 12;

    private final SmallModel model;
    private final Transitions transitions;
    private final int mostStates;
    private final List<State> states;
    private final double[] law;
    private final Ledger flows = new Ledger();
    private final Map<MeasureSpec.Time, TimeLaw> timeLaws = new HashMap<>();

    /** @throws UnsolvableException if it has more states, or no single steady state */
    public CustomerChain(SmallModel model, int mostStates) {
        this.model = model;
        this.mostStates = mostStates;
        transitions = new Transitions(model);
        StateSpace space = new StateSpace(mostStates);
        transitions.atStart().forEach(start -> space.numberOf(start.next()));
        List<Ledger> ledgers = new ArrayList<>();
        space.explore(state -> {
            List<Transitions.Transition> ways = transitions.from(state, Tag::none);
            Ledger ledger = new Ledger();
            ways.forEach(way -> ledger.add(way.step().ledger, way.rate()));
            ledgers.add(ledger);
            return ways;
        });
        states = space.states();
        law = StationaryLaw.of(space.rows());
        for (int state = 0; state < law.length; state++) {
            flows.add(ledgers.get(state), law[state]);
        }
    }

    public int states() {
        return law.length;
    }

    /** The share of time in which the cut holds the sources back. The answers are off by a small multiple of it. */
    public double massAtCut() {
        return mean(state -> state.isAtCut(model) ? 1 : 0);
    }

    public double meanOutsideRegions() {
        return mean(state -> state.outsideRegions(CustomerNetwork.ANY_CLASS));
    }

    public TimeLaw lawOf(MeasureSpec.Time time) {
        return timeLaws.computeIfAbsent(
                time, first -> new TimeLaw(transitions, states, law, time, PLACES_OF_A_TAG * mostStates));
    }

    /** Every built-in measure, for each class too if the model names any. */
    public Map<Measure, Double> builtInValues() {
        CustomerNetwork network = model.network();
        List<Integer> classes = new ArrayList<>(List.of(CustomerNetwork.ANY_CLASS));
        if (network.namesClasses()) {
            IntStream.range(0, network.classes().size()).forEach(classes::add);
        }
        Map<Measure, Double> values = new LinkedHashMap<>();
        for (int asked : classes) {
            for (int queue = 0; queue < network.queues().size(); queue++) {
                for (QueueMeasure kind : QueueMeasure.values()) {
                    values.put(new Measure.OfQueue(queue, asked, kind), value(queue, asked, kind));
                }
            }
            for (NetworkMeasure kind : NetworkMeasure.values()) {
                values.put(new Measure.OfNetwork(asked, kind), value(asked, kind));
            }
        }
        return values;
    }

    public double value(MeasureSpec measure) {
        if (measure instanceof MeasureSpec.Share share) {
            return lawOf(share.time()).share(share.limit());
        }
        if (measure instanceof MeasureSpec.Percentile percentile) {
            return lawOf(percentile.time()).percentile(percentile.share());
        }
        return mean(state -> ((MeasureSpec.TimeAverage) measure).function().valueAt(state.lengths()));
    }

    /** @param asked a class, or {@link CustomerNetwork#ANY_CLASS} */
    public double value(int queue, int asked, QueueMeasure kind) {
        QueueSpec spec = model.queue(queue);
        double servers = spec.servers() == CustomerNetwork.UNLIMITED ? Double.NaN : spec.servers();
        double letIn = flow(Flow.LET_IN, queue, asked);
        double refused = flow(Flow.REFUSED, queue, asked);
        return switch (kind) {
            case MEAN_LENGTH -> mean(state -> state.length(queue, asked));
            case UTILIZATION -> mean(state -> busyServers(state, queue, asked)) / servers;
            case THROUGHPUT -> flow(Flow.SERVED, queue, asked);
            case RESPONSE_TIME -> ratio(value(queue, asked, QueueMeasure.MEAN_LENGTH), letIn);
            case FULL_PROBABILITY -> mean(state -> state.length(queue) == spec.capacity() ? 1 : 0);
            case EMPTY_PROBABILITY -> mean(state -> state.length(queue, asked) == 0 ? 1 : 0);
            case ARRIVAL_RATE -> letIn + refused;
            case LOSS_RATE -> refused;
            case LOSS_PROBABILITY -> ratio(refused, letIn + refused);
            case WAIT_PROBABILITY -> ratio(flow(Flow.MADE_TO_WAIT, queue, asked), letIn);
            case WAITING_TIME -> ratio(value(queue, asked, QueueMeasure.MEAN_WAITING), letIn);
            case MEAN_WAITING -> mean(state -> state.waiting(queue, asked));
            case ABANDON_PROBABILITY -> ratio(flow(Flow.GAVE_UP, queue, asked), letIn);
            case BLOCKED_SHARE -> mean(state -> state.blocked(queue, asked)) / servers;
        };
    }

    /** @param asked a class, or {@link CustomerNetwork#ANY_CLASS} */
    public double value(int asked, NetworkMeasure kind) {
        double served = flow(Flow.SERVED, Ledger.NETWORK, asked);
        double lost = flow(Flow.LOST, Ledger.NETWORK, asked);
        return switch (kind) {
            case MEAN_CUSTOMERS ->
                mean(state -> state.outsideRegions(asked)
                        + IntStream.range(0, state.queues().size())
                                .map(queue -> state.length(queue, asked))
                                .sum());
            case THROUGHPUT -> served;
            case LOSS_RATE -> lost;
            case LOSS_PROBABILITY -> ratio(lost, lost + served);
            case RESPONSE_TIME ->
                ratio(
                        mean(state -> state.underWay(model).stream()
                                .filter(customer -> model.counts(asked, customer.entryClass()))
                                .count()),
                        flow(Flow.LET_IN, Ledger.NETWORK, asked));
        };
    }

    private double busyServers(State state, int queue, int asked) {
        List<Customer> line = state.queues().get(queue);
        double busy = state.blocked(queue, asked);
        for (Customer customer : line) {
            if (!customer.waits() && customer.isOf(asked)) {
                busy += Clocks.effort(model.queue(queue), line, customer);
            }
        }
        return busy;
    }

    private double flow(Flow flow, int place, int asked) {
        return IntStream.range(0, model.network().classes().size())
                .filter(kind -> place == Ledger.NETWORK
                        ? model.counts(asked, kind)
                        : asked == CustomerNetwork.ANY_CLASS || asked == kind)
                .mapToDouble(kind -> flows.of(flow, place, kind))
                .sum();
    }

    private double mean(ToDoubleFunction<State> function) {
        double sum = 0;
        for (int state = 0; state < law.length; state++) {
            sum += law[state] * function.applyAsDouble(states.get(state));
        }
        return sum;
    }

    private static double ratio(double numerator, double denominator) {
        return denominator == 0 ? Double.NaN : numerator / denominator;
    }
}
