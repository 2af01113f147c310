package org.hindsight.analysis.internal.closedform;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * Routes that are plain probabilities, for one class.
 *
 * @param leaving the probability that is left over
 */
public record Ways(List<Way> onward, double leaving) {
    /** Probabilities that are meant to add up to 1 may miss it by rounding. */
    private static final double ROUNDING = 1e-14;

    /** @param overflows whether another queue is tried if this one is full */
    public record Way(int queue, int customerClass, double probability, boolean overflows) {}

    /** @throws Obstacle if the way that a customer takes depends on more than chance and room */
    public static Ways of(String owner, List<RouteSpec> routes, int customerClass) {
        List<Way> onward = new ArrayList<>();
        double taken = 0;
        for (RouteSpec route : routes) {
            if (!route.isFor(customerClass)) {
                continue;
            }
            if (!route.probability().isConstant()) {
                throw new Obstacle("a probability of '" + owner + "' depends on lengths");
            }
            double probability = route.probability().value();
            if (probability > 0) {
                List<RouteSpec.Destination> drawn = drawnFrom(owner, route);
                for (RouteSpec.Destination destination : drawn) {
                    if (destination.isJoin()) {
                        throw new Obstacle("a route of '" + owner + "' leads to a join");
                    }
                    onward.add(new Way(
                            destination.position(),
                            route.classAfter(customerClass),
                            probability / drawn.size(),
                            drawn.size() < route.destinations().size()));
                }
                taken += probability;
            }
        }
        return new Ways(onward, taken > 1 - ROUNDING ? 0 : 1 - taken);
    }

    private static List<RouteSpec.Destination> drawnFrom(String owner, RouteSpec route) {
        if (route.choice() == RouteSpec.Choice.ALL) {
            throw new Obstacle("a route of '" + owner + "' forks");
        }
        if (route.choice() == RouteSpec.Choice.RANDOM || route.destinations().size() == 1) {
            return route.destinations();
        }
        if (route.choice() == RouteSpec.Choice.FIRST) {
            return route.destinations().subList(0, 1);
        }
        String rule = route.choice() == RouteSpec.Choice.ROUND_ROBIN ? "in turn" : "by their lengths";
        throw new Obstacle("a route of '" + owner + "' chooses among queues " + rule);
    }

    /**
     * The rate of a source's arrivals.
     *
     * @throws Obstacle unless they are a Poisson stream
     */
    public static double poissonRate(SourceSpec source) {
        String name = "source '" + source.name() + "'";
        if (source.arrivals() instanceof SourceSpec.Poisson poisson) {
            if (!poisson.rate().isConstant()) {
                throw new Obstacle("the rate of " + name + " depends on lengths");
            }
            return poisson.rate().value();
        }
        if (source.arrivals() instanceof SourceSpec.Renewal renewal) {
            if (!renewal.interval().isExponential()) {
                throw new Obstacle("the intervals of " + name + " are not exponential");
            }
            return 1 / renewal.interval().mean();
        }
        throw new Obstacle(name + " is unlimited");
    }

    /** @throws Obstacle if lengths change in other ways than by routes */
    public static void requireNoEvents(CustomerNetwork network) {
        if (!network.events().isEmpty()) {
            throw new Obstacle("the model has events");
        }
    }
}
