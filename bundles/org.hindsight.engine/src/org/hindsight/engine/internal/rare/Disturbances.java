package org.hindsight.engine.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.statistics.Histogram;

/**
 * The rare happenings that would upset queues whose own measures look well seen: a burst that seldom comes, or a queue
 * that is seldom full and then blocks its feeder or overflows into another. Each queue is given the worst that can reach it.
 */
final class Disturbances {
    private final Prospect prospect;
    private final Evidence evidence;
    private final BlindSpot blindSpot;
    private final EventTable table;
    private final List<Disturbance> all = new ArrayList<>();
    private final int[] longest;
    private final int[] heaviest;
    private final int[] busiest;

    /**
     * @param share of the time for which it could be making a difference, beyond what was seen
     * @param frequency how often it could happen, a unit of time
     * @param customers how many it puts out of their usual place
     */
    private record Disturbance(Rarity cause, int[] queues, double share, double frequency, double customers) {
        double customerShare() {
            return share * customers;
        }

        double flow() {
            return frequency * customers;
        }
    }

    /**
     * The worst that can reach a queue.
     *
     * @param share of the time
     * @param length the most that it adds to the mean length, or takes from it
     * @param flow the same for a flow of customers
     */
    record Upset(Rarity cause, double share, double length, double flow) {
        /** For a measure that lies so far from the ends of its range. */
        Allowance of(double roomBelow, double roomAbove) {
            return Allowance.of(share * roomBelow, share * roomAbove, cause);
        }
    }

    Disturbances(Prospect prospect, Evidence evidence, BlindSpot blindSpot) {
        this.prospect = prospect;
        this.evidence = evidence;
        this.blindSpot = blindSpot;
        table = prospect.table();
        for (int event = table.firstCustom(); event < table.size(); event++) {
            addEvent(event);
        }
        prospect.thresholds().forEach(this::addThreshold);
        longest = worstAtEachQueue(Disturbance::share);
        heaviest = worstAtEachQueue(Disturbance::customerShare);
        busiest = worstAtEachQueue(Disturbance::flow);
    }

    Optional<Upset> at(int queue) {
        if (all.isEmpty() || longest[queue] < 0) {
            return Optional.empty();
        }
        return Optional.of(new Upset(
                all.get(heaviest[queue]).cause(),
                all.get(longest[queue]).share(),
                all.get(heaviest[queue]).customerShare(),
                all.get(busiest[queue]).flow()));
    }

    /** How often a custom event was seen to take effect. A single state shows that only if nothing came after. */
    double sightingsOf(int event) {
        int effects = prospect.watchlist().effects(event);
        return prospect.exposure().isOfStates()
                ? evidence.sightings().total(effects) * prospect.chanceOfBeingLast(event)
                : evidence.sightings().count(effects);
    }

    private void addEvent(int event) {
        double sightings = sightingsOf(event);
        if (BlindSpot.isRare(sightings)) {
            add(
                    new Rarity(Rarity.Kind.EVENT, prospect.positionInModel(event), sightings == 0),
                    table.event(event).touched(),
                    sightings,
                    1,
                    table.event(event).rate(),
                    prospect.size(event).moved());
        }
    }

    private void addThreshold(Prospect.Threshold threshold) {
        int queue = threshold.queue();
        int length = threshold.length();
        double sightings = table.capacity(queue) == 0 ? Double.POSITIVE_INFINITY : sightingsOf(queue, length);
        boolean isOften = !BlindSpot.isRare(sightings);
        sightings = Double.isInfinite(sightings) ? sightings : Math.min(sightings, holdUps(threshold));
        if (!BlindSpot.isRare(sightings)) {
            return;
        }
        Histogram seen = evidence.lengths(queue);
        int span = seen.shares().length;
        int unseenLengths = Math.max(0, length == 0 ? seen.shortest() - 1 : length - seen.longest() - 1);
        // Lengths move by steps, so each further span is taken to be as much rarer as the end of the first one is.
        double remoteness = Math.pow(blindSpot.share(0), (double) unseenLengths / span);
        double mostFrequent = length == 0 || !prospect.customEventsAt(queue).isEmpty()
                ? Double.POSITIVE_INFINITY
                : prospect.bounds().atLeast(queue, length) * table.model().leavingAt(queue, table.capacity(queue));
        Rarity cause = isOften && table.event(threshold.event()) instanceof Event.Move move
                ? new Rarity(Rarity.Kind.BLOCKED, move.origin(), sightings == 0)
                : new Rarity(kindAt(queue, length), queue, sightings == 0);
        add(cause, table.event(threshold.event()).touched(), sightings, remoteness, mostFrequent, span);
    }

