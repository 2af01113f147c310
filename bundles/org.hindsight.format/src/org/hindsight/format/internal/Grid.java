package org.hindsight.format.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Slice;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Basis;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/** A result as rows and columns. */
public record Grid(List<String> headings, List<List<Cell>> rows) {
    public static final String ARRIVALS_AND_WAITS = "Arrivals and waits";

    /** In a column of classes, for all customers together. */
    public static final String ALL_CLASSES = "(all)";

    /**
     * @param number what it sorts by; NaN for text
     * @param low NaN without an interval, as is high
     */
    public record Cell(String text, double number, double low, double high) implements Comparable<Cell> {
        public Cell(String text, double number) {
            this(text, number, Double.NaN, Double.NaN);
        }

        public static Cell of(String text) {
            return new Cell(Words.printable(Objects.toString(text, "")), Double.NaN);
        }

        public static Cell of(Estimate value) {
            return value == null
                    ? of("-")
                    : new Cell(Digits.of(value), value.getEstimate(), value.getLow(), value.getHigh());
        }

        public static Cell of(double number) {
            return new Cell(Words.number(number), number);
        }

        /** A capacity or a number of servers. */
        public static Cell count(int places) {
            return Digits.isUnlimited(places) ? of(Digits.count(places)) : of(places);
        }

        public static Cell bound(String side, double value) {
            return Double.isNaN(value)
                    ? of("-")
                    : new Cell(Labels.bound(side, value).replace("<=", "≤").replace(">=", "≥"), value);
        }

        @Override
        public int compareTo(Cell other) {
            int order = Double.compare(number, other.number);
            return order != 0 ? order : text.compareToIgnoreCase(other.text);
        }
    }

    private static <T> List<T> joined(Stream<T> first, Stream<T> rest) {
        return Stream.concat(first, rest).toList();
    }

    /** The original measures of each queue, for all customers and for each class that comes to it. */
    public static Grid ofQueues(SteadyStateResult result) {
        return ofQueues(result, Shown.ofQueues(result, true));
    }

    /** The same for the other measures; no rows if the result has none. */
    public static Grid ofArrivalsAndWaits(SteadyStateResult result) {
        return ofQueues(result, Shown.ofQueues(result, false));
    }

    private static Grid ofQueues(SteadyStateResult result, List<QueueMeasure> measures) {
        List<Slice> slices = Shown.queues(result);
        return slices.stream().anyMatch(Slice::isOfClass)
                ? of(
                        result,
                        List.of("Queue", "Class"),
                        slices,
                        slice -> Stream.of(slice.queue(), Objects.toString(slice.customerClass(), ALL_CLASSES)),
                        measures)
                : of(result, List.of("Queue"), slices, slice -> Stream.of(slice.queue()), measures);
    }

    /** The network's measures for each class; no rows for a model without classes. */
    public static Grid ofClasses(SteadyStateResult result) {
        return of(
                result,
                List.of("Class"),
                Shown.classes(result),
                slice -> Stream.of(slice.customerClass()),
                Shown.ofClasses(result));
    }

    private static Grid of(
            SteadyStateResult result,
            List<String> headings,
            List<Slice> slices,
            Function<Slice, Stream<String>> labels,
            List<? extends Definition> measures) {
        return new Grid(
                joined(headings.stream(), measures.stream().map(measure -> Labels.heading(result, measure))),
                slices.stream()
                        .filter(slice -> !measures.isEmpty())
                        .map(slice -> joined(
                                labels.apply(slice).map(Cell::of),
                                measures.stream().map(measure -> Cell.of(slice.of(measure)))))
                        .toList());
    }

