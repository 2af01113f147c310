package org.hindsight.simulator.internal.estimate;

import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.steady.Possibilities;

/** The allowance for each mean of a run as it stands. That of a sum is the sum of those of its parts. */
final class Allowances {
    private final CustomerNetwork network;
    private final Means means;
    private final BlindSpot blindSpot;
    private final Upsets upsets;

    Allowances(Layout layout, Possibilities may, Means means, BlindSpot blindSpot) {
        this.means = means;
        this.blindSpot = blindSpot;
        network = layout.network();
        upsets = new Upsets(layout, may, means, blindSpot);
    }

    Allowance of(Quantity quantity, int queue, int customerClass) {
        Seen seen = means.of(quantity, queue, customerClass);
        if (seen.support().isPoint()) {
            return Allowance.NONE;
        }
        return switch (quantity) {
            case LENGTH -> customers(seen, queue, customerClass, Rarity.Kind.VISITED);
            case WAITING -> customers(seen, queue, customerClass, Rarity.Kind.WAIT);
            case BUSY -> timeShare(seen, queue, Rarity.Kind.VISITED, Rarity.Kind.IDLE_SERVER);
            case FULL -> timeShare(seen, queue, Rarity.Kind.FULL, Rarity.Kind.OTHER_LENGTH);
            case EMPTY -> timeShare(seen, queue, Rarity.Kind.EMPTY, Rarity.Kind.VISITED);
            case BLOCKED -> timeShare(seen, queue, Rarity.Kind.BLOCKED, Rarity.Kind.OTHER_LENGTH);
            case DELAYED -> flow(seen, queue, customerClass, Rarity.Kind.WAIT);
            case REFUSED -> flow(seen, queue, customerClass, Rarity.Kind.REFUSAL);
            case ABANDONED -> flow(seen, queue, customerClass, Rarity.Kind.ABANDONMENT);
            case ARRIVALS, DEPARTURES -> flow(seen, queue, customerClass, Rarity.Kind.VISITED);
            case COMPLETED -> flow(seen, queue, customerClass, Rarity.Kind.DEPARTURE);
            case CUSTOMERS -> overQueues(Quantity.LENGTH, customerClass);
            case UNDER_WAY -> overQueues(Quantity.LENGTH, whoseWay(customerClass));
            case LOST ->
                overQueues(Quantity.REFUSED, customerClass).plus(overQueues(Quantity.ABANDONED, customerClass));
            case SERVED, ENTERED -> passages(seen);
            case REWARD -> throw new IllegalArgumentException("a user's measure has no queue");
        };
    }

    /** One who entered with a class may have any other by now. */
    private int whoseWay(int customerClass) {
        return network.changesClasses() ? CustomerNetwork.ANY_CLASS : customerClass;
    }

    private Allowance overQueues(Quantity quantity, int customerClass) {
        return means.queues()
                .mapToObj(queue -> of(quantity, queue, customerClass))
                .reduce(Allowance.NONE, Allowance::plus);
    }

    /** Where nobody was seen held up, a response time's customers and their flow move in step, and its variance shows nothing. */
    Allowance ofRatio(Measure.BuiltIn measure, Seen ratio) {
        int queue = measure.place();
        return switch (measure.customerFormula().first()) {
            case LENGTH -> holdUps(queue, measure.customerClass());
            case UNDER_WAY ->
                means.queues()
                        .mapToObj(some -> holdUps(some, whoseWay(measure.customerClass())))
                        .reduce(Allowance.NONE, Allowance::plus);
            case DELAYED, ABANDONED ->
                ratio.isNearLow()
                        ? Allowance.NONE
                        : rare(ratio, peakRate(queue, measure.customerClass()), Rarity.Kind.IDLE_SERVER, queue);
            default -> Allowance.NONE;
        };
    }

    private Allowance holdUps(int queue, int customerClass) {
        double height = height(queue, customerClass);
        Seen blocked = means.of(Quantity.BLOCKED, queue, customerClass);
        Seen waiting = means.of(Quantity.WAITING, queue, customerClass);
        return rare(waiting, height, Rarity.Kind.WAIT, queue).plus(rare(blocked, height, Rarity.Kind.BLOCKED, queue));
    }

    /** For a mean that seldom left the nearer end of its range, and may go so far from it. */
    private Allowance rare(Seen seen, double reach, Rarity.Kind kind, int subject) {
        double size = reach * blindSpot.share(seen.sightings());
        if (size == 0) {
            return Allowance.NONE;
        }
        Rarity cause = new Rarity(kind, subject, seen.variance() == 0);
        return seen.isNearLow() ? Allowance.of(0, size, cause) : Allowance.of(size, 0, cause);
    }

