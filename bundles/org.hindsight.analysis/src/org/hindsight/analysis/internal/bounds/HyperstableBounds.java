package org.hindsight.analysis.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.analysis.bounds.BoundFormula.Status;
import org.hindsight.analysis.internal.bounds.Equations.Term;
import org.hindsight.analysis.internal.bounds.Traffic.Link;

/**
 * The coupling time of hyper-stable networks (Anselmi and Gaujal, theorems 2 and 3). Both published proofs have gaps
 * that mending the formulas does not close. So a value is marked corrected only where a guaranteed bound in the context
 * is no larger, and else conjectured: run {@link ExtraCustomerBounds} first.
 */
public final class HyperstableBounds implements BoundCalculator {
    static final String ASSUMPTIONS =
            "single servers faster than all their feeders together, routes with one destination";

    private static final String BACKED = "; guaranteed where a proven bound is no larger";
    private static final BoundFormula LOSSES = Formulas.couplingTime(
            "hyperstable", Status.CORRECTED, ASSUMPTIONS + " and losses" + BACKED, Formulas.ANSELMI + "theorem 2");
    private static final BoundFormula BLOCKING = Formulas.couplingTime(
            "hyperstable-blocking",
            Status.CORRECTED,
            ASSUMPTIONS + " and blocking" + BACKED,
            Formulas.ANSELMI + "theorem 3");

    @Override
    public List<Bound> bounds(BoundContext context) {
        return Stream.of(
                        Formulas.attempt(() -> List.of(withLosses(context)), LOSSES),
                        Formulas.attempt(() -> List.of(withBlocking(context)), BLOCKING))
                .flatMap(List::stream)
                .toList();
    }

    static void requireHyperstable(Traffic traffic) throws UnmetAssumption {
        traffic.requireSingleServers()
                .requireBernoulliRoutes()
                .requireLoadsBelowOne(traffic::inflow, "queues that stay stable with all their feeders busy");
    }

    private static Bound withLosses(BoundContext context) throws UnmetAssumption {
        Traffic traffic = new Traffic(context.network());
        requireHyperstable(traffic.requireLosses());
        double[] lengths = traffic.perQueue(queue -> traffic.inflow(queue) / slack(traffic, queue));
        return bound(
                LOSSES,
                context,
                traffic,
                1 + greatest(lengths) + Arrays.stream(lengths).sum());
    }

    private static Bound withBlocking(BoundContext context) throws UnmetAssumption {
        Traffic traffic = new Traffic(context.network());
        requireHyperstable(traffic);
        if (traffic.firstBlockingLink().isEmpty()) {
            throw new UnmetAssumption("needs blocking, but no route between queues blocks");
        }
        return bound(BLOCKING, context, traffic, greatest(traffic.perQueue(traffic::capacity)));
    }

    /** M c ΣC times the given bound on a queue's length. */
    private static Bound bound(BoundFormula formula, BoundContext context, Traffic traffic, double length)
            throws UnmetAssumption {
        double[] visits = new Equations(traffic)
                .solve(
                        traffic.perQueue(queue -> 1),
                        queue -> jumps(traffic, queue),
                        "a jump matrix of spectral radius below 1");
        double slowest = greatest(traffic.perQueue(queue -> traffic.eventRate() / slack(traffic, queue)));
        double perPlace = traffic.queues().length * (1 + greatest(visits)) * slowest * length;
        double[] terms = traffic.perQueue(queue -> perPlace * traffic.capacity(queue));
        double value = Arrays.stream(terms).sum();
        boolean backed = context.best(Quantity.COUPLING_TIME, Side.UPPER)
                .filter(proven -> proven.value().getAsDouble() <= value)
                .isPresent();
        return Formulas.sum(backed ? formula : formula.withStatus(Status.CONJECTURED), terms);
    }

    /** Equation 62: the extra customer moves on with a service, or back along a route that blocks. */
    private static List<Term> jumps(Traffic traffic, int queue) {
        Map<Integer, Double> chances = new TreeMap<>();
        traffic.linksOut(queue)
                .forEach(link -> chances.merge(link.to(), link.rate() / traffic.outflow(queue), Double::sum));
        traffic.linksIn(queue).stream()
                .filter(Link::blocks)
                .collect(Collectors.groupingBy(Link::from, Collectors.summingDouble(Link::rate)))
                .forEach((feeder, rate) -> chances.merge(feeder, rate / traffic.inflow(queue), Math::max));
        return chances.entrySet().stream()
                .map(chance -> new Term(chance.getKey(), chance.getValue()))
                .toList();
    }

    private static double slack(Traffic traffic, int queue) {
        return traffic.outflow(queue) - traffic.inflow(queue);
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).max().orElse(0);
    }
}
