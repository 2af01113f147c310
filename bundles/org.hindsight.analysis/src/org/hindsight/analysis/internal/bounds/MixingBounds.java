package org.hindsight.analysis.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.analysis.bounds.BoundFormula.Status;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.network.CustomEvent;

/**
 * The mixing time from above (Anselmi and Gaujal, proposition 5) and from below (Varloot, Bušić and Bouillard). The
 * upper bound draws on the context's coupling times, so this calculator runs after all that give one.
 */
public final class MixingBounds implements BoundCalculator {
    private static final BoundFormula UPPER = BoundFormula.of(
            "mixing-upper",
            Quantity.MIXING_TIME,
            Side.UPPER,
            Status.PROVEN,
            "monotone events and a guaranteed bound on the coupling time",
            Formulas.ANSELMI + "proposition 5");
    private static final BoundFormula LOWER = BoundFormula.of(
            "mixing-lower",
            Quantity.MIXING_TIME,
            Side.LOWER,
            Status.PROVEN,
            "arrivals and services only, and epsilon below 1/2",
            Formulas.VARLOOT);

    @Override
    public List<Bound> bounds(BoundContext context) {
        return Stream.of(
                        Formulas.attempt(() -> List.of(upper(context)), UPPER),
                        Formulas.attempt(
                                () -> List.of(lower(new Traffic(context.network()), context.epsilon())), LOWER))
                .flatMap(List::stream)
                .toList();
    }

    private static Bound upper(BoundContext context) throws UnmetAssumption {
        for (CustomEvent event : context.network().events()) {
            if (!(event.transition() instanceof MonotoneTransition)) {
                throw new UnmetAssumption(
                        "needs monotone events, but " + Traffic.describe(context.network(), event) + " is not");
            }
        }
        Bound coupling = context.best(Quantity.COUPLING_TIME, Side.UPPER)
                .orElseThrow(
                        () -> new UnmetAssumption("needs a guaranteed bound on the coupling time, but none applies"));
        int halvings = 1;
        while (Math.scalb(1.0, -halvings) > context.epsilon()) {
            halvings++;
        }
        double factor = 4.0 * halvings;
        return UPPER.withStatus(coupling.formula().status() == Status.CORRECTED ? Status.CORRECTED : Status.PROVEN)
                .value(factor * coupling.value().getAsDouble())
                .withShares(coupling.shares().stream()
                        .mapToDouble(share -> factor * share)
                        .toArray());
    }

    private static Bound lower(Traffic traffic, double epsilon) throws UnmetAssumption {
        if (epsilon >= 0.5) {
            throw new UnmetAssumption("needs an epsilon below 1/2");
        }
        double[] fastest = traffic.perQueue(queue -> Math.max(traffic.inflow(queue), traffic.outflow(queue)));
        for (int queue : traffic.queues()) {
            if (fastest[queue] == 0) {
                throw new UnmetAssumption("needs a single steady state, but " + traffic.name(queue) + " never changes");
            }
        }
        double[] terms = traffic.perQueue(
                queue -> (1 - 2 * epsilon) / 4 * traffic.capacity(queue) * (traffic.eventRate() / fastest[queue]));
        return LOWER.value(Arrays.stream(terms).max().orElse(0)).withShares(terms);
    }
}
