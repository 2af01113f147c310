package org.hindsight.export.internal.content;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.drawing.internal.chart.Chart;
import org.hindsight.drawing.internal.chart.ResultCharts;
import org.hindsight.format.internal.Grid;
import org.hindsight.format.internal.Grid.Cell;
import org.hindsight.format.internal.Labels;
import org.hindsight.format.internal.Provenance;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.RowScope;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/** A sweep as curves, and as tables with a row for each point and a column for each measure. */
final class SweepSection {
    private static final int FEW_CURVES = 12;
    private static final int MOST_COLUMNS = 6;
    private static final double WIDE_RANGE = 1000;

    private final SweepResult sweep;
    private final List<String> measures;

    /** Whether rows must say which command they come from. */
    private final boolean mixed;

    SweepSection(SweepResult sweep) {
        this.sweep = sweep;
        measures = ResultCharts.measures(sweep);
        mixed = sweep.getPoints().stream()
                        .filter(point -> point.getCommand() != Command.BOUNDS
                                && !point.getRows().isEmpty())
                        .map(Labels::source)
                        .distinct()
                        .count()
                > 1;
    }

    /** On a logarithmic scale if the values span orders of size, and none would be left out. */
    static Chart scaled(Chart chart) {
        DoubleSummaryStatistics range = chart.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(Chart.Point::y)
                .filter(Double::isFinite)
                .summaryStatistics();
        return chart.withLogarithmicScale(range.getMin() > 0 && range.getMax() > WIDE_RANGE * range.getMin());
    }

    private record Found(SweepPoint point, Row row) {}

    private Stream<Found> found() {
        Predicate<Row> isShown = Shown.rows(sweep);
        return sweep.getPoints().stream()
                .flatMap(point -> point.getRows().stream().filter(isShown).map(row -> new Found(point, row)));
    }

    String lead() {
        boolean sampled = sweep.getPoints().stream().anyMatch(point -> point.getSamples() > 0);
        String chief = ResultCharts.chiefMeasure(sweep);
        String measure = measures.contains(chief) || measures.isEmpty() ? chief : measures.get(0);
        List<Found> values = found().filter(each -> each.row().getBound() == null
                        && !Double.isNaN(each.row().getEstimate())
                        && Rows.name(each.row()).equals(measure))
                .sorted(Comparator.comparingDouble(each -> each.row().getEstimate()))
                .toList();
        String range = values.size() < 2
                ? ""
                : " " + (measure.equals(ResultCharts.LOSS) ? "The loss probability" : "The measure " + measure)
                        + " ranges from " + told(values.get(0)) + " to " + told(values.get(values.size() - 1)) + ".";
        return "The sweep covers " + String.join(" and ", sweep.getOptions().getVary()) + "." + range
                + (sampled ? " " + Contents.intervals(sweep) : "")
                + Provenance.guarantees(sweep).map(" "::concat).orElse("")
                + Units.sentence(sweep).map(" "::concat).orElse("");
    }

    private String told(Found found) {
        return cell(found.row()).text() + " at "
                + IntStream.range(0, sweep.getParameters().size())
                        .mapToObj(i -> sweep.getParameters().get(i) + " = "
                                + Words.number(found.point().getValues().get(i)))
                        .collect(Collectors.joining(", "));
    }

    private static Cell cell(Row row) {
        return Double.isNaN(row.getLow()) && !Double.isNaN(row.getEstimate())
                ? SteadySections.rounded(row.getEstimate(), row.getScope() == RowScope.GAIN ? 3 : 12)
                : Cell.of(row);
    }

