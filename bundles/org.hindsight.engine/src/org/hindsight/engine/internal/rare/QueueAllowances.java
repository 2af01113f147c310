package org.hindsight.engine.internal.rare;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.rare.Disturbances.Upset;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.run.Rarity.Kind;
import org.hindsight.experiment.internal.statistics.Histogram;

/** The allowances for the measures of one queue: for what it seldom did itself, and for what could upset it. */
final class QueueAllowances {
    private static final int FINENESS = 4;

    /** A queue that has one length for all but this share of the time owes its variance to the rest. */
    private static final double NEARLY_CONSTANT = 0.1;

    /** A rate so many times the one that was often seen carries a part of the flow that the others do not show. */
    private static final double STEEP = 3;

    private final Prospect prospect;
    private final Evidence evidence;
    private final BlindSpot blindSpot;
    private final Optional<Upset> upset;
    private final int queue;
    private final Station station;

    /** How often the rarest thing that a measure rests on was seen, and what that is. */
    private record Basis(double sightings, Kind kind) {
        Basis orRarer(Basis other) {
            return other.sightings < sightings ? other : this;
        }
    }

    QueueAllowances(Prospect prospect, Evidence evidence, BlindSpot blindSpot, Optional<Upset> upset, int queue) {
        this.prospect = prospect;
        this.evidence = evidence;
        this.blindSpot = blindSpot;
        this.upset = upset;
        this.queue = queue;
        station = prospect.table().network().station(queue);
    }

    Allowance length() {
        Seen seen = seen(Quantity.LENGTH);
        return ofRising(seen, lengthBasis(), length -> length, upset.map(Upset::length));
    }

    /** For its length in a reward. A trajectory reads those now and then, and may miss a quick queue's customers altogether. */
    Allowance lengthAsRead() {
        double readings = unusualReadings();
        if (!BlindSpot.isRare(readings)) {
            return length();
        }
        Seen seen = seen(Quantity.LENGTH);
        double share = blindSpot.shareOfReadings(readings);
        return length().plus(Allowance.of(
                share * seen.roomBelow(),
                Math.min(share * seen.roomAbove(), ladder(length -> length).excess(0, share)),
                rarity(new Basis(readings, seen.isNearLow() ? Kind.VISITED : Kind.OTHER_LENGTH))));
    }

    /** About how many readings of the rewards found it away from its usual length; infinite where each state is read. */
    private double unusualReadings() {
        Exposure exposure = prospect.exposure();
        return exposure.isOfStates() || seen(Quantity.LENGTH).support().isPoint()
                ? Double.POSITIVE_INFINITY
                : (double) evidence.samples()
                        * exposure.steps()
                        / exposure.rewardStride()
                        * evidence.lengths(queue).unusualShare();
    }

    Allowance utilization() {
        Seen seen = seen(Quantity.BUSY);
        return ofRising(seen, serviceBasis(), this::busyShare, upset.map(own -> own.length() / station.servers()));
    }

    Allowance full() {
        Seen seen = seen(Quantity.FULL);
        return ofRising(seen, basis(seen, Kind.FULL, Kind.OTHER_LENGTH), this::isFull, Optional.empty());
    }

    Allowance empty() {
        Seen empty = seen(Quantity.EMPTY);
        Seen busy = new Seen(
                1 - empty.mean(),
                empty.variance(),
                new Range(1 - empty.support().high(), 1 - empty.support().low()));
        return ofRising(busy, basis(empty, Kind.EMPTY, Kind.VISITED), length -> Math.min(1, length), Optional.empty())
                .times(-1);
    }

    /** For the rate at which its servers finish, blocked or not. */
    Allowance service() {
        Seen busy = seen(Quantity.BUSY);
        double peak = busy.support().isPoint() ? 0 : station.peakRate();
        Histogram lengths = evidence.lengths(queue);
        double mean = IntStream.range(0, lengths.shares().length)
                .mapToDouble(at -> lengths.shares()[at] * station.rateAt(lengths.shortest() + at))
                .sum();
        return ofRising(
                new Seen(mean, 0, new Range(0, peak)),
                serviceBasis().orRarer(topRateBasis()),
                station::rateAt,
                upset.map(Upset::flow));
    }

    /** For all who leave it, whether they gave up or not. */
    Allowance throughput() {
        Seen seen = seen(Quantity.DEPARTURES);
        if (seen.support().isPoint()) {
            return Allowance.NONE;
        }
        if (!isBlockable() && hasNoEvents()) {
            return service().plus(abandoned());
        }
        return ofCounted(seen, Kind.DEPARTURE, this::leavingAt).plus(abandoned());
    }

    /** Giving up is read off the number who wait, so it is as well seen as that, however patient they are. */
    Allowance abandoned() {
        double rate = prospect.table().abandonRate(queue);
        return rate == 0 ? Allowance.NONE : waiting().times(rate);
    }

    /** For those who leave it without having given up. */
    Allowance completed() {
        if (!isBlockable() && hasNoEvents()) {
            return service();
        }
        return prospect.exposure().isOfStates()
                ? ofCounted(seen(Quantity.COMPLETED), Kind.DEPARTURE, station::rateAt)
                : throughput().plus(abandoned().times(-1));
    }

