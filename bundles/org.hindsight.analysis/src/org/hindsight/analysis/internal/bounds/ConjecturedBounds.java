package org.hindsight.analysis.internal.bounds;

import java.util.Arrays;
import java.util.List;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Status;

/**
 * The one-queue bounds summed over a network of any load, with cycles or blocking (Dopper, Gaujal and Vincent, section
 * 5.3.1). These are estimates: some networks take longer.
 */
public final class ConjecturedBounds implements BoundCalculator {
    private static final BoundFormula LEAST = conjecture("conjectured", "each queue's least form");
    private static final BoundFormula LIGHT = conjecture("conjectured-light", "the acyclic formula at any load");
    private static final BoundFormula HEAVY =
            conjecture("conjectured-heavy", "the heavy-traffic form at overloaded queues");
    private static final BoundFormula CRITICAL = conjecture("conjectured-critical", "the critical form at every queue");

    private static BoundFormula conjecture(String id, String form) {
        return Formulas.couplingTime(
                id,
                Status.CONJECTURED,
                "single servers and routes with one destination; " + form + ", with no guarantee",
                Formulas.DOPPER + "section 5.3.1");
    }

    @Override
    public List<Bound> bounds(BoundContext context) {
        return Formulas.attempt(() -> bounds(new Traffic(context.network())), LEAST, LIGHT, HEAVY, CRITICAL);
    }

    private static List<Bound> bounds(Traffic traffic) throws UnmetAssumption {
        IsolatedQueues alone = new IsolatedQueues(traffic, JacksonFlows.of(traffic.requireSingleServers()));
        return List.of(
                Formulas.sum(
                        LEAST, traffic.perQueue(queue -> Math.min(alone.lightOrHeavy(queue), alone.critical(queue)))),
                Formulas.sum(LIGHT, traffic.perQueue(alone::light)),
                Arrays.stream(traffic.queues()).anyMatch(alone::isOverloaded)
                        ? Formulas.sum(HEAVY, traffic.perQueue(alone::lightOrHeavy))
                        : HEAVY.notApplicable("needs an overloaded queue, but no load is above 1"),
                Formulas.sum(CRITICAL, traffic.perQueue(alone::critical)));
    }
}
