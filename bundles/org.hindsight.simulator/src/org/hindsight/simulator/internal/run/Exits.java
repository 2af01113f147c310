package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import java.util.List;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.clock.Surprise;
import org.hindsight.simulator.internal.meter.Grids;
import org.hindsight.simulator.internal.network.RouteSpec;

/** The routes that one class has out of one source, queue or join, and the draw among them. */
final class Exits {
    /** Probabilities that are meant to add up to 1 may exceed it by rounding. */
    private static final double ROUNDING = 1e-9;

    private static final int POINT_BITS = 62;

    private static final int MOST_SURPRISES = 4;

    private final Shared shared;
    private final Draws draws;
    private final String owner;
    private final Draws.Site site;

    /** Those of every class at this place. */
    private final Exits[] byClass;

    private final int customerClass;

    /** Whether there are at most two routes, with constant probabilities. The four fields below then hold all there is. */
    private final boolean isPlain;

    private final Route first;
    private final Route second;
    private final long firstEnd;
    private final long secondEnd;

    /** The routes, and then null for leaving. */
    private final Route[] ways;

    /** The routes' probabilities, each added to those before; null where they depend on the lengths. */
    private final double[] cumulative;

    /** For the first few ways, of which the last is left out if they are all; null unless the run keeps them. */
    private final Surprise[] surprises;

    private Exits(Shared shared, String owner, Draws.Site site, Exits[] byClass, int customerClass, List<Route> all) {
        this.shared = shared;
        draws = shared.draws;
        this.owner = owner;
        this.site = site;
        this.byClass = byClass;
        this.customerClass = customerClass;
        int count = 0;
        boolean constant = true;
        Route[] own = new Route[all.size() + 1];
        for (Route route : all) {
            if (route.spec.isFor(customerClass)) {
                own[count++] = route;
                constant &= route.spec.probability().isConstant()
                        && route.spec.details().byOwnClass().isEmpty();
            }
        }
        ways = count == all.size() ? own : Arrays.copyOf(own, count + 1);
        cumulative = constant ? addUp() : null;
        first = ways[0];
        second = ways[Math.min(1, count)];
        isPlain = constant && count <= 2;
        firstEnd = isPlain && count > 0 ? pointsBelow(cumulative[0]) : 0;
        secondEnd = isPlain && count > 1 ? pointsBelow(cumulative[1]) : 0;
        Surprise[] made = draws.newSurprises(
                !constant || count == 0 ? 0 : Math.min(MOST_SURPRISES, cumulative[count - 1] == 1 ? count - 1 : count));
        surprises = made.length == 0 ? null : made;
    }

    private static long pointsBelow(double probability) {
        return (long) Math.ceil(Math.scalb(probability, POINT_BITS));
    }

    /** Those of the first class, which lead to the others'. */
    static Exits of(Shared shared, String owner, List<Route> all) {
        Draws.Site site = shared.draws.newSite();
        Exits[] byClass = new Exits[shared.network.classes().size()];
        Arrays.setAll(byClass, customerClass -> new Exits(shared, owner, site, byClass, customerClass, all));
        return byClass[0];
    }

    /** Null if the customer takes no route. */
    Route draw(int someClass) {
        Exits own = someClass == customerClass ? this : byClass[someClass];
        Route drawn = own.isPlain ? own.drawPlainly() : own.draw();
        if (own.surprises != null) {
            own.note(drawn);
        }
        return drawn;
    }

    private void note(Route drawn) {
        for (int way = 0; way < surprises.length; way++) {
            surprises[way].drew(drawn == ways[way], cumulative[way] - (way == 0 ? 0 : cumulative[way - 1]));
        }
    }

    private Route drawPlainly() {
        long point = draws.bitsAt(site) >>> Long.SIZE - POINT_BITS;
        return point < firstEnd ? first : point < secondEnd ? second : null;
    }

    private Route draw() {
        double[] ends = cumulative == null ? addUp() : cumulative;
        return ways[Grids.below(ends, Math.nextUp(RandomStream.uniform(draws.bitsAt(site))))];
    }

    private double[] addUp() {
        double[] ends = new double[ways.length - 1];
        double sum = 0;
        for (int way = 0; way < ends.length; way++) {
            double value = ways[way].probability(customerClass);
            sum += value;
            if (!(value >= -ROUNDING && sum <= 1 + ROUNDING)) {
                throw impossible(value >= 0 ? "add up to " + sum : "include " + value);
            }

            ends[way] = way == ends.length - 1 && RouteSpec.isWhole(sum) ? 1 : sum;
        }
        return ends;
    }

    private UnsuitableModelException impossible(String how) {
        List<Integer> read = Arrays.stream(ways, 0, ways.length - 1)
                .flatMap(way -> way.spec.probability().queues().stream())
                .distinct()
                .toList();
        return new UnsuitableModelException(
                "the probabilities of the routes of '" + owner + "'" + shared.atLengths(read) + " " + how,
                "keep each between 0 and 1, and their sum at most 1, with min, max or if");
    }
}
