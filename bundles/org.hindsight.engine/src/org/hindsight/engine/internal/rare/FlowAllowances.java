package org.hindsight.engine.internal.rare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LossRoutes;
import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Rarity;

/** The allowances for the customers whom routes lose, and whom custom events lose or serve. */
final class FlowAllowances {
    private final Prospect prospect;
    private final Evidence evidence;
    private final BlindSpot blindSpot;
    private final Disturbances disturbances;
    private final EventTable table;

    FlowAllowances(Prospect prospect, Evidence evidence, BlindSpot blindSpot, Disturbances disturbances) {
        this.prospect = prospect;
        this.evidence = evidence;
        this.blindSpot = blindSpot;
        this.disturbances = disturbances;
        table = prospect.table();
    }

    /** For the losses by all custom events, and on the routes whose moves pass the test. */
    Allowance lost(Predicate<Event.Move> counts) {
        return lostOnRoutes(counts).plus(overCustomEvents(this::lostBy));
    }

    Allowance servedByEvents() {
        return overCustomEvents(this::servedBy);
    }

    /** A queue's own losses also show how often they were seen, which the routes' common count does not. */
    Allowance refusedAt(int queue) {
        Seen seen = evidence.of(Quantity.REFUSED.at(queue));
        LossRoutes routes = prospect.watchlist().routes();
        Allowance sum = Allowance.NONE;
        boolean isAlone = true;
        for (int position : prospect.routesLosingAt(queue)) {
            sum = sum.plus(capped(
                    position, seen.variance() == 0 && seen.mean() > 0 ? Double.POSITIVE_INFINITY : seen.sightings()));
            isAlone &= routes.all().get(position).move().destinations().length == 1;
        }
        sum = isAlone && sum.cause().isPresent()
                ? sum.atMost(sum.below(), prospect.bounds().lossRateAt(queue))
                : sum;
        for (int event : prospect.customEventsAt(queue)) {
            int[] touched = table.event(event).touched();
            sum = touched[touched.length - 1] == queue ? sum.plus(lostBy(event)) : sum;
        }
        return sum;
    }

    private Allowance overCustomEvents(Function<Integer, Allowance> part) {
        return IntStream.range(table.firstCustom(), table.size())
                .boxed()
                .map(part)
                .reduce(Allowance.NONE, Allowance::plus);
    }

    private Allowance servedBy(int event) {
        double sightings = sightingsOfFlow(prospect.watchlist().effects(event));
        return ofEvent(
                event, sightings, Rarity.Kind.EVENT, () -> prospect.size(event).served());
    }

    private Allowance lostBy(int event) {
        double sightings = sightingsOfFlow(prospect.watchlist().losses(event));
        return ofEvent(event, sightings, Rarity.Kind.EVENT_LOSS, () -> prospect.size(event)
                .lost());
    }

    /** In single states a flow that is nearly always on rests on the few states in which it is off. */
    private double sightingsOfFlow(int variable) {
        Sightings sightings = evidence.sightings();
        return prospect.exposure().isOfStates()
                ? Math.min(
                        sightings.count(variable),
                        sightings.of(variable, Range.UNIT).sightings())
                : sightings.count(variable);
    }

    /** @param customers the most that one firing adds to the flow, which is costly to find */
    private Allowance ofEvent(int event, double sightings, Rarity.Kind kind, LongSupplier customers) {
        Optional<Disturbances.Upset> upset = disturbances.at(table.event(event).touched()[0]);
        if (!BlindSpot.isRare(sightings) && upset.isEmpty()) {
            return Allowance.NONE;
        }
        double batch = customers.getAsLong();
        double peak = table.event(event).rate() * batch;
        Allowance sum = upset.map(own -> own.of(peak, peak).atMost(own.flow(), own.flow()))
                .orElse(Allowance.NONE);
        if (BlindSpot.isRare(sightings)) {
            double unseen = peak * blindSpot.share(sightings);
            sum = sum.plus(Allowance.of(
                    prospect.exposure().isOfStates() && sightings > 0 ? unseen : 0,
                    unseen + batch * blindSpot.countedFrequency(sightings),
                    new Rarity(kind, prospect.positionInModel(event), sightings == 0)));
        }
        return peak == 0 ? Allowance.NONE : sum.atMost(peak, peak);
    }

    private Allowance lostOnRoutes(Predicate<Event.Move> counts) {
        LossRoutes routes = prospect.watchlist().routes();
        List<Allowance> parts = IntStream.range(0, routes.all().size())
                .mapToObj(position -> counts.test(routes.all().get(position).move())
                        ? capped(position, Double.POSITIVE_INFINITY)
                        : Allowance.NONE)
                .toList();
        Allowance sum = parts.stream().reduce(Allowance.NONE, Allowance::plus);
        return sum.atMost(
                sum.below(),
                routes.lossRate(parts.stream().mapToDouble(Allowance::above).toArray(), prospect.bounds()));
    }

    /** @param mostSightings what else is known of how often the route was seen to lose */
    private Allowance capped(int position, double mostSightings) {
        LossRoutes routes = prospect.watchlist().routes();
        LossRoutes.Route route = routes.all().get(position);
        Allowance part = route.move().mayLose() && isUsed(route.move())
                ? lostOn(route, position, mostSightings)
                : Allowance.NONE;
        return part.cause().isEmpty()
                ? part
                : part.atMost(Double.POSITIVE_INFINITY, routes.atMost(route, prospect.bounds()));
    }

    /** Whether customers reach its origin, and can fill its destinations. */
    private boolean isUsed(Event.Move move) {
        return (move.origin() == Event.OUTSIDE
                        || !seen(move.origin(), Quantity.LENGTH).support().isPoint())
                && Arrays.stream(move.destinations())
                        .allMatch(queue -> seen(queue, Quantity.FULL).support().high() > 0);
    }

    private Allowance lostOn(LossRoutes.Route route, int position, double mostSightings) {
        int variable = prospect.watchlist().refusals(position);
        Seen full = seen(route.last(), Quantity.FULL);
        boolean isDirect = route.move().isDirectArrival();
        if (isDirect && full.support().isPoint()) {
            return Allowance.NONE;
        }
        Seen refusing = isDirect ? full : evidence.sightings().of(variable, Range.UNIT);
        boolean isCounted = !isDirect && !prospect.exposure().isOfStates();
        double sightings =
                isCounted ? Math.min(mostSightings, evidence.sightings().count(variable)) : refusing.sightings();
        Rarity cause = new Rarity(
                isDirect && full.isNearLow() ? Rarity.Kind.FULL : Rarity.Kind.REFUSAL, route.last(), sightings == 0);
        for (int queue : route.move().destinations()) {
            Seen own = seen(queue, Quantity.FULL);
            if (own.isNearLow() && own.sightings() <= sightings) {
                sightings = own.sightings();
                cause = new Rarity(Rarity.Kind.FULL, queue, sightings == 0);
            }
        }
        double usual = route.rate() * (isCounted ? full.mean() : refusing.mean());
        Allowance sum = disturbances
                .at(route.last())
                .map(own -> own.of(usual, route.rate()).atMost(own.flow(), own.flow()))
                .orElse(Allowance.NONE);
        if (!BlindSpot.isRare(sightings)) {
            return sum;
        }
        double share = blindSpot.share(sightings);
        return sum.plus(Allowance.of(
                share * usual,
                isCounted
                        ? share * route.rate() + blindSpot.countedFrequency(sightings)
                        : share * (route.rate() - usual),
                cause));
    }

    private Seen seen(int queue, Quantity quantity) {
        return evidence.of(quantity.at(queue));
    }
}
