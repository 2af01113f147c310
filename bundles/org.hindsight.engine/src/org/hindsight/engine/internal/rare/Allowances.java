package org.hindsight.engine.internal.rare;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.Term;
import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;

/** The allowance for each measure of a run as it stands. That of a sum is the sum of those of its parts. */
public final class Allowances {
    private final Prospect prospect;
    private final Evidence evidence;
    private final BlindSpot blindSpot;
    private final EventTable table;
    private final Disturbances disturbances;
    private final FlowAllowances flows;

    Allowances(Prospect prospect, Evidence evidence, BlindSpot blindSpot) {
        this.prospect = prospect;
        this.evidence = evidence;
        this.blindSpot = blindSpot;
        table = prospect.table();
        disturbances = new Disturbances(prospect, evidence, blindSpot);
        flows = new FlowAllowances(prospect, evidence, blindSpot, disturbances);
    }

    public Allowance of(Mean mean) {
        if (evidence.of(mean).support().isPoint()) {
            return Allowance.NONE;
        }
        int place = mean.place();
        return switch (mean.quantity()) {
            case LENGTH -> queue(place).length();
            case BUSY -> queue(place).utilization();
            case FULL -> queue(place).full();
            case EMPTY -> queue(place).empty();
            case WAITING -> queue(place).waiting();
            case DEPARTURES -> queue(place).throughput();
            case ABANDONED -> queue(place).abandoned();
            case COMPLETED -> queue(place).completed();
            case DELAYED -> queue(place).delayed();
            case REFUSED -> flows.refusedAt(place);
            case ARRIVALS -> queue(place).throughput().plus(of(Quantity.REFUSED.at(place)));
            case CUSTOMERS -> overQueues(queue -> queue(queue).length());
            case SERVED -> served();
            case LOST -> flows.lost(move -> true).plus(abandoned());
            case ENTERED ->
                served().plus(flows.lost(move -> move.origin() != Event.OUTSIDE))
                        .plus(abandoned());
            case REWARD -> reward(place);
            case BLOCKED, UNDER_WAY -> throw new IllegalArgumentException(mean + " is not observed here");
        };
    }

    /**
     * What seldom waits could add to the customers of a response time, beyond what their flow accounts for. Without waits
     * the two move in step, and the variance of their ratio shows nothing. It is none for any other ratio.
     */
    public Allowance waiting(Measure ratio, Seen seen) {
        return switch (ratio.formula().first()) {
            case LENGTH -> queue(ratio.place()).seldomWaits(seen);
            case CUSTOMERS -> overQueues(queue -> queue(queue).fewWaits());
            default -> Allowance.NONE;
        };
    }

    /** Where the network's structure and proven bounds put a measure. */
    public Range proven(Measure measure) {
        if (measure instanceof Measure.OfQueue) {
            return measure.formula().form() == Formula.Form.MEAN
                    ? queue(measure.place()).proven(measure.formula().first())
                    : measure.formula().range();
        }
        if (!(measure instanceof Measure.OfNetwork of)) {
            return Range.ANYTHING;
        }
        return new Range(
                0,
                of.kind() == NetworkMeasure.MEAN_CUSTOMERS
                        ? IntStream.range(0, table.queues())
                                .mapToDouble(queue ->
                                        queue(queue).proven(Quantity.LENGTH).high())
                                .sum()
                        : prospect.watchlist().routes().atMost(of.kind(), prospect.bounds()));
    }

    private QueueAllowances queue(int queue) {
        return new QueueAllowances(prospect, evidence, blindSpot, disturbances.at(queue), queue);
    }

    private Allowance overQueues(Function<Integer, Allowance> part) {
        return IntStream.range(0, table.queues()).boxed().map(part).reduce(Allowance.NONE, Allowance::plus);
    }

    private Allowance abandoned() {
        return table.model().hasPatience() ? overQueues(queue -> queue(queue).abandoned()) : Allowance.NONE;
    }

    private Allowance served() {
        return overQueues(queue -> {
                    double exits = table.network().station(queue).exitProbability();
                    return exits == 0 ? Allowance.NONE : queue(queue).service().times(exits);
                })
                .plus(flows.servedByEvents());
    }

    private Allowance reward(int position) {
        Allowance sum = Allowance.NONE;
        int watched = prospect.watchlist().firstWatched(position);
        for (Term term : prospect.watchlist().terms(position)) {
            Allowance part = term.isLength()
                    ? queue(term.queues()[0]).lengthAsRead()
                    : new TermAllowance(prospect, evidence, blindSpot, position, watched++, term)
                            .total(disturbances, this::queue);
            sum = sum.plus(part.times(term.weight()));
        }
        return sum;
    }
}
