package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.estimation.Estimation;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.testing.Boxes;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At most 28 measures of 100 models, each at confidence 1 - 1e-7: each test's false-alarm rate is below 0.001. */
class EstimatorsTest {
    private static final double SURE = 1 - 1e-7;
    private static final String TANDEM =
            """
            sources: {in: {rate: 0.7, to: a}}
            queues: {a: {capacity: 4, rate: 2, to: b}, b: {capacity: 20, rate: 0.8}}
            measures: {busy: a > 0 and b > 0, deep: 'max(a, b / 5) >= 2'}
            """;

    private static Estimates estimate(
            QueueingNetwork network, Method method, Estimation.Request request, long samples) {
        Simulation simulation =
                new Simulation(new EventTable(network), method, 11, Simulation.DEFAULT_HORIZON_LIMIT, Monitor.NONE);
        return new Estimation(simulation, request, Monitor.NONE)
                .run(StopRule.atSamples(samples), SURE, new ThreadRunner(2), Monitor.NONE, soFar -> {})
                .estimates();
    }

    @ParameterizedTest
    @CsvSource({
        "ENVELOPE, TRAJECTORIES, 200",
        "ENVELOPE, SAMPLES, 3000",
        "ENVELOPE, ANTITHETIC, 1500",
        "SKIPPING, TRAJECTORIES, 200"
    })
    void measuresWithEventsAgreeWithTheExactValues(Method method, Estimator estimator, long samples) {
        for (QueueingNetwork network : EventNetworks.mixed(100)) {
            if (method == Method.SKIPPING && !new EventTable(network).isMonotone()) {
                continue;
            }
            Estimates estimates =
                    estimate(network, method, new Estimation.Request(estimator, List.of(), List.of(), 3), samples);
            new ExactChain(network).values().forEach((measure, exact) -> {
                Interval value = estimates.value(measure);
                boolean isRatio = measure instanceof Measure.OfQueue of && of.kind() == QueueMeasure.RESPONSE_TIME
                        || exact.isNaN();
                assertTrue(
                        value.isDefined()
                                ? value.low() <= exact * (1 + 1e-12) && exact * (1 - 1e-12) <= value.high()
                                : isRatio,
                        measure + ": " + exact + " but " + value);
            });
        }
    }

    /** Stopping early must give the chosen measure the very value that its exact sample has. */
    @Test
    void theRewardEstimatorAgreesWithWholeSamplesDigitForDigit() {
        for (QueueingNetwork network : Stream.concat(
                        IntStream.range(0, 15).mapToObj(RandomNetworks::of), EventNetworks.mixed(10).stream())
                .toList()) {
            Estimates whole = estimate(
                    network, Method.ENVELOPE, new Estimation.Request(Estimator.SAMPLES, List.of(), List.of(), 2), 200);
            for (Measure measure : new ExactChain(network).values().keySet()) {
                Estimates early = estimate(
                        network,
                        Method.ENVELOPE,
                        new Estimation.Request(Estimator.REWARD, List.of(), List.of(measure), 2),
                        200);
                assertEquals(
                        whole.value(measure).estimate(), early.value(measure).estimate(), 1e-12, measure::toString);
            }
        }
    }

    private static SteadyStateResult run(String estimator, String measure, long samples) {
        return run(TANDEM, estimator, measure, samples);
    }

    private static SteadyStateResult run(String model, String estimator, String measure, long samples) {
        return new NetworkStudy(
                        Fixtures.model(model),
                        Fixtures.options(options -> {
                            options.setEstimator(estimator);
                            options.setSamples(samples);
                            options.setConfidence(SURE);
                            options.getMeasures().add(measure);
                        }),
                        Fixtures.QUIET)
                .run();
    }

    @ParameterizedTest
    @CsvSource({"trajectories, 300", "samples, 20000", "antithetic, 10000", "reward, 20000"})
    void aUsersMeasureAgreesWithTheExactValue(String estimator, long samples) {
        double exact = new ExactChain(Fixtures.study(TANDEM).model().network())
                .mean(state -> state[0] >= 2 || state[1] >= 10 ? 1 : 0);
        Estimate deep = run(estimator, "deep", samples).getMeasures().get(1);
        assertTrue(
                deep.getLow() < exact && exact < deep.getHigh() && deep.getHigh() - deep.getLow() < 0.05,
                deep::toString);
    }

    @Test
    void theRewardEstimatorReportsItsGainAndLeavesOutWhatItDoesNotKnow() {
        SteadyStateResult result = run("reward", "a.meanLength", 5000);
        assertTrue(result.getGains().get(0).getFactor() > 5, result.getGains()::toString);
        assertEquals(
                Double.NaN,
                MeasureValues.of(result.getQueues().get(1), QueueMeasure.MEAN_LENGTH)
                        .getEstimate());
    }

    @Test
    void theAntitheticGainIsWhatTwoSeparateRunsShow() {
        String even = TANDEM.replace("rate: 2, to: b", "rate: 0.7, to: b").replace("rate: 0.8", "rate: 0.7");
        SteadyStateResult paired = run(even, "antithetic", "b.meanLength", 20_000);
        ToDoubleFunction<SteadyStateResult> width =
                result -> MeasureValues.of(result.getQueues().get(1), QueueMeasure.MEAN_LENGTH)
                                .getHigh()
                        - MeasureValues.of(result.getQueues().get(1), QueueMeasure.MEAN_LENGTH)
                                .getLow();
        double seen = Math.pow(
                width.applyAsDouble(run(even, "samples", "b.meanLength", 40_000)) / width.applyAsDouble(paired), 2);
        assertTrue(seen > 1.1);
        assertEquals(seen, paired.getGains().get(0).getFactor(), 0.1 * seen);
    }

    /** A range that missed a value would stop the reward estimator on a wrong one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a - b",
                "a * (b - 3)",
                "a / (b - 2)",
                "abs(a - b) ^ 0.5",
                "(a - 2) ^ 2",
                "(a - 2) ^ -1",
                "2 ^ (a - b)",
                "a == b",
                "a != 2 or b < 1",
                "not (a - 1)",
                "if(a > 1, b, -b)",
                "a > 0 and b / a >= 2",
                "log(a) < 1",
                "sqrt(a - 1) >= 0",
                "min(a, b) + round(b / 3)"
            })
    void aMeasuresRangeHoldsAllItsValues(String expression) {
        Reward reward = Fixtures.study(TANDEM.replaceAll("measures.*", "measures: {m: '" + expression + "'}"))
                .model()
                .rewards()
                .get(0);
        int[] full = {4, 6};
        Boxes.forEachState(
                new int[2],
                full,
                low -> Boxes.forEachState(low, full, high -> {
                    Range range = reward.rangeOver(low, high);
                    Boxes.forEachState(low, high, state -> {
                        double value = reward.valueAt(state);
                        assertTrue(
                                Double.isNaN(value) ? !range.isPoint() : range.low() <= value && value <= range.high(),
                                () -> range + " " + value);
                    });
                }));
    }
}
