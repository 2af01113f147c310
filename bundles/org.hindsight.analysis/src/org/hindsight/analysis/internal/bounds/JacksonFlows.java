package org.hindsight.analysis.internal.bounds;

import org.hindsight.experiment.internal.flow.TrafficEquations;

/**
 * The arrival rates of the Jackson network with the same routes and unlimited buffers. Proofs rest on them, so unlike
 * the nominal flows that guide a user they are never below the true rates, and are refused for routes that choose.
 */
final class JacksonFlows {
    /** Stands in for a flow that underflowed, which must not pass for no flow at all. */
    private static final double LEAST = 1e-300;

    private JacksonFlows() {}

    /** The arrival rate ℓ of each queue, where an overloaded queue passes on only what it can serve. */
    static double[] of(Traffic traffic) throws UnmetAssumption {
        RouteGraph graph = new RouteGraph(traffic.requireBernoulliRoutes());
        graph.requireOpen();
        TrafficEquations equations = new TrafficEquations(traffic.size());
        for (int queue : traffic.queues()) {
            equations.addArrivals(queue, traffic.external(queue));
            equations.limitOutflow(queue, traffic.outflow(queue));
            for (Traffic.Link link : traffic.linksOut(queue)) {
                equations.addRoute(queue, link.to(), link.rate() / traffic.outflow(queue));
            }
        }
        double[] flows = new Equations(traffic).solve(equations, "the flows between queues");
        graph.visited().stream().forEach(queue -> flows[queue] = Math.max(flows[queue], LEAST));
        return flows;
    }

    static double[] ofStable(Traffic traffic) throws UnmetAssumption {
        double[] flows = of(traffic);
        traffic.requireLoadsBelowOne(queue -> flows[queue], "stable queues");
        return flows;
    }
}
