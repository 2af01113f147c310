package org.hindsight.engine.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LossRoutes;
import org.hindsight.engine.internal.measure.Term;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Rarity;

/** The allowance for each measure of a run as it stands. That of a sum is the sum of those of its parts. */
public final class Allowances {
    private static final Range ANYTHING = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final Prospect prospect;
    private final Evidence evidence;
    private final BlindSpot blindSpot;
    private final EventTable table;
    private final Disturbances disturbances;

    Allowances(Prospect prospect, Evidence evidence, BlindSpot blindSpot) {
        this.prospect = prospect;
        this.evidence = evidence;
        this.blindSpot = blindSpot;
        table = prospect.table();
        disturbances = new Disturbances(prospect, evidence, blindSpot);
    }

    /** For any measure that is a mean, and so neither a response time nor the loss probability. */
    public Allowance of(Measure measure) {
        if (evidence.of(measure).support().isPoint()) {
            return Allowance.NONE;
        }
        if (measure instanceof Measure.OfQueue of) {
            QueueAllowances queue = queue(of.queue());
            return switch (of.kind()) {
                case MEAN_LENGTH -> queue.length();
                case UTILIZATION -> queue.utilization();
                case THROUGHPUT -> queue.throughput();
                case FULL_PROBABILITY -> queue.full();
                case EMPTY_PROBABILITY -> queue.empty();
                case RESPONSE_TIME -> throw new IllegalArgumentException("a response time is no mean");
            };
        }
        if (measure instanceof Measure.OfNetwork of) {
            return switch (of.kind()) {
                case MEAN_CUSTOMERS -> overQueues(queue -> queue(queue).length());
                case THROUGHPUT -> served();
                case LOSS_RATE -> lostOnRoutes().plus(overCustomEvents(this::lostBy));
                case LOSS_PROBABILITY -> throw new IllegalArgumentException("the loss probability is no mean");
            };
        }
        return reward((Measure.OfReward) measure);
    }

    /** What seldom waits could add to a queue's mean length, beyond what its throughput accounts for. */
    public Allowance waiting(int queue, Seen responseTime) {
        return queue(queue).waiting(responseTime);
    }

    /** Where the network's structure and proven bounds put a measure. */
    public Range proven(Measure measure) {
        if (measure instanceof Measure.OfQueue of) {
            return queue(of.queue()).proven(of.kind());
        }
        if (!(measure instanceof Measure.OfNetwork of)) {
            return ANYTHING;
        }
        return new Range(
                0,
                of.kind() == NetworkMeasure.MEAN_CUSTOMERS
                        ? IntStream.range(0, table.queues())
                                .mapToDouble(queue -> queue(queue)
                                        .proven(QueueMeasure.MEAN_LENGTH)
                                        .high())
                                .sum()
                        : prospect.watchlist().routes().atMost(of.kind(), prospect.bounds()));
    }

    private QueueAllowances queue(int queue) {
        return new QueueAllowances(prospect, evidence, blindSpot, disturbances.at(queue), queue);
    }

    private Allowance overQueues(Function<Integer, Allowance> part) {
        return IntStream.range(0, table.queues()).boxed().map(part).reduce(Allowance.NONE, Allowance::plus);
    }

    private Allowance overCustomEvents(Function<Integer, Allowance> part) {
        return IntStream.range(table.firstCustom(), table.size())
                .boxed()
                .map(part)
                .reduce(Allowance.NONE, Allowance::plus);
    }

    private Allowance served() {
        return overQueues(queue -> {
                    double exits = table.network().station(queue).exitProbability();
                    return exits == 0 ? Allowance.NONE : queue(queue).service().times(exits);
                })
                .plus(overCustomEvents(this::servedBy));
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
                    new Rarity(kind, event, sightings == 0)));
        }
        return peak == 0 ? Allowance.NONE : sum.atMost(peak, peak);
    }

    private Allowance lostOnRoutes() {
        LossRoutes routes = prospect.watchlist().routes();
        List<Allowance> parts = new ArrayList<>();
        for (int position = 0; position < routes.all().size(); position++) {
            LossRoutes.Route route = routes.all().get(position);
            Allowance part = route.move().mayLose() && isUsed(route.move()) ? lostOn(route, position) : Allowance.NONE;
            parts.add(
                    part.cause().isEmpty()
                            ? part
                            : part.atMost(Double.POSITIVE_INFINITY, routes.atMost(route, prospect.bounds())));
        }
        Allowance sum = parts.stream().reduce(Allowance.NONE, Allowance::plus);
        return sum.atMost(
                sum.below(),
                routes.lossRate(parts.stream().mapToDouble(Allowance::above).toArray(), prospect.bounds()));
    }

    /** Whether customers reach its origin, and can fill its destinations. */
    private boolean isUsed(Event.Move move) {
        return (move.origin() == Event.OUTSIDE
                        || !seen(move.origin(), QueueMeasure.MEAN_LENGTH)
                                .support()
                                .isPoint())
                && Arrays.stream(move.destinations())
                        .allMatch(queue -> seen(queue, QueueMeasure.FULL_PROBABILITY)
                                        .support()
                                        .high()
                                > 0);
    }

    private Allowance lostOn(LossRoutes.Route route, int position) {
        int variable = prospect.watchlist().refusals(position);
        Seen full = seen(route.last(), QueueMeasure.FULL_PROBABILITY);
        boolean isDirect = route.move().isDirectArrival();
        if (isDirect && full.support().isPoint()) {
            return Allowance.NONE;
        }
        Seen refusing = isDirect ? full : evidence.sightings().of(variable, Range.UNIT);
        boolean isCounted = !isDirect && !prospect.exposure().isOfStates();
        double sightings = isCounted ? evidence.sightings().count(variable) : refusing.sightings();
        Rarity cause = new Rarity(
                isDirect && full.isNearLow() ? Rarity.Kind.FULL : Rarity.Kind.REFUSAL, route.last(), sightings == 0);
        for (int queue : route.move().destinations()) {
            Seen own = seen(queue, QueueMeasure.FULL_PROBABILITY);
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

    private Allowance reward(Measure.OfReward measure) {
        Allowance sum = Allowance.NONE;
        int watched = prospect.watchlist().firstWatched(measure.position());
        for (Term term : prospect.watchlist().terms(measure.position())) {
            Allowance part = term.isLength()
                    ? queue(term.queues()[0]).length()
                    : new TermAllowance(prospect, evidence, blindSpot, measure.position(), watched++, term)
                            .total(disturbances, this::queue);
            sum = sum.plus(part.times(term.weight()));
        }
        return sum;
    }

    private Seen seen(int queue, QueueMeasure kind) {
        return evidence.of(new Measure.OfQueue(queue, kind));
    }
}