    Allowance waiting() {
        Seen seen = seen(Quantity.WAITING);
        return ofRising(
                seen,
                basis(seen, Kind.WAIT, Kind.OTHER_LENGTH).orRarer(changeBasis(seen(Quantity.LENGTH))),
                this::waitingAt,
                upset.map(Upset::length));
    }

    /** The same for a sum in which the waits are a small part: only a few more than were seen count. */
    Allowance fewWaits() {
        Seen seen = seen(Quantity.WAITING);
        Basis basis = basis(seen, Kind.WAIT, Kind.OTHER_LENGTH);
        return seen.isNearLow() && BlindSpot.isRare(basis.sightings())
                ? Allowance.of(
                        0,
                        ladder(this::waitingAt)
                                .excess(0, evidence.lengths(queue).shares().length, blindSpot.share(basis.sightings())),
                        rarity(basis))
                : Allowance.NONE;
    }

    Allowance delayed() {
        Seen seen = seen(Quantity.DELAYED);
        if (isBlockable() || !hasNoEvents()) {
            return ofCounted(seen, Kind.WAIT, this::delayedAt);
        }
        Seen rate = new Seen(seen.mean(), seen.variance(), new Range(0, leavingAt(station.capacity())));
        return ofRising(
                rate,
                basis(rate, Kind.WAIT, Kind.IDLE_SERVER)
                        .orRarer(topRateBasis())
                        .orRarer(changeBasis(seen(Quantity.LENGTH))),
                this::delayedAt,
                upset.map(Upset::flow));
    }

    /**
     * For a flow out of a queue that can be blocked or that events touch.
     *
     * @param unblocked the flow at each length if nothing were in its way
     */
    private Allowance ofCounted(Seen seen, Kind seldom, IntToDoubleFunction unblocked) {
        Basis basis = new Basis(seen.sightings(), seen.isNearLow() ? seldom : Kind.IDLE_SERVER);
        basis = prospect.exposure().isOfStates() ? basis.orRarer(serviceBasis()).orRarer(blockingBasis()) : basis;
        if (!BlindSpot.isRare(basis.sightings()) && upset.isEmpty()) {
            return Allowance.NONE;
        }
        double peak = leavingAt(station.capacity());
        double batch = 1;
        for (int event : prospect.customEventsAt(queue)) {
            long customers = Math.max(1, prospect.size(event).moved());
            peak += prospect.table().event(event).rate() * customers;
            batch = Math.max(batch, customers);
        }
        double most = peak;
        Allowance upsets = upset.map(own -> own.of(seen.mean(), most).atMost(own.flow(), own.flow()))
                .orElse(Allowance.NONE);
        if (!BlindSpot.isRare(basis.sightings())) {
            return upsets;
        }
        double share = blindSpot.share(basis.sightings());
        double served = hasNoEvents() ? ladder(unblocked).excess(0, share) : share * peak;
        return upsets.plus(Allowance.of(
                share * seen.mean(), served + batch * blindSpot.countedFrequency(basis.sightings()), rarity(basis)));
    }

    /**
     * For the customers who wait, on which a response time close to that of a bare service rests.
     *
     * @param responseTime as estimated, with {@link Prospect#support} as its support
     */
    Allowance seldomWaits(Seen responseTime) {
        int servers = station.servers();
        double sightings = prospect.exposure().isOfStates()
                ? evidence.samples() * evidence.lengths(queue).shareAtLeast(servers + 1)
                : responseTime.isNearLow() ? responseTime.sightings() : Double.POSITIVE_INFINITY;
        if (station.capacity() <= servers || !BlindSpot.isRare(sightings)) {
            return Allowance.NONE;
        }
        return Allowance.of(
                0,
                ladder(this::waitingAt).excess(0, blindSpot.share(sightings)),
                rarity(new Basis(sightings, Kind.WAIT)));
    }

    /** Where proven bounds put one of its quantities. */
    Range proven(Quantity quantity) {
        return switch (quantity) {
            case LENGTH -> provenFor(length -> length);
            case BUSY -> provenFor(this::busyShare);
            case FULL -> provenFor(this::isFull);
            case EMPTY -> new Range(1 - provenFor(length -> Math.min(1, length)).high(), 1);
            case WAITING -> provenFor(this::waitingAt);
            case DEPARTURES -> hasNoEvents() ? provenFor(this::leavingAt) : Range.NOT_NEGATIVE;
            case DELAYED -> hasNoEvents() ? provenFor(this::delayedAt) : Range.NOT_NEGATIVE;
            default -> Range.ANYTHING;
        };
    }

    /** The share of time for which the queue could be away from its usual length unseen. */
    Optional<Allowance> unusualShare() {
        Basis basis = lengthBasis().orRarer(new Basis(unusualReadings(), Kind.OTHER_LENGTH));
        double share = Math.min(
                blindSpot.shareOfReadings(basis.sightings()),
                BlindSpot.isRare(basis.sightings()) ? prospect.bounds().atLeast(queue, 1) : 0);
        return share > 0 ? Optional.of(Allowance.of(0, share, rarity(basis))) : Optional.empty();
    }

