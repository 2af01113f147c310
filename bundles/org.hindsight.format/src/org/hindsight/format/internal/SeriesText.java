package org.hindsight.format.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Basis;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/** Sweeps and sizings as text: a row for each value tried. */
final class SeriesText {
    private static final int TRIALS_SHOWN = 6;

    private SeriesText() {}

    static String of(SweepResult result) {
        boolean several = result.getPoints().stream()
                        .filter(point -> !point.getRows().isEmpty())
                        .map(Labels::source)
                        .distinct()
                        .count()
                > 1;
        TextTable table =
                new TextTable().row(Stream.concat(result.getParameters().stream(), Stream.of("Measure", "Value")));
        Predicate<Row> isShown = Shown.rows(result);
        StringBuilder messages = new StringBuilder();
        for (SweepPoint point : result.getPoints()) {
            List<String> values = point.getValues().stream().map(Words::number).toList();
            for (Row row : point.getRows().stream().filter(isShown).toList()) {
                String source = row.getBound() != null
                        ? row.getBound() + " (" + row.getStatus() + ")"
                        : several ? Labels.source(point) : "";
                table.row(Stream.concat(
                        values.stream(), Stream.of(Labels.heading(result, Rows.name(row)), value(row), source)));
            }
            if (point.getMessage() != null) {
                table.row(Stream.concat(values.stream(), Stream.of("(" + point.getStatus() + ": see below)")));
                String where = IntStream.range(0, values.size())
                        .mapToObj(position -> result.getParameters().get(position) + " = " + values.get(position))
                        .collect(Collectors.joining(", "));
                messages.append('\n').append(TextPrinter.wrap("At " + where + ": " + point.getMessage()));
            }
        }
        boolean sampled = result.getPoints().stream().anyMatch(point -> point.getSamples() > 0);
        return (sampled ? TextPrinter.sampling(result, result.getOptions().getMethod()) : "")
                + Provenance.guarantees(result).map(TextPrinter::wrap).orElse("") + TextPrinter.units(result) + "\n"
                + table + messages;
    }

    private static String value(Row row) {
        if (row.getBound() != null) {
            return Double.isNaN(row.getEstimate()) ? "not applicable" : Labels.bound(row.getSide(), row.getEstimate());
        }
        return Double.isNaN(row.getLow()) && !Double.isNaN(row.getEstimate())
                ? Words.number(row.getEstimate())
                : Digits.of(row);
    }

    /** The answer, and the last few values up to it. */
    static String of(SizeResult result) {
        List<SizeTrial> trials = result.getTrials();
        int end = result.getAnswer() == null ? trials.size() : trials.indexOf(result.getAnswer()) + 1;
        List<NamedEstimate> measures = trials.stream()
                .map(SizeTrial::getMeasures)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        TextTable table = new TextTable()
                .row(Stream.concat(
                        Stream.of(result.getParameter(), "Verdict", "Basis"),
                        measures.stream().map(measure -> Labels.heading(result, measure.getName()))));
        for (SizeTrial trial : trials.subList(Math.max(0, end - TRIALS_SHOWN), end)) {
            table.row(Stream.concat(
                    Stream.of(
                            Long.toString(trial.getValue()), trial.getVerdict().getLiteral(), Labels.grounds(trial)),
                    trial.getMeasures().stream()
                            .map(measure -> trial.getBasis() == Basis.BOUND && !Double.isNaN(measure.getHigh())
                                    ? Labels.bound("upper", measure.getHigh())
                                    : Digits.of(measure))));
        }
        boolean sampled = trials.stream().anyMatch(trial -> trial.getBasis() == Basis.STATISTICAL);
        return "\n" + TextPrinter.wrap(Labels.answer(result)) + "\n" + table
                + (sampled
                        ? "\nSeed " + result.getOptions().getSeed()
                                + ". The intervals are widened so that all of them hold together.\n"
                        : "")
                + Provenance.guarantees(result).map(TextPrinter::wrap).orElse("") + TextPrinter.units(result);
    }
}