    private Rarity.Kind kindAt(int queue, int length) {
        if (length == 0) {
            return Rarity.Kind.EMPTY;
        }
        return length == table.capacity(queue)
                ? Rarity.Kind.FULL
                : length == 1 ? Rarity.Kind.VISITED : Rarity.Kind.LONG;
    }

    /**
     * About how many customers were held back at a threshold. A queue may often be full and yet seldom block, and each who
     * is held back in a quick queue weighs as much as a great many who are not. Infinite where nobody is held back.
     */
    private double holdUps(Prospect.Threshold threshold) {
        Histogram seen = evidence.lengths(threshold.queue());
        double share = threshold.length() == 0 ? 1 - seen.shareAtLeast(1) : seen.shareAtLeast(threshold.length());
        if (!(table.event(threshold.event()) instanceof Event.Move move)) {
            return share * evidence.sightings().total(prospect.watchlist().effects(threshold.event()));
        }
        if (!move.blocks() || move.mayReturn()) {
            return Double.POSITIVE_INFINITY;
        }
        if (prospect.exposure().isOfStates()) {
            return evidence.sightings()
                    .total(prospect.watchlist()
                            .refusals(prospect.watchlist().routes().positionOf(move)));
        }
        double flow = evidence.of(Quantity.DEPARTURES.at(move.origin())).mean()
                * move.route().probability();
        return share * flow * evidence.samples() * prospect.exposure().steps() / table.totalRate();
    }

    /** How often the queue was seen at a threshold. Infinite where it is there most of the time. */
    private double sightingsOf(int queue, int length) {
        Seen full = evidence.of(Quantity.FULL.at(queue));
        Seen empty = evidence.of(Quantity.EMPTY.at(queue));
        if (length == 0 || length == 1 && table.capacity(queue) > 1) {
            return empty.isNearLow() == (length == 0) ? empty.sightings() : Double.POSITIVE_INFINITY;
        }
        double whenFull = full.isNearLow() ? full.sightings() : Double.POSITIVE_INFINITY;
        if (length == table.capacity(queue) || !BlindSpot.isRare(whenFull)) {
            return whenFull;
        }
        // No sighting lasts longer than the network's memory, on average.
        double observations = evidence.samples() * evidence.lengths(queue).shareAtLeast(length);
        return Math.max(whenFull, observations * Math.max(1, prospect.exposure().steps() / blindSpot.memory()));
    }

    private void add(
            Rarity cause, int[] queues, double sightings, double remoteness, double mostFrequent, double customers) {
        double known = Seen.doubt(sightings) * mostFrequent;
        double share = Math.min(remoteness * blindSpot.share(sightings), known * blindSpot.memoryTime());
        if (share * customers > 0) {
            all.add(new Disturbance(
                    cause, queues, share, Math.min(remoteness * blindSpot.frequency(sightings), known), customers));
        }
    }

    /** The position of the disturbance with the largest effect that reaches each queue, or -1. */
    private int[] worstAtEachQueue(ToDoubleFunction<Disturbance> effect) {
        if (all.isEmpty()) {
            return new int[0];
        }
        List<Integer> order = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(position -> -effect.applyAsDouble(all.get(position))))
                .toList();
        int[] worst = prospect.spread()
                .firstToReach(order.stream()
                        .map(position -> all.get(position).queues())
                        .toList());
        Arrays.setAll(worst, queue -> worst[queue] < 0 ? -1 : order.get(worst[queue]));
        return worst;
    }
}