    private Allowance timeShare(Seen seen, int queue, Rarity.Kind rareIfLow, Rarity.Kind rareIfHigh) {
        return rare(seen, seen.support().high(), seen.isNearLow() ? rareIfLow : rareIfHigh, queue)
                .plus(upsets.at(queue).between(seen.roomBelow(), seen.roomAbove()));
    }

    private Allowance customers(Seen seen, int queue, int customerClass, Rarity.Kind rareIfLow) {
        Upset upset = upsets.at(queue);
        double most = seen.support().high();
        Allowance ofUpsets = upset.between(seen.roomBelow(), 1 + seen.roomBelow())
                .plus(upset.backlog().times(means.mean(Quantity.ARRIVALS, queue, customerClass)))
                .plus(upset.crowd());
        Allowance own = seen.isNearLow()
                ? rare(seen, Math.min(most, height(queue, customerClass)), rareIfLow, queue)
                : rare(seen, most, Rarity.Kind.OTHER_LENGTH, queue);
        return ofUpsets.cause().isEmpty()
                ? own
                : own.plus(ofUpsets.atMost(seen.roomBelow(), upset.share().above() * most));
    }

    /** The customers that could gather within the network's memory. */
    private double height(int queue, int customerClass) {
        return Math.min(
                means.most(queue),
                peakRate(queue, customerClass) * blindSpot.exposure().memory());
    }

    private Allowance flow(Seen seen, int queue, int customerClass, Rarity.Kind kind) {
        return flow(seen, peakRate(queue, customerClass), upsets.at(queue), kind, queue);
    }

    /** For the customers who enter or leave the network, or are timed. */
    Allowance passages(Seen seen) {
        double peak = isOften(seen.mean()) ? seen.mean() : blindSpot.exposure().eventRate();
        return flow(seen, peak, upsets.anywhere(), Rarity.Kind.PASSAGE, 0);
    }

    /** A flow by the clock can give every observation the same count, and has been seen often all the same. */
    private Allowance flow(Seen seen, double peak, Upset upset, Rarity.Kind kind, int subject) {
        Allowance own = seen.variance() == 0 && isOften(seen.mean()) ? Allowance.NONE : rare(seen, peak, kind, subject);
        return own.plus(upset.between(seen.roomBelow(), peak)).plus(upset.flow());
    }

    private boolean isOften(double rate) {
        return blindSpot.count(rate) >= Seen.OFTEN;
    }

    /** A place that customers seldom came to may get them in bursts, as fast as anything happens. */
    private double peakRate(int queue, int customerClass) {
        Seen arrivals = means.of(Quantity.ARRIVALS, queue, customerClass);
        Exposure exposure = blindSpot.exposure();
        boolean steady = arrivals.variance() == 0 ? isOften(arrivals.mean()) : arrivals.sightings() >= Seen.OFTEN;
        return steady ? Math.max(arrivals.mean(), 1 / exposure.memory()) : exposure.eventRate();
    }

    /** For the customers within a time, of all that are timed for one of the user's measures. */
    Allowance ofShare(int measure, Seen share, double rate) {
        double peak = Math.max(rate, 1 / blindSpot.exposure().memory());
        MeasureSpec.Time time = network.measures().get(measure).timed().orElseThrow();
        Upset upset = time.queue() == MeasureSpec.Time.NETWORK ? upsets.anywhere() : upsets.at(time.queue());
        return rare(share, peak, Rarity.Kind.OTHER_SIDE, measure)
                .plus(upset.between(share.roomBelow() * rate, share.roomAbove() * rate));
    }

    /** @param reach how far the function's values could lie below and above those that were seen often */
    Allowance ofAverage(int measure, Seen seen, Range reach) {
        double share = blindSpot.share(0);
        Rarity cause = new Rarity(Rarity.Kind.EXTREME_VALUE, measure, seen.variance() == 0);
        Allowance own =
                reach.isPoint() ? Allowance.NONE : Allowance.of(-share * reach.low(), share * reach.high(), cause);
        double size = Math.abs(seen.mean());
        return own.plus(upsets.anywhere().between(size - reach.low(), size + reach.high()));
    }

    /** The share of time that something takes up if it was seen often. */
    double oftenSeenShare() {
        return blindSpot.share(0) * Seen.OFTEN / blindSpot.rule().unseenHits();
    }
}
