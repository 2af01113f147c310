package org.hindsight.analysis.internal.bounds;

import java.util.List;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Status;

/** The coupling time of a stable acyclic network with losses (Dopper, Gaujal and Vincent, theorem 19). */
public final class AcyclicBounds implements BoundCalculator {
    private static final String ASSUMPTIONS =
            "acyclic and stable, with single servers, routes with one destination and losses";
    private static final String SOURCE = Formulas.DOPPER + "theorem 19";
    private static final BoundFormula LINEAR = Formulas.couplingTime("acyclic", Status.PROVEN, ASSUMPTIONS, SOURCE);
    private static final BoundFormula QUADRATIC =
            Formulas.couplingTime("acyclic-quadratic", Status.PROVEN, ASSUMPTIONS, SOURCE);

    @Override
    public List<Bound> bounds(BoundContext context) {
        return Formulas.attempt(() -> bounds(new Traffic(context.network())), LINEAR, QUADRATIC);
    }

    private static List<Bound> bounds(Traffic traffic) throws UnmetAssumption {
        new RouteGraph(traffic.requireSingleServers().requireBernoulliRoutes().requireLosses()).requireAcyclic();
        IsolatedQueues alone = new IsolatedQueues(traffic, JacksonFlows.ofStable(traffic));
        return List.of(
                Formulas.sum(LINEAR, traffic.perQueue(alone::light)),
                Formulas.sum(QUADRATIC, traffic.perQueue(queue -> 2 * alone.critical(queue))));
    }
}
