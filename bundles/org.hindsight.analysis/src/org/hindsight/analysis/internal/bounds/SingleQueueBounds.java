package org.hindsight.analysis.internal.bounds;

import java.util.List;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.analysis.bounds.BoundFormula.Status;

/** The coupling time of an M/M/1/C queue and its three bounds (Dopper, Gaujal and Vincent, section 4). */
public final class SingleQueueBounds implements BoundCalculator {
    private static final String ONE_QUEUE = "one queue with one server";
    private static final String SOURCE = Formulas.DOPPER + "proposition 15";
    private static final BoundFormula EXACT = BoundFormula.of(
            "single-queue",
            Quantity.COUPLING_TIME,
            Side.EXACT,
            Status.EXACT,
            ONE_QUEUE,
            Formulas.DOPPER + "lemma 12 and proposition 13");
    private static final BoundFormula CRITICAL = Formulas.couplingTime("critical", Status.PROVEN, ONE_QUEUE, SOURCE);
    private static final BoundFormula LIGHT =
            Formulas.couplingTime("light-traffic", Status.PROVEN, ONE_QUEUE + ", at a load below 1", SOURCE);
    private static final BoundFormula HEAVY =
            Formulas.couplingTime("heavy-traffic", Status.PROVEN, ONE_QUEUE + ", at a load above 1", SOURCE);

    @Override
    public List<Bound> bounds(BoundContext context) {
        return Formulas.attempt(() -> bounds(new Traffic(context.network())), EXACT, CRITICAL, LIGHT, HEAVY);
    }

    private static List<Bound> bounds(Traffic traffic) throws UnmetAssumption {
        int[] queues = traffic.queues();
        if (queues.length == 0) {
            return List.of(EXACT.value(0), CRITICAL.value(0), LIGHT.value(0), HEAVY.value(0));
        }
        if (queues.length > 1) {
            throw new UnmetAssumption("needs one queue, but " + traffic.name(queues[1]) + " is a second");
        }
        traffic.requireSingleServers();
        String name = traffic.name(queues[0]);
        int capacity = traffic.capacity(queues[0]);
        double up = traffic.inflow(queues[0]);
        double down = traffic.outflow(queues[0]);
        if (up + down == 0) {
            throw new UnmetAssumption("needs arrivals or departures, but " + name + " has neither");
        }
        double eventsPerStep = traffic.eventRate() / (up + down);
        return List.of(
                EXACT.value(eventsPerStep * PassageTimes.stepsToMeet(up, down, capacity)),
                CRITICAL.value(eventsPerStep * PassageTimes.criticalSteps(capacity)),
                up < down
                        ? LIGHT.value(traffic.eventRate() * PassageTimes.timeToEmpty(up, down, capacity))
                        : LIGHT.notApplicable("needs a load below 1, but that of " + name + " is at least 1"),
                up > down
                        ? HEAVY.value(traffic.eventRate() * PassageTimes.timeToEmpty(down, up, capacity))
                        : HEAVY.notApplicable("needs a load above 1, but that of " + name + " is at most 1"));
    }
}
