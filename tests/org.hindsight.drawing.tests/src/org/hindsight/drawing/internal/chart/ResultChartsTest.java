package org.hindsight.drawing.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SweepResult;
import org.hindsight.study.Answer;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.Variation;
import org.hindsight.study.internal.bridge.Bridge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultChartsTest {
    private static final ModelFile MODEL = ModelFile.parse(
            "m.yaml",
            "{parameters: {a: 0.5}, sources: {s: {rate: a, to: q}}, queues: {q: {capacity: 3, rate: 1}}}"
                    .getBytes(StandardCharsets.UTF_8));

    private static List<Double> heights(Chart.Series series) {
        return series.points().stream().map(Chart.Point::y).toList();
    }

    @Test
    void aSweepHasABandAroundItsEstimatesAndABoundOverTheExactCurve() {
        StudyOptions options = StudyOptions.defaults()
                .withSamples(200)
                .withQuestions(StudyOptions.Question.RUN, StudyOptions.Question.SOLVE, StudyOptions.Question.BOUNDS);
        Answer sweep = new Study(Bridge.model(MODEL), options).sweep(Variation.of("a", 0.5, 0.25));
        Chart chart = ResultCharts.sweep((SweepResult) Bridge.result(sweep), "q.fullProbability");
        Map<String, Chart.Series> series =
                chart.series().stream().collect(Collectors.toMap(Chart.Series::name, each -> each));
        assertEquals(1 / 85.0, heights(series.get("exact")).get(0), 1e-12);
        assertEquals(1 / 15.0, heights(series.get("exact")).get(1), 1e-12);
        assertTrue(heights(series.get("upper bound")).get(1) >= 1 / 15.0 - 1e-12);
        assertTrue(series.get("estimate, 95% interval").points().stream()
                .allMatch(point -> point.low() < point.y() && point.y() < point.high()));
    }

    @Test
    void trajectoriesStartAtTheExtremesAndEndInTheFirstSample() {
        Study study = new Study(Bridge.model(MODEL));
        List<Chart.Series> series =
                ResultCharts.trajectories(Bridge.trace(study), 0, "q").series();
        assertEquals(
                List.of(3.0, 0.0),
                List.of(heights(series.get(0)).get(0), heights(series.get(1)).get(0)));
        List<Chart.Point> met = series.get(2).points();
        assertEquals(1, study.sample(1, state -> assertEquals(new Chart.Point(0, state[0]), met.get(met.size() - 1))));
    }

    @Test
    void aLongDistributionIsBinned() {
        QueueResult queue = ResultsFactory.eINSTANCE.createQueueResult();
        queue.setDistribution(IntStream.range(0, 100_000)
                .mapToDouble(length -> length < 1000 ? 1e-3 : 0)
                .toArray());
        List<Double> bars = heights(ResultCharts.distribution(queue).series().get(0));
        assertEquals(250, bars.size());
        assertEquals(1e-3, bars.get(249), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1e-300, 7, 1e300, Double.NaN, Double.POSITIVE_INFINITY})
    void anyValueIsDrawnWithinTheChart(double value) {
        for (Chart.Style style : Chart.Style.values()) {
            for (boolean logarithmic : List.of(false, true)) {
                for (List<Chart.Point> points : List.of(
                        List.of(new Chart.Point(1, value)),
                        List.of(new Chart.Point(1, value), new Chart.Point(2, 1, 0, value)))) {
                    Drawing drawing = new Chart(
                                    "t", "x", "y", List.of(new Chart.Series("s", style, Ink.BLUE, points)), logarithmic)
                            .draw(400, 200);
                    drawing.marks()
                            .forEach(mark -> assertTrue(
                                    new Rectangle2D.Double(0, 0, 400, 200).contains(Shapes.grown(mark.bounds(), 0.01)),
                                    () -> style + " " + mark));
                }
            }
        }
    }
}
