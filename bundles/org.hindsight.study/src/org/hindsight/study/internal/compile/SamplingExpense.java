package org.hindsight.study.internal.compile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.dominating.DominatingNetwork;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.model.internal.validation.Words;

/**
 * Foretells, with no trial and so alike for every seed and machine, when exact samples of a model with patience or unlimited
 * queues would cost far more than to simulate its customers.
 *
 * @param capacities by queue: its own, or the working capacity of an unlimited one
 */
record SamplingExpense(LengthModel model, int[] capacities) {
    /** A trajectory takes several events for each place. */
    private static final long MOST_PLACES = 2_000_000;

    /** A sample sees a customer give up at each of them, at the cost of some tens of events. */
    private static final int MOST_IMPATIENT_PLACES = 20_000;

    /** The least run has a hundred trajectories of twice this length, which takes about a minute. */
    private static final double MOST_EVENTS_TO_FORGET = 5e7;

    /** No event is skipped beside an unlimited queue, and a simulation takes only those that move a customer. */
    private static final double MOST_EVENTS_PER_MOVE = 2000;

    /** The one that makes them so dear, to follow "since". */
    Optional<String> feature(Optional<DominatingNetwork> dominating) {
        return dominating.flatMap(this::slowness).or(this::size).map(why -> why + ", which makes exact samples dear");
    }

    private Optional<String> size() {
        int largest = worst(queue -> capacities[queue]);
        if (Arrays.stream(capacities).asLongStream().sum() > MOST_PLACES) {
            return Optional.of(
                    "the queues have over " + Words.count(MOST_PLACES) + " places, most of all " + name(largest));
        }
        IntToDoubleFunction impatient =
                queue -> model.abandonRate(queue) > 0 && !model.isUnlimited(queue) ? capacities[queue] : 0;
        int roomiest = worst(impatient);
        return impatient.applyAsDouble(roomiest) > MOST_IMPATIENT_PLACES
                ? Optional.of(
                        name(roomiest) + " has patience and over " + Words.count(MOST_IMPATIENT_PLACES) + " places")
                : Optional.empty();
    }

    private Optional<String> slowness(DominatingNetwork dominating) {
        IntToDoubleFunction peak = queue -> model.leavingAt(queue, capacities[queue]);
        double arrivals = model.declared().sources().stream()
                .mapToDouble(Arrivals::enteringRate)
                .sum();
        double events = arrivals + queues().mapToDouble(peak).sum();
        double moves = arrivals
                + queues().mapToDouble(queue -> Math.min(peak.applyAsDouble(queue), dominating.flowAtMost(queue)))
                        .sum();
        if (moves > 0 && events > MOST_EVENTS_PER_MOVE * moves) {
            return Optional.of(name(worst(peak))
                    + " can empty far faster than customers move in this model with unlimited queues");
        }
        int slowest = worst(dominating::timeToForget);
        return events * dominating.timeToForget(slowest) > MOST_EVENTS_TO_FORGET
                ? Optional.of(name(slowest) + " can take over " + Words.count((long) MOST_EVENTS_TO_FORGET)
                        + " events to forget its start")
                : Optional.empty();
    }

    private IntStream queues() {
        return IntStream.range(0, capacities.length);
    }

    private int worst(IntToDoubleFunction badness) {
        return queues().boxed()
                .max(Comparator.comparingDouble(badness::applyAsDouble))
                .orElseThrow();
    }

    private String name(int queue) {
        return "queue " + Words.quote(model.declared().station(queue).name());
    }
}
