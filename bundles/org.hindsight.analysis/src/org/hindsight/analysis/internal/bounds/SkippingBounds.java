package org.hindsight.analysis.internal.bounds;

import java.util.List;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.analysis.bounds.BoundFormula.Status;

/** The active events that a tandem of two equal queues needs to couple, at any load (Varloot, Bušić and Bouillard). */
public final class SkippingBounds implements BoundCalculator {
    private static final BoundFormula TANDEM = BoundFormula.of(
            "skipping-tandem",
            Quantity.ACTIVE_EVENTS,
            Side.UPPER,
            Status.PROVEN,
            "two single servers of equal rate and capacity in tandem, with losses",
            Formulas.VARLOOT);
    private static final double ROUNDING = 1e-14;

    @Override
    public List<Bound> bounds(BoundContext context) {
        return Formulas.attempt(() -> List.of(tandem(new Traffic(context.network()))), TANDEM);
    }

    private static Bound tandem(Traffic traffic) throws UnmetAssumption {
        int[] queues = traffic.queues();
        if (queues.length != 2) {
            throw new UnmetAssumption("needs two queues that can hold customers, but the network has " + queues.length);
        }
        new RouteGraph(traffic.requireSingleServers().requireBernoulliRoutes().requireLosses()).requireAcyclic();
        boolean inOrder = traffic.linksOut(queues[1]).isEmpty();
        int first = queues[inOrder ? 0 : 1];
        int second = queues[inOrder ? 1 : 0];
        if (traffic.linksOut(first).isEmpty() || traffic.leaving(first) > 0) {
            throw new UnmetAssumption("needs a tandem, but " + traffic.name(first)
                    + " does not send all its customers to " + traffic.name(second));
        }
        if (traffic.external(second) > 0) {
            throw new UnmetAssumption("needs a tandem, but " + traffic.name(second) + " has arrivals from outside");
        }
        String differ = ", but " + traffic.name(second) + " differs from " + traffic.name(first);
        if (Math.abs(traffic.outflow(second) / traffic.outflow(first) - 1) > ROUNDING) {
            throw new UnmetAssumption("needs equal rates" + differ);
        }
        if (traffic.capacity(first) != traffic.capacity(second)) {
            throw new UnmetAssumption("needs equal capacities" + differ);
        }
        double capacity = traffic.capacity(first);
        return TANDEM.value(4 * capacity + 3 * capacity * capacity);
    }
}