    /** The network's measures and the user's, which come first in a result about customers. */
    public static Grid ofNetwork(SteadyStateResult result) {
        Stream<List<Cell>> network = MeasureValues.ofNetwork(result).stream()
                .map(measure ->
                        List.of(Cell.of(Labels.heading(result, measure)), Cell.of(MeasureValues.of(result, measure))));
        Stream<List<Cell>> own = result.getMeasures().stream()
                .map(measure -> List.of(Cell.of(Labels.heading(result, measure.getName())), Cell.of(measure)));
        return new Grid(
                List.of("Measure", "Value"), Shown.isOfCustomers(result) ? joined(own, network) : joined(network, own));
    }

    /** The best come first, and those that do not apply last. */
    public static Grid of(BoundsResult result) {
        return new Grid(
                List.of("Quantity", "Queue", "Value", "Bound", "Status", "Assumes, or why it does not apply"),
                result.getBounds().stream()
                        .sorted(Comparator.comparing(
                                bound -> Double.isNaN(bound.getValue()) ? 2 : bound.isBest() ? 0 : 1))
                        .map(bound -> List.of(
                                Cell.of(Labels.of(bound.getQuantity())),
                                Cell.of(bound.getQueue()),
                                Cell.bound(bound.getSide(), bound.getValue()),
                                Cell.of(bound.getId()),
                                Cell.of(
                                        Double.isNaN(bound.getValue())
                                                ? "not applicable"
                                                : bound.getStatus() + (bound.isBest() ? ", best" : "")),
                                Cell.of(Double.isNaN(bound.getValue()) ? bound.getReason() : bound.getAssumptions())))
                        .toList());
    }

    public static Grid of(SweepResult result) {
        List<List<Cell>> rows = new ArrayList<>();
        Predicate<Row> isShown = Shown.rows(result);
        for (SweepPoint point : result.getPoints()) {
            List<Cell> values = point.getValues().stream().map(Cell::of).toList();
            for (Row row : point.getRows().stream().filter(isShown).toList()) {
                if (row.getBound() == null) {
                    rows.add(joined(
                            values.stream(),
                            Stream.of(
                                    Cell.of(Rows.name(row)),
                                    Double.isNaN(row.getLow()) ? Cell.of(row.getEstimate()) : Cell.of(row),
                                    Cell.of(Labels.source(point)))));
                } else if (!Double.isNaN(row.getEstimate())) {
                    rows.add(joined(
                            values.stream(),
                            Stream.of(
                                    Cell.of(Rows.name(row)),
                                    Cell.bound(row.getSide(), row.getEstimate()),
                                    Cell.of(row.getBound() + " (" + row.getStatus() + ")"))));
                }
            }
            if (point.getMessage() != null) {
                rows.add(joined(
                        values.stream(),
                        Stream.of(Cell.of(point.getStatus().getLiteral()), Cell.of("-"), Cell.of(point.getMessage()))));
            }
        }
        return new Grid(joined(result.getParameters().stream(), Stream.of("Measure", "Value", "From")), rows);
    }

    public static List<String> measures(SizeResult result) {
        return result.getTrials().stream()
                .flatMap(trial -> trial.getMeasures().stream())
                .map(NamedEstimate::getName)
                .distinct()
                .toList();
    }

    public static Grid of(SizeResult result) {
        List<String> measures = measures(result);
        List<List<Cell>> rows = new ArrayList<>();
        for (SizeTrial trial : result.getTrials()) {
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.of(trial.getValue()),
                    Cell.of(trial.getVerdict() + (trial == result.getAnswer() ? ": the answer" : "")),
                    Cell.of(Labels.grounds(trial))));
            measures.forEach(name -> row.add(trial.getMeasures().stream()
                    .filter(measure -> name.equals(measure.getName()))
                    .findFirst()
                    .map(measure ->
                            trial.getBasis() == Basis.BOUND ? Cell.bound("upper", measure.getHigh()) : Cell.of(measure))
                    .orElse(Cell.of("-"))));
            row.add(Cell.of(trial.getMessage()));
            rows.add(row);
        }
        return new Grid(
                joined(
                        Stream.of(result.getParameter(), "Verdict", "Basis"),
                        Stream.concat(measures.stream(), Stream.of("Note"))),
                rows);
    }
}
