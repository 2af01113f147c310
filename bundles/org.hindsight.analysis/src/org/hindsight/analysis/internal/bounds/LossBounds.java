package org.hindsight.analysis.internal.bounds;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.analysis.bounds.BoundFormula.Status;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Station;

/**
 * The probability that a queue is full (Castel-Taleb and Pekergin, equations 21 to 25), extended to rates that grow
 * with the length and, but for {@code strong-2}, to every kind of route. docs/bounds.md has the arguments.
 */
public final class LossBounds implements BoundCalculator {
    private static final String ANY_NETWORK = "arrivals and services only";
    private static final BoundFormula WEAK = formula("weak", ANY_NETWORK, "equation 21");
    private static final BoundFormula STRONG_1 = formula("strong-1", ANY_NETWORK, "equation 22");
    private static final BoundFormula STRONG_2 =
            formula("strong-2", "stable and open, with routes with one destination and losses", "equations 23 to 25");

    /** Smaller positive probabilities are rounded up to this, so that underflow never gives a false 0. */
    private static final double LEAST = 1e-300;

    private static final double NEGLIGIBLE = 1e-20;

    /** Checks a formula's assumptions and yields its value by queue. */
    private interface Comparison {
        IntToDoubleFunction on(Traffic traffic) throws UnmetAssumption;
    }

    private static BoundFormula formula(String id, String assumptions, String place) {
        return BoundFormula.of(
                id,
                Quantity.FULL_PROBABILITY,
                Side.UPPER,
                Status.PROVEN,
                assumptions,
                "Castel-Taleb and Pekergin, " + place);
    }

    @Override
    public List<Bound> bounds(BoundContext context) {
        return Stream.of(
                        byQueue(
                                WEAK,
                                context.network(),
                                traffic -> queue -> alone(traffic, queue, traffic.sureOutflow(queue))),
                        byQueue(
                                STRONG_1,
                                context.network(),
                                traffic -> queue -> alone(traffic, queue, exitRate(traffic.station(queue)))),
                        byQueue(STRONG_2, context.network(), LossBounds::jackson))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Bound> byQueue(BoundFormula formula, QueueingNetwork network, Comparison comparison) {
        IntFunction<Bound> bound;
        try {
            IntToDoubleFunction value = comparison.on(new Traffic(network));
            bound = queue -> formula.value(network.station(queue).capacity() == 0 ? 1 : value.applyAsDouble(queue))
                    .forQueue(queue);
        } catch (UnmetAssumption unmet) {
            bound = formula.notApplicable(unmet.getMessage())::forQueue;
        }
        return IntStream.range(0, network.size()).mapToObj(bound).toList();
    }

    private static double exitRate(Station station) {
        return station.peakRate() * station.exitProbability();
    }

    private static double alone(Traffic traffic, int queue, double departures) {
        return full(traffic.station(queue), traffic.inflow(queue), departures, 1);
    }

    private static IntToDoubleFunction jackson(Traffic traffic) throws UnmetAssumption {
        double[] flows = Flows.ofStable(traffic.requireLosses());
        return queue -> full(
                traffic.station(queue),
                flows[queue],
                traffic.outflow(queue),
                1 - flows[queue] / traffic.outflow(queue));
    }

    /**
     * The probability of the capacity or more in a birth-and-death chain.
     *
     * @param departures the rate down from the capacity; at lower lengths it shrinks as the station's rate does
     * @param atCapacity the share of that probability which lies at the capacity itself
     */
    private static double full(Station station, double arrivals, double departures, double atCapacity) {
        if (departures == 0) {
            return 1;
        }
        if (arrivals == 0) {
            return 0;
        }
        double peakRatio = departures / arrivals;
        int saturated = station.capacity() - station.saturationLength() + 1;
        // The weights of the lengths below the capacity, relative to its own. Leaving some out only raises the result.
        double below = peakRatio * Walk.geometricSum(peakRatio, saturated);
        double weight = Math.pow(peakRatio, saturated);
        for (int length = station.saturationLength() - 1; length > 0 && weight > NEGLIGIBLE * below; length--) {
            weight *= peakRatio * (station.rateAt(length) / station.peakRate());
            below += weight;
        }
        return Math.max(LEAST, 1 / (1 + atCapacity * below));
    }
}