    void fill(Outline outline) {
        boolean isPicked = measures.size() <= FEW_CURVES
                || !sweep.getOptions().getMeasures().isEmpty();
        List<String> drawn = measures.stream()
                .filter(name -> isPicked
                        || !name.matches("(?!network\\.).*\\.(throughput|responseTime|utilization|emptyProbability)"))
                .limit(Outline.MOST_CHARTS)
                .toList();
        if (drawn.size() < measures.size()) {
            outline.say("The curves show " + drawn.size() + " of the " + Words.count(measures.size())
                    + " measures in the tables.");
        }
        drawn.forEach(name -> outline.chart("sweep " + name, scaled(ResultCharts.sweep(sweep, name))));
        pivot(false, outline);
        pivot(true, outline);
        List<List<Cell>> bounds = found().filter(each -> each.row().getBound() != null
                        && !Double.isNaN(each.row().getEstimate())
                        && !Rows.isShare(each.row()))
                .map(each -> at(
                        each.point(),
                        Stream.of(
                                Cell.of(Rows.name(each.row())),
                                Cell.bound(each.row().getSide(), each.row().getEstimate()),
                                Cell.of(each.row().getBound()),
                                Cell.of(StudySections.standing(
                                        each.row().getSide(), each.row().getStatus())))))
                .toList();
        outline.table(
                "sweep-bounds", "Bounds by point", grid(Stream.of("Measure", "Value", "Bound", "Status"), bounds));
        List<List<Cell>> messages = sweep.getPoints().stream()
                .filter(point -> point.getMessage() != null)
                .map(point -> at(
                        point,
                        Stream.of(
                                        point.getCommand().getLiteral(),
                                        point.getStatus().getLiteral(),
                                        Outline.line(point.getMessage()))
                                .map(Cell::of)))
                .toList();
        outline.table(
                "sweep-messages", "Points that fell short", grid(Stream.of("Command", "Status", "Message"), messages));
    }

    private Grid grid(Stream<String> headings, List<List<Cell>> rows) {
        return new Grid(Stream.concat(sweep.getParameters().stream(), headings).toList(), rows);
    }

    private static List<Cell> at(SweepPoint point, Stream<Cell> cells) {
        return Stream.concat(point.getValues().stream().map(Cell::of), cells).toList();
    }

    private void pivot(boolean ofQueues, Outline outline) {
        Map<List<Cell>, Map<String, Row>> lines = new LinkedHashMap<>();
        Map<String, String> headings = new LinkedHashMap<>();
        boolean byClass = found().anyMatch(each -> each.row().getCustomerClass() != null);
        found().filter(each -> each.row().getBound() == null && (each.row().getScope() == RowScope.QUEUE) == ofQueues)
                .forEach(each -> {
                    Row row = each.row();
                    Stream<String> labels = Stream.of(
                            ofQueues ? row.getName() : null,
                            byClass ? Objects.toString(row.getCustomerClass(), Grid.ALL_CLASSES) : null,
                            mixed ? Labels.source(each.point()) : null);
                    String key = ofQueues ? row.getMeasure() : row.getScope() + row.getName() + "." + row.getMeasure();
                    headings.putIfAbsent(
                            key,
                            ofQueues || row.getScope() == RowScope.NETWORK
                                    ? Labels.of(row.getMeasure()).replaceFirst("^Quantile", "Quantile ")
                                    : Rows.name(row));
                    lines.computeIfAbsent(
                                    at(
                                            each.point(),
                                            labels.filter(Objects::nonNull).map(Cell::of)),
                                    line -> new HashMap<>())
                            .put(key, row);
                });
        List<String> keys = List.copyOf(headings.keySet());
        for (int from = 0; from < keys.size(); from += MOST_COLUMNS) {
            List<String> columns = keys.subList(from, Math.min(keys.size(), from + MOST_COLUMNS));
            List<List<Cell>> rows = lines.entrySet().stream()
                    .filter(line -> columns.stream().anyMatch(line.getValue()::containsKey))
                    .map(line -> Stream.concat(
                                    line.getKey().stream(),
                                    columns.stream()
                                            .map(line.getValue()::get)
                                            .map(row -> row == null ? Cell.of("") : cell(row)))
                            .toList())
                    .toList();
            Stream<String> labels = Stream.of(
                            ofQueues ? "Queue" : null, byClass ? "Class" : null, mixed ? "From" : null)
                    .filter(Objects::nonNull);
            outline.table(
                    ofQueues ? "sweep-queues" : "sweep-overall",
                    (ofQueues ? "Queues by point" : "Overall by point") + (from == 0 ? "" : ", continued"),
                    grid(Stream.concat(labels, columns.stream().map(headings::get)), rows));
        }
    }
}
