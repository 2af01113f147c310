package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import java.util.List;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.meter.Grids;
import org.hindsight.simulator.internal.network.LengthFunction;

/** The routes out of one source, queue or join, and the draw among them. */
final class Exits {
    /** Probabilities that are meant to add up to 1 may exceed it by rounding. */
    private static final double ROUNDING = 1e-9;

    private final Shared shared;
    private final String owner;
    private final Draws.Site site;
    private final Route[][] routes;

    /** For each class its routes' probabilities, each added to those before; null where they depend on the lengths. */
    private final double[][] cumulative;

    Exits(Shared shared, String owner, List<Route> all) {
        this.shared = shared;
        this.owner = owner;
        site = shared.draws.newSite();
        routes = new Route[shared.network.classes().size()][];
        cumulative = new double[routes.length][];
        for (int customerClass = 0; customerClass < routes.length; customerClass++) {
            int whose = customerClass;
            routes[whose] =
                    all.stream().filter(route -> route.spec.isFor(whose)).toArray(Route[]::new);
            if (Arrays.stream(routes[whose])
                    .allMatch(route -> route.spec.probability().isConstant())) {
                cumulative[whose] = addUp(routes[whose]);
            }
        }
    }

    /** Null if the customer takes no route. */
    Route draw(int customerClass) {
        Route[] ways = routes[customerClass];
        if (ways.length == 0) {
            return null;
        }
        double[] ends = cumulative[customerClass] == null ? addUp(ways) : cumulative[customerClass];
        if (ends[0] == 1) {
            return ways[0];
        }
        double point = shared.draws.at(site).nextDouble();
        int passed = Grids.below(ends, Math.nextUp(point));
        return passed < ways.length ? ways[passed] : null;
    }

    private double[] addUp(Route[] ways) {
        double[] ends = new double[ways.length];
        double sum = 0;
        for (int way = 0; way < ways.length; way++) {
            LengthFunction probability = ways[way].spec.probability();
            double value = probability.valueAt(shared.lengths);
            sum += value;
            if (!(value >= -ROUNDING && sum <= 1 + ROUNDING)) {
                throw impossible(ways, value >= 0 ? "add up to " + sum : "include " + value);
            }
            // Rounding must not leave a gap through which a closed customer could leave.
            ends[way] = way == ways.length - 1 && sum > 1 - 1e-14 ? 1 : sum;
        }
        return ends;
    }

    private UnsuitableModelException impossible(Route[] ways, String how) {
        List<Integer> read = Arrays.stream(ways)
                .flatMap(way -> way.spec.probability().queues().stream())
                .distinct()
                .toList();
        return new UnsuitableModelException(
                "the probabilities of the routes of '" + owner + "'" + shared.atLengths(read) + " " + how,
                "keep each between 0 and 1, and their sum at most 1, with min, max or if");
    }
}
