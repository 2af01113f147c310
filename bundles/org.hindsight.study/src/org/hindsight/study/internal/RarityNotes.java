package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.study.internal.compile.MeasureNames;

/** Says what a run saw seldom or never, and which intervals are wider for it. */
record RarityNotes(NetworkStudy study) {
    static final int MOST_NAMED = 5;

    private static final String UNTRUSTED =
            "from splitting cannot be trusted, since a few heavy walks carry the estimate. The truth may be higher; ask for more samples or precision.";

    /**
     * Notes the queues that could be full and never were, and returns their positions.
     *
     * @param evidence what their intervals rest on, to follow the number of samples
     */
    static List<Integer> noteNeverFull(SteadyStateResult result, String evidence) {
        List<QueueResult> queues = result.getQueues();
        List<Integer> neverFull = IntStream.range(0, queues.size())
                .filter(queue -> {
                    Estimate full = MeasureValues.of(queues.get(queue), QueueMeasure.FULL_PROBABILITY);
                    return full.getEstimate() == 0 && full.getHigh() > 0;
                })
                .boxed()
                .toList();
        if (!neverFull.isEmpty()) {
            List<String> names = neverFull.stream()
                    .map(queue -> Words.quote(queues.get(queue).getName()))
                    .toList();
            result.getNotes()
                    .add("Never seen full: " + Words.list(names, MOST_NAMED) + ". The interval is all that "
                            + Words.count(result.getSamples()) + " " + evidence
                            + " can show; the truth may be far lower.");
        }
        return neverFull;
    }

    /** Empty if no interval is notably wider. That of a full probability never seen has a note of its own.
     *
     * @param original whether to speak of the original measures, or of the others and what is news about them
     */
    Optional<String> of(Estimates estimates, boolean original) {
        MeasureNames names = new MeasureNames(study.model());
        Map<String, Boolean> neverSeen = new LinkedHashMap<>();
        List<String> widened = new ArrayList<>();
        Set<String> said = names.all()
                .filter(measure -> measure.isOriginal() && !original)
                .flatMap(measure -> estimates.rarity(measure).stream())
                .map(this::thing)
                .collect(Collectors.toSet());
        names.all().filter(measure -> measure.isOriginal() == original).forEach(measure -> estimates
                .rarity(measure)
                .filter(rarity -> rarity.kind() != Rarity.Kind.HEAVY_WALK
                        && !isNeverFull(measure, estimates)
                        && !said.contains(thing(rarity)))
                .ifPresent(rarity -> {
                    neverSeen.merge(thing(rarity), rarity.neverSeen(), Boolean::logicalAnd);
                    widened.add(names.name(measure));
                }));
        return widened.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        listed("Not seen: ", neverSeen, true) + listed("Seen only a few times: ", neverSeen, false)
                                + (widened.size() == 1 ? "The interval of " : "The intervals of ")
                                + Words.list(widened, MOST_NAMED) + (widened.size() == 1 ? " is" : " are")
                                + " widened to allow for that.");
    }

    /** Says which measures were split, and which of their intervals cannot be trusted. */
    List<String> ofSplitting(Estimates estimates) {
        MeasureNames names = new MeasureNames(study.model());
        List<String> split =
                names.all().filter(estimates::isSplit).map(names::name).toList();
        List<String> heavy = names.all()
                .filter(measure -> isUntrusted(measure, estimates))
                .map(names::name)
                .toList();
        List<String> notes = new ArrayList<>();
        if (!split.isEmpty()) {
            notes.add("Estimated by splitting: " + Words.list(split, MOST_NAMED)
                    + ". The other measures are from trajectories.");
        }
        if (!heavy.isEmpty()) {
            notes.add((heavy.size() == 1 ? "The interval of " : "The intervals of ") + Words.list(heavy, MOST_NAMED)
                    + " " + UNTRUSTED);
        }
        return notes;
    }

    static boolean isUntrusted(Measure measure, Estimates estimates) {
        return estimates
                .rarity(measure)
                .filter(rarity -> rarity.kind() == Rarity.Kind.HEAVY_WALK)
                .isPresent();
    }

    /** What was seen too seldom for some measures, in sentences that the points of a sweep can share. */
    Stream<String> cautions(Estimates estimates, Stream<Measure> measures) {
        return measures.flatMap(measure -> estimates.rarity(measure).stream())
                .map(rarity -> rarity.kind() == Rarity.Kind.HEAVY_WALK
                        ? "Some intervals " + UNTRUSTED
                        : "Intervals are widened to allow for " + thing(rarity) + ", which was seen seldom or never.")
                .distinct();
    }

    /** Such as "queue 'a' being full, which was never seen". */
    String phrase(Rarity rarity) {
        return thing(rarity) + ", which was " + (rarity.neverSeen() ? "never seen" : "seen only a few times");
    }

    private static boolean isNeverFull(Measure measure, Estimates estimates) {
        return measure instanceof Measure.OfQueue of
                && of.kind() == QueueMeasure.FULL_PROBABILITY
                && estimates.plain(measure).estimate() == 0;
    }

    private static String listed(String heading, Map<String, Boolean> neverSeen, boolean never) {
        List<String> things = neverSeen.keySet().stream()
                .filter(thing -> neverSeen.get(thing) == never)
                .toList();
        return things.isEmpty() ? "" : heading + Words.list(things, MOST_NAMED) + ". ";
    }

    private String thing(Rarity rarity) {
        return switch (rarity.kind()) {
            case FULL -> queue(rarity) + " being full";
            case EMPTY -> queue(rarity) + " being empty";
            case VISITED -> "a customer in " + queue(rarity);
            case IDLE_SERVER -> "an idle server at " + queue(rarity);
            case OTHER_LENGTH -> queue(rarity) + " away from its usual length";
            case LONG -> queue(rarity) + " being long";
            case WAIT -> "a wait at " + queue(rarity);
            case DEPARTURE -> "a departure from " + queue(rarity);
            case BLOCKED -> "blocking at " + queue(rarity);
            case REFUSAL -> "a loss at " + queue(rarity);
            case EVENT -> event(rarity) + " taking effect";
            case EVENT_LOSS -> "a loss by " + event(rarity);
            case ABANDONMENT -> "a customer giving up at " + queue(rarity);
            case LONG_SERVICE -> "a very long service at " + queue(rarity);
            case REPAIR -> "a long repair at " + queue(rarity);
            case OTHER_SIDE ->
                "a time at the far end of measure " + Words.quote(study.model().rewardName(rarity.subject()));
            case HEAVY_WALK -> "the heaviest walks of splitting";
            case UNREACHED_PART -> "a place of loss that splitting could not reach";
            case PASSAGE -> "a customer of some class entering or leaving the network";
            case EXTREME_VALUE ->
                "the extreme values of a term of measure "
                        + Words.quote(study.model().rewardName(rarity.subject()));
        };
    }

    private String queue(Rarity rarity) {
        return "queue " + Words.quote(study.model().queueName(rarity.subject()));
    }

    private String event(Rarity rarity) {
        return Words.name(study.model().file().network().getEvents().get(rarity.subject()));
    }
}
