package org.hindsight.drawing.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.chart.Chart.Point;
import org.hindsight.drawing.internal.chart.Chart.Series;
import org.hindsight.drawing.internal.chart.Chart.Style;
import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Basis;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.RowScope;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/** The charts of each kind of result. */
public final class ResultCharts {
    public static final String LOSS = "network.lossProbability";

    private static final String RESPONSE = "network.responseTime";
    private static final int MOST_BARS = 250;
    /** The lengths that together have less probability than this are cut off the ends of a long distribution. */
    private static final double TAIL = 1e-12;

    private ResultCharts() {}

    /** A long distribution is shown by the mean probability in each of up to 250 ranges of lengths. */
    public static Chart distribution(QueueResult queue) {
        return bars(
                Objects.requireNonNullElse(queue.getDistribution(), new double[0]),
                0,
                "Length of " + Words.printable(String.valueOf(queue.getName())),
                "Customers present");
    }

    public static Chart distribution(ChainResult chain) {
        double[] law = chain.getDistribution().stream()
                .mapToDouble(Estimate::getEstimate)
                .toArray();
        return bars(law, 1, "Stationary distribution", "State");
    }

    /** @param first what the first probability is that of */
    private static Chart bars(double[] law, int first, String title, String xLabel) {
        int from = 0;
        int to = law.length;
        for (double cut = 0; to > MOST_BARS && (cut += law[to - 1]) < TAIL; ) {
            to--;
        }
        for (double cut = 0; to - from > MOST_BARS && (cut += law[from]) < TAIL; ) {
            from++;
        }
        int width = Math.max(1, (to - from + MOST_BARS - 1) / MOST_BARS);
        List<Point> bars = new ArrayList<>();
        for (int start = from; start < to; start += width) {
            bars.add(new Point(
                    first + start + (width - 1) / 2.0,
                    Arrays.stream(law, start, Math.min(to, start + width))
                            .average()
                            .orElseThrow()));
        }
        return new Chart(
                title,
                xLabel,
                "Probability",
                List.of(new Series("", Style.BARS, Ink.tint(Ink.BLUE, 0.8), bars)),
                false);
    }

    /** @param queue its position in the model, or -1 for the sum over all queues */
    public static Chart trajectories(Trace trace, int queue, String title) {
        List<Point> upper = new ArrayList<>();
        List<Point> lower = new ArrayList<>();
        List<Point> met = new ArrayList<>();
        ToDoubleFunction<int[]> length =
                state -> queue < 0 ? Arrays.stream(state).asLongStream().sum() : state[queue];
        int meeting = trace.times().length - 1;
        while (meeting > 0
                && length.applyAsDouble(trace.low()[meeting - 1]) == length.applyAsDouble(trace.high()[meeting - 1])) {
            meeting--;
        }
        for (int i = 0; i < trace.times().length; i++) {
            double low = length.applyAsDouble(trace.low()[i]);
            double high = length.applyAsDouble(trace.high()[i]);
            if (i <= meeting) {
                upper.add(new Point(trace.times()[i], high, low, high));
                lower.add(new Point(trace.times()[i], low));
            }
            if (i >= meeting) {
                met.add(new Point(trace.times()[i], low));
            }
        }
        return new Chart(
                Words.printable(title),
                "Time in events; the exact sample is the state at 0",
                "Customers",
                List.of(
                        new Series("from all full", Style.STEPS, Ink.series(1), upper),
                        new Series("from all empty", Style.STEPS, Ink.BLUE, lower),
                        new Series("met", Style.STEPS, Ink.TEXT, met)),
                false);
    }

    /** The measures of which a sweep has curves, as {@link Rows#name} gives them: the network's first. */
    public static List<String> measures(SweepResult sweep) {
        return sweep.getPoints().stream()
                .flatMap(point -> point.getRows().stream())
                .filter(Shown.rows(sweep))
                .filter(row -> !Double.isNaN(row.getEstimate()) && !Rows.isShare(row))
                .sorted(Comparator.comparing((Row row) -> row.getBound() != null)
                        .thenComparing(row -> row.getCustomerClass() != null)
                        .thenComparing(row -> row.getScope() == RowScope.QUEUE))
                .map(Rows::name)
                .distinct()
                .toList();
    }

