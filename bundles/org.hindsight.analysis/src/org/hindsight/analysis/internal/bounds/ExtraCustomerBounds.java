package org.hindsight.analysis.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Status;
import org.hindsight.analysis.internal.bounds.Equations.Term;
import org.hindsight.analysis.internal.bounds.Traffic.Link;

/**
 * Coupling times from the fate of the customers that the upper trajectory has and the lower lacks. The idea is Anselmi
 * and Gaujal's; the formulas and their proofs are in docs/bounds.md.
 */
public final class ExtraCustomerBounds implements BoundCalculator {
    private static final String SOURCE = "Hindsight's manual, after Anselmi and Gaujal 2014";
    private static final BoundFormula DRIFT = Formulas.couplingTime(
            "hyperstable-drift", Status.PROVEN, HyperstableBounds.ASSUMPTIONS + " and losses", SOURCE);
    private static final BoundFormula PATH = Formulas.couplingTime(
            "path-coupling",
            Status.PROVEN,
            "single servers, routes with one destination, and at each queue a way out that never blocks",
            SOURCE);

    /** The share of the coupling time that may be put down to queues above their thresholds. */
    private static final double EXCESS = 0.25;

    @Override
    public List<Bound> bounds(BoundContext context) {
        return Stream.of(
                        Formulas.attempt(() -> List.of(drift(new Traffic(context.network()))), DRIFT),
                        Formulas.attempt(() -> List.of(path(new Traffic(context.network()))), PATH))
                .flatMap(List::stream)
                .toList();
    }

    private static Bound drift(Traffic traffic) throws UnmetAssumption {
        HyperstableBounds.requireHyperstable(traffic.requireLosses());
        IntFunction<List<Term>> feeders = queue -> traffic.linksIn(queue).stream()
                .map(link -> new Term(link.from(), link.rate() / traffic.outflow(link.from())))
                .toList();
        double[] firstMoves = traffic.perQueue(queue -> feeders.apply(queue).stream()
                .mapToDouble(term -> term.weight() * traffic.capacity(term.queue()))
                .sum());
        double[] entries = new Equations(traffic).solve(firstMoves, feeders, "a finite number of visits");
        double allowed = EXCESS / traffic.queues().length;
        double[] thresholds = traffic.perQueue(queue -> threshold(traffic, queue, allowed));
        double excess = Arrays.stream(traffic.perQueue(queue -> excess(traffic, queue, thresholds[queue])))
                .sum();
        return Formulas.sum(
                DRIFT,
                traffic.perQueue(queue -> traffic.eventRate()
                        / (traffic.outflow(queue) - traffic.inflow(queue))
                        * (traffic.capacity(queue) + thresholds[queue] * entries[queue])
                        / (1 - excess)));
    }

    /** The least length from 1 on whose excess is allowed. */
    private static double threshold(Traffic traffic, int queue, double allowed) {
        double atOne = excess(traffic, queue, 1);
        if (atOne <= allowed) {
            return 1;
        }
        double load = traffic.inflow(queue) / traffic.outflow(queue);
        return Math.min(traffic.capacity(queue), 1 + Math.ceil(Math.log(allowed / atOne) / Math.log(load)));
    }

    private static double excess(Traffic traffic, int queue, double threshold) {
        if (threshold >= traffic.capacity(queue)) {
            return 0;
        }
        double fed = traffic.linksIn(queue).stream().mapToDouble(Link::rate).sum() / traffic.outflow(queue);
        double load = traffic.inflow(queue) / traffic.outflow(queue);
        return fed * Math.pow(load, threshold) / ((1 - load) * (1 - load));
    }

    private static Bound path(Traffic traffic) throws UnmetAssumption {
        traffic.requireSingleServers().requireBernoulliRoutes();
        for (int queue : traffic.queues()) {
            if (traffic.sureOutflow(queue) == 0) {
                throw new UnmetAssumption(
                        "needs a way out of each queue that never blocks, but " + traffic.name(queue) + " has none");
            }
        }
        double[] stays = traffic.perQueue(queue ->
                PassageTimes.timeToEmpty(traffic.inflow(queue), traffic.sureOutflow(queue), traffic.capacity(queue)));
        double[] lives = new Equations(traffic)
                .iterate(
                        (queue, life) ->
                                stays[queue] + Math.max(onward(traffic, queue, life), back(traffic, queue, life)),
                        "an extra customer to vanish within 1e308 time units");
        return Formulas.sum(
                PATH, traffic.perQueue(queue -> traffic.eventRate() * traffic.capacity(queue) * lives[queue]));
    }

    /** The life left to an extra customer that is served. */
    private static double onward(Traffic traffic, int queue, double[] life) {
        double weighted = 0;
        for (Link link : traffic.linksOut(queue)) {
            weighted += link.blocks() ? 0 : link.rate() * life[link.to()];
        }
        return worstMean(weighted, traffic.sureOutflow(queue), traffic.linksOut(queue), link -> life[link.to()]);
    }

    /** The life left to an extra customer that fills its queue when another arrives: it reappears at a blocked feeder. */
    private static double back(Traffic traffic, int queue, double[] life) {
        return worstMean(0, traffic.external(queue), traffic.linksIn(queue), link -> life[link.from()]);
    }

    /** The greatest mean life over the sure events and any subset of the blocking links, which the state may disable. */
    private static double worstMean(
            double sureWeighted, double sureRate, List<Link> links, ToDoubleFunction<Link> life) {
        double mean = sureRate == 0 ? 0 : sureWeighted / sureRate;
        while (true) {
            double weighted = sureWeighted;
            double rate = sureRate;
            for (Link link : links) {
                if (link.blocks() && life.applyAsDouble(link) > mean) {
                    weighted += link.rate() * life.applyAsDouble(link);
                    rate += link.rate();
                }
            }
            if (!(weighted / rate > mean)) {
                return mean;
            }
            mean = weighted / rate;
        }
    }
}
