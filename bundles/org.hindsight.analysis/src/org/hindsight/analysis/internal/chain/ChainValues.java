package org.hindsight.analysis.internal.chain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.chain.rules.Journal;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** The measures of a network under the stationary law of its chain. */
final class ChainValues implements ExactValues {
    private final CustomerNetwork network;
    private final Means means;
    private final String method;
    private final ChainFacts facts;
    private final TimedMeasures timed;

    /** By position, the user's measures whose values are withheld, and why. */
    private final Map<Integer, String> withheld = new HashMap<>();

    private final Map<Integer, Double> own = new HashMap<>();

    ChainValues(CustomerNetwork network, Means means, String method, ChainFacts facts) {
        this.network = network;
        this.means = means;
        this.method = method;
        this.facts = facts;
        timed = new TimedMeasures(network, means);
    }

    Means means() {
        return means;
    }

    long states() {
        return facts.states();
    }

    void withhold(int position, String why) {
        withheld.put(position, why);
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String reason() {
        return "The model is a Markov chain, and its balance equations were solved."
                + (facts.cuts().isEmpty()
                        ? ""
                        : " What has no limit was cut off so far out that the last move of the cuts changed no measure by a billionth of its value.");
    }

    @Override
    public Optional<ChainFacts> chain() {
        return Optional.of(facts);
    }

    @Override
    public Optional<String> whyMissing(Measure measure) {
        if (!(measure instanceof Measure.OfReward reward)) {
            return Optional.empty();
        }
        return Optional.ofNullable(withheld.get(reward.position()))
                .or(() -> network.measures().get(reward.position()).timed().flatMap(timed::whyMissing));
    }

    @Override
    public double[] distribution(int queue) {
        double[] shares = means.lengths(queue).toArray();
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, length -> shares[length] / total);
        return shares;
    }

    @Override
    public Interval value(Measure measure) {
        boolean isWithheld = measure instanceof Measure.OfReward && withheld.containsKey(measure.place());
        return isWithheld ? Interval.UNDEFINED : Interval.exactly(withinCuts(measure));
    }

    /** The value in this chain, even if it is withheld; NaN if there is none. */
    double withinCuts(Measure measure) {
        double value;
        if (measure instanceof Measure.BuiltIn builtIn) {
            value = measure.customerFormula()
                    .valueOf(quantity -> mean(quantity, measure.place(), builtIn.customerClass()));
        } else {
            value = own.computeIfAbsent(measure.place(), this::ownValue);
        }
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private double ownValue(int position) {
        MeasureSpec measure = network.measures().get(position);
        if (measure instanceof MeasureSpec.TimeAverage) {
            return means.average(position);
        }
        return measure.timed().filter(time -> timed.whyMissing(time).isEmpty()).isPresent()
                ? timed.valueOf(measure)
                : Double.NaN;
    }

    private double mean(Quantity quantity, int place, int asked) {
        return switch (quantity) {
            case LENGTH, WAITING, CUSTOMERS -> sum(asked, each -> means.level(quantity, place, each));
            case BUSY, BLOCKED -> shareOfServers(place, sum(asked, each -> means.level(quantity, place, each)));
            case FULL -> shareAt(place, network.queues().get(place).capacity());
            case EMPTY ->
                asked == Measure.ALL_CLASSES ? shareAt(place, 0) : Math.min(1, means.level(quantity, place, asked));
            case DEPARTURES -> flow(Journal.Happening.ADMITTED, place, asked);
            case DELAYED -> flow(Journal.Happening.DELAYED, place, asked);
            case REFUSED -> flow(Journal.Happening.REFUSED, place, asked);
            case ARRIVALS ->
                flow(Journal.Happening.ADMITTED, place, asked) + flow(Journal.Happening.REFUSED, place, asked);
            case ABANDONED -> flow(Journal.Happening.ABANDONED, place, asked);
            case COMPLETED -> flow(Journal.Happening.COMPLETED, place, asked);
            case SERVED -> inNetwork(asked, each -> means.flow(Journal.Happening.SERVED, 0, each));
            case LOST -> inNetwork(asked, each -> means.flow(Journal.Happening.LOST, 0, each));
            case ENTERED ->
                means.flow(Journal.Happening.SPLIT, 0, 0) > 0
                        ? Double.NaN
                        : inNetwork(asked, each -> means.flow(Journal.Happening.ENTERED, 0, each));
            case UNDER_WAY -> inNetwork(asked, each -> means.level(quantity, 0, each));
            case REWARD -> means.average(place);
        };
    }

    private double shareOfServers(int queue, double held) {
        int servers = network.queues().get(queue).servers();
        return servers == CustomerNetwork.UNLIMITED ? Double.NaN : Math.min(1, held / servers);
    }

    private double shareAt(int queue, int length) {
        return length == CustomerNetwork.UNLIMITED
                ? 0
                : Math.min(1, means.lengths(queue).sum(length, length + 1));
    }

    private double flow(Journal.Happening happening, int queue, int asked) {
        return sum(asked, each -> means.flow(happening, queue, each));
    }

    private double inNetwork(int asked, IntToDoubleFunction ofClass) {
        return sum(asked, each -> each == asked || network.countsInTotal(each) ? ofClass.applyAsDouble(each) : 0);
    }

    private double sum(int asked, IntToDoubleFunction ofClass) {
        return asked == Measure.ALL_CLASSES
                ? IntStream.range(0, network.classes().size())
                        .mapToDouble(ofClass)
                        .sum()
                : ofClass.applyAsDouble(asked);
    }

    /** @throws UnsuitableModelException if a queue ends up with customers who never leave it */
    void requireNoDeadlock() {
        List<String> stuck = IntStream.range(0, network.queues().size())
                .filter(queue -> mean(Quantity.LENGTH, queue, Measure.ALL_CLASSES) > 0.5
                        && mean(Quantity.DEPARTURES, queue, Measure.ALL_CLASSES) == 0)
                .mapToObj(queue -> network.queues().get(queue).name())
                .limit(5)
                .toList();
        if (!stuck.isEmpty()) {
            throw new UnsuitableModelException(
                    "there is no steady state: the network ends in a deadlock, with customers in '"
                            + String.join("', '", stuck) + "' who never leave",
                    "let one of their routes lose, give one of these queues more room, or keep its rate above 0");
        }
    }
}
