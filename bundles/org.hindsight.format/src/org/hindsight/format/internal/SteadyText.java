package org.hindsight.format.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Slice;
import org.hindsight.model.internal.validation.NewFeatures;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.UserMeasure;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.SteadyStateResult;

/** A run or an exact solution as tables for a terminal. */
final class SteadyText {
    /** So many measures fit a table on a narrow terminal; the newer ones have longer names. */
    private static final int ORIGINAL_COLUMNS = 4;

    private static final int NEWER_COLUMNS = 3;

    private static final int LONGEST_EXPRESSION = 50;

    private final SteadyStateResult result;
    private final boolean isOfCustomers;

    private SteadyText(SteadyStateResult result) {
        this.result = result;
        isOfCustomers = Shown.isOfCustomers(result);
    }

    static String of(SteadyStateResult result) {
        return new SteadyText(result).text();
    }

    /** The measures that a user defines on customers or on other results are the question that was asked, so they come first. */
    private String text() {
        List<String> parts = new ArrayList<>(
                List.of(provenance() + TextPrinter.wrap(Provenance.guarantee(result)) + TextPrinter.units(result)));
        TextTable network = new TextTable().row("Network");
        MeasureValues.ofNetwork(result)
                .forEach(measure -> network.row(
                        "  " + Labels.heading(result, measure), Digits.of(MeasureValues.of(result, measure))));
        if (!result.getMeasures().isEmpty()) {
            if (isOfCustomers || hasDerivedMeasure()) {
                parts.add(withMeasures(new TextTable()).toString());
            } else {
                withMeasures(network.row(""));
            }
        }
        if (!result.getGains().isEmpty()) {
            network.row("").row("Gain over plain samples");
            result.getGains()
                    .forEach(gain -> network.row(
                            "  " + gain.getMeasure(),
                            Double.isNaN(gain.getFactor()) ? "-" : Words.number(gain.getFactor(), 3) + " times"));
        }
        List<Slice> queues = Shown.queues(result);
        if (isOfCustomers) {
            parts.addAll(queueTable(queues, Shown.ofQueues(result)).within(TextPrinter.LINE));
        } else {
            parts.addAll(queueTable(queues, Shown.ofQueues(result, true)).inGroupsOf(ORIGINAL_COLUMNS));
            parts.addAll(queueTable(queues, Shown.ofQueues(result, false)).inGroupsOf(NEWER_COLUMNS));
        }
        parts.add(network.toString());
        if (Shown.classes(result).size() > 1) {
            parts.addAll(table("Class", Shown.classes(result), Slice::customerClass, Shown.ofClasses(result))
                    .within(TextPrinter.LINE));
        }
        return String.join("\n", parts);
    }

    /** Models of format 1 have none, and keep their layout. */
    private boolean hasDerivedMeasure() {
        return result.getNetwork() != null
                && NewFeatures.of(result.getNetwork()).stream()
                        .anyMatch(feature -> feature.element() instanceof UserMeasure);
    }

    private TextTable withMeasures(TextTable table) {
        table.row("Measures");
        result.getMeasures()
                .forEach(measure -> table.row(
                        "  " + Labels.heading(result, measure.getName()),
                        Digits.of(measure),
                        MeasureValues.expression(result.getNetwork(), measure.getName())
                                .filter(text -> isOfCustomers && text.length() <= LONGEST_EXPRESSION)
                                .orElse("")));
        return table;
    }

    private String provenance() {
        if (result instanceof ExactResult exact) {
            return "Exact, " + Provenance.origin(exact) + " (" + exact.getMethod()
                    + (exact.getStates() == 0 ? "" : ", residual " + Words.number(exact.getResidual(), 2)) + ")\n";
        }
        if (isOfCustomers) {
            return Provenance.observations(result)
                    + (result.isControls() || Provenance.isSplit(result)
                            ? " (" + Provenance.estimator(result) + ")\n"
                            : "\n")
                    + TextPrinter.sampling(result, result.getMethod());
        }
        boolean needsNoReason = result.getMethod().equals("monotone")
                || !result.getOptions().getMethod().equals("auto");
        return Provenance.observations(result) + " (" + Provenance.estimator(result) + ")\n"
                + TextPrinter.sampling(
                        result,
                        result.getMethod() + (needsNoReason ? "" : " (since " + result.getMethodReason() + ")"));
    }

    /** The only class at a queue has the queue's own numbers, so the two share a row. */
    private TextTable queueTable(List<Slice> slices, List<QueueMeasure> measures) {
        Map<String, String> onlyClass = new HashMap<>();
        slices.stream()
                .filter(Slice::isOfClass)
                .collect(Collectors.groupingBy(Slice::queue))
                .forEach((queue, classes) -> {
                    if (classes.size() == 1) {
                        onlyClass.put(queue, " (" + classes.get(0).customerClass() + ")");
                    }
                });
        return table(
                "Queue",
                slices.stream()
                        .filter(slice -> !slice.isOfClass() || !onlyClass.containsKey(slice.queue()))
                        .toList(),
                slice -> slice.isOfClass()
                        ? "  " + slice.customerClass()
                        : slice.queue() + onlyClass.getOrDefault(slice.queue(), ""),
                measures);
    }

    private TextTable table(
            String heading, List<Slice> slices, Function<Slice, String> label, List<? extends Definition> measures) {
        Map<String, BoundEntry> bounds = new HashMap<>();
        result.getQueues().forEach(queue -> bounds.put(queue.getName(), queue.getFullBound()));
        TextTable table = new TextTable()
                .row(Stream.concat(
                        Stream.of(heading), measures.stream().map(measure -> Labels.heading(result, measure))));
        for (Slice slice : slices) {
            table.row(Stream.concat(
                    Stream.of(label.apply(slice)),
                    measures.stream()
                            .map(measure -> Digits.of(slice.of(measure))
                                    + proven(
                                            measure == QueueMeasure.FULL_PROBABILITY
                                                    ? bounds.get(slice.queue())
                                                    : null))));
        }
        return table;
    }

    private static String proven(BoundEntry bound) {
        return bound == null
                ? ""
                : ", proven " + Labels.bound(bound.getSide(), bound.getValue()) + " (" + bound.getId() + ")";
    }
}