    /** The measure to show first: the loss probability; but about customers the user's own, or with no losses the response time. */
    public static String chiefMeasure(SweepResult sweep) {
        return sweep.getPoints().stream()
                .filter(point -> Shown.followsCustomers(point.getGuarantee()))
                .flatMap(point -> point.getRows().stream())
                .filter(row -> !MeasureValues.isBlank(row))
                .filter(row -> row.getScope() == RowScope.MEASURE
                        || List.of(LOSS, RESPONSE).contains(Rows.name(row)))
                .min(Comparator.comparing(row -> row.getScope() != RowScope.MEASURE))
                .map(Rows::name)
                .orElse(LOSS);
    }

    /**
     * One measure against the first parameter, with a curve for each value of the others. Of the bounds it shows the
     * tightest guaranteed one on each side, and no conjecture.
     */
    public static Chart sweep(SweepResult sweep, String measure) {
        Map<String, Integer> colours = new HashMap<>();
        Map<List<String>, Map<Double, Point>> curves = new LinkedHashMap<>();
        for (SweepPoint point : sweep.getPoints()) {
            String others = IntStream.range(1, point.getValues().size())
                    .mapToObj(i -> sweep.getParameters().get(i) + " = "
                            + Words.number(point.getValues().get(i)))
                    .collect(Collectors.joining(", "));
            colours.putIfAbsent(others, Ink.series(colours.size()));
            double x = point.getValues().get(0);
            for (Row row : point.getRows()) {
                if (Rows.name(row).equals(measure)
                        && !"conjectured".equals(row.getStatus())
                        && !Double.isNaN(row.getEstimate())) {
                    String source = row.getBound() != null
                            ? row.getSide() + " bound"
                            : point.getCommand() == Command.SOLVE ? "exact" : "estimate";
                    Point value = row.getBound() != null
                            ? new Point(x, row.getEstimate())
                            : new Point(x, row.getEstimate(), row.getLow(), row.getHigh());
                    curves.computeIfAbsent(List.of(others, source), key -> new TreeMap<>())
                            .merge(
                                    x,
                                    value,
                                    (old, next) -> next.y() < old.y() == source.startsWith("upper") ? next : old);
                }
            }
        }
        List<Double> xs = sweep.getPoints().stream()
                .map(point -> point.getValues().get(0))
                .distinct()
                .sorted()
                .toList();
        List<Series> series = new ArrayList<>();
        curves.forEach((key, points) -> {
            String source = key.get(1).equals("estimate")
                    ? "estimate, " + Words.number(100 * sweep.getOptions().getConfidence(), 6) + "% interval"
                    : key.get(1).replace("exact bound", "formula");
            boolean isBound = key.get(1).endsWith("bound");
            series.add(new Series(
                    Words.printable(key.get(0).isEmpty() ? source : key.get(0) + (isBound ? ", " + source : "")),
                    isBound ? Style.DASHED : Style.CURVE,
                    colours.size() > 1 ? colours.get(key.get(0)) : Ink.series(series.size()),
                    xs.stream()
                            .map(x -> points.getOrDefault(x, new Point(x, Double.NaN)))
                            .toList()));
        });
        return new Chart(
                Words.printable(measure),
                Words.printable(sweep.getParameters().get(0)),
                Units.ofAxis(sweep, measure),
                series,
                false);
    }

    /** The measure of one target at each value that a sizing tried. */
    public static Chart sizing(SizeResult sizing, String measure) {
        List<Point> values = new ArrayList<>();
        List<Point> bounds = new ArrayList<>();
        for (SizeTrial trial : sizing.getTrials()) {
            trial.getMeasures().stream()
                    .filter(each -> measure.equals(each.getName()))
                    .findFirst()
                    .ifPresent(value -> {
                        if (trial.getBasis() == Basis.BOUND) {
                            bounds.add(new Point(trial.getValue(), value.getHigh()));
                        } else {
                            values.add(
                                    new Point(trial.getValue(), value.getEstimate(), value.getLow(), value.getHigh()));
                        }
                    });
        }
        List<Series> series = Stream.of(
                        new Series("values tried", Style.CURVE, Ink.BLUE, values),
                        new Series("upper bound", Style.DASHED, Ink.series(1), bounds))
                .filter(each -> !each.points().isEmpty())
                .toList();
        return new Chart(
                Words.printable(measure),
                Words.printable(sizing.getParameter()),
                Units.ofAxis(sizing, measure),
                series,
                false);
    }
}
