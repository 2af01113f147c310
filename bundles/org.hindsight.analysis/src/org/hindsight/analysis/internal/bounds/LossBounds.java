package org.hindsight.analysis.internal.bounds;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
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

/**
 * The probability that a queue is full (Castel-Taleb and Pekergin, equations 21 to 25), extended to rates that grow
 * with the length and, but for {@code strong-2}, to every kind of route; and one bound of our own. docs/bounds.md has the arguments.
 */
public final class LossBounds implements BoundCalculator {
    private static final String ANY_NETWORK = "arrivals and services only";
    private static final BoundFormula WEAK = formula("weak", ANY_NETWORK, "equation 21");
    private static final BoundFormula STRONG_1 = formula("strong-1", ANY_NETWORK, "equation 22");
    private static final BoundFormula STRONG_2 =
            formula("strong-2", "stable and open, with routes with one destination and losses", "equations 23 to 25");

    private static final BoundFormula FEED_FORWARD = BoundFormula.of(
            "feed-forward",
            Quantity.FULL_PROBABILITY,
            Side.UPPER,
            Status.PROVEN,
            "open, with routes with one destination and losses; the queue lies on no cycle",
            "Hindsight, from Burke's theorem");

    private static BoundFormula formula(String id, String assumptions, String place) {
        return BoundFormula.of(
                id,
                Quantity.FULL_PROBABILITY,
                Side.UPPER,
                Status.PROVEN,
                assumptions,
                "Castel-Taleb and Pekergin, " + place);
    }

    /** Whether the bound takes every feeder to work at its peak. */
    static boolean needsPeakRates(BoundFormula formula) {
        return formula.id().equals(WEAK.id()) || formula.id().equals(STRONG_1.id());
    }

    @Override
    public List<Bound> bounds(BoundContext context) {
        QueueingNetwork network = context.network();
        return Stream.of(
                        byQueue(WEAK, network, Comparison.WEAK),
                        byQueue(STRONG_1, network, Comparison.EXITS_ONLY),
                        byQueue(STRONG_2, network, Comparison.UNLIMITED_BUFFERS),
                        byQueue(FEED_FORWARD, network, Comparison.FEED_FORWARD))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Bound> byQueue(BoundFormula formula, QueueingNetwork network, Comparison comparison) {
        IntFunction<Bound> bound;
        try {
            Traffic traffic = new Traffic(network);
            IntFunction<Optional<BirthDeath>> lone = comparison.on(traffic);
            bound = queue -> lone.apply(queue)
                    .map(chain -> formula.value(chain.full()))
                    .orElseGet(() -> formula.notApplicable("needs a queue that lies on no cycle"))
                    .forQueue(queue);
        } catch (UnmetAssumption unmet) {
            bound = formula.notApplicable(unmet.getMessage())::forQueue;
        }
        return IntStream.range(0, network.size()).mapToObj(bound).toList();
    }
}