    private Range provenFor(IntToDoubleFunction rising) {
        return new Range(0, ladder(rising).excess(0, 1));
    }

    /**
     * @param rising the measure at each length, which is 0 for the empty queue and never falls
     * @param mostUpset by how much a disturbance could change it at most, if that is less than the range says
     */
    private Allowance ofRising(Seen seen, Basis basis, IntToDoubleFunction rising, Optional<Double> mostUpset) {
        if (seen.support().isPoint() || !BlindSpot.isRare(basis.sightings()) && upset.isEmpty()) {
            return Allowance.NONE;
        }
        Ladder ladder = ladder(rising);
        double most = mostUpset.orElse(Double.POSITIVE_INFINITY);
        Allowance upsets = upset.map(own -> own.of(seen.roomBelow(), seen.roomAbove())
                        .atMost(most, Math.min(most, ladder.excess(0, own.share()))))
                .orElse(Allowance.NONE);
        if (!BlindSpot.isRare(basis.sightings())) {
            return upsets;
        }
        double share = blindSpot.share(basis.sightings());
        // The plain interval already allows for one more sighting like those seen, on the side away from the end.
        double allowed = BlindSpot.isRare(seen.sightings()) ? blindSpot.missedHits() * seen.sightingWeight() : 0;
        double below = share * seen.roomBelow() - (seen.isNearLow() ? 0 : allowed);
        double above = share * seen.roomAbove() - (seen.isNearLow() ? allowed : 0);
        return upsets.plus(
                Allowance.of(Math.max(0, below), Math.max(0, Math.min(above, ladder.excess(0, share))), rarity(basis)));
    }

    private Ladder ladder(IntToDoubleFunction rising) {
        return new Ladder(station.capacity(), FINENESS, rising, length -> prospect.bounds()
                .atLeast(queue, length + 1));
    }

    private Basis lengthBasis() {
        Seen seen = seen(Quantity.LENGTH);
        return basis(seen, Kind.VISITED, Kind.OTHER_LENGTH).orRarer(changeBasis(seen));
    }

    private Basis serviceBasis() {
        return basis(seen(Quantity.BUSY), Kind.VISITED, Kind.IDLE_SERVER).orRarer(changeBasis(seen(Quantity.LENGTH)));
    }

    /** For a length that seldom leaves a value in the middle of its range, as under a threshold. */
    private Basis changeBasis(Seen length) {
        boolean isInside = Math.min(length.roomBelow(), length.roomAbove()) > 0.5;
        double unusual = isInside ? evidence.lengths(queue).unusualShare() : 1;
        return new Basis(
                unusual > NEARLY_CONSTANT || length.variance() == 0
                        ? Double.POSITIVE_INFINITY
                        : unusual * unusual / length.variance(),
                Kind.OTHER_LENGTH);
    }

    /** In a single state a flow is the rate of that state, so a fast rate at a rare length weighs heavily. */
    private Basis topRateBasis() {
        int fast = 1;
        while (fast < station.saturationLength() && STEEP * station.rateAt(fast) < station.peakRate()) {
            fast++;
        }
        return new Basis(
                prospect.exposure().isOfStates() && station.servers() == 1 && fast > 1
                        ? evidence.samples() * evidence.lengths(queue).shareAtLeast(fast)
                        : Double.POSITIVE_INFINITY,
                Kind.LONG);
    }

    /** For single states: the blocking route that was least often seen to hold a customer back. */
    private Basis blockingBasis() {
        return new Basis(
                prospect.blockingRoutesFrom(queue).stream()
                        .mapToDouble(route -> evidence.sightings()
                                .of(prospect.watchlist().refusals(route), Range.UNIT)
                                .sightings())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY),
                Kind.BLOCKED);
    }

    private static Basis basis(Seen seen, Kind nearLow, Kind nearHigh) {
        return new Basis(seen.sightings(), seen.isNearLow() ? nearLow : nearHigh);
    }

    private Rarity rarity(Basis basis) {
        return new Rarity(basis.kind(), queue, basis.sightings() == 0);
    }

    private Seen seen(Quantity quantity) {
        return evidence.of(quantity.at(queue));
    }

    private double waitingAt(int length) {
        return Math.max(0, length - station.servers());
    }

    /** Customers come to a position as often as they leave it, so this is the rate of those who find no server free. */
    private double delayedAt(int length) {
        return length > station.servers() ? leavingAt(length) : 0;
    }

    private double leavingAt(int length) {
        return prospect.table().model().leavingAt(queue, length);
    }

    private double busyShare(int length) {
        return (double) Math.min(length, station.servers()) / station.servers();
    }

    private double isFull(int length) {
        return length == station.capacity() ? 1 : 0;
    }

    private boolean isBlockable() {
        return !prospect.blockingRoutesFrom(queue).isEmpty();
    }

    private boolean hasNoEvents() {
        return prospect.customEventsAt(queue).isEmpty();
    }
}
