package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.MeasureValue;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which models with patience or unlimited queues get an exact start, and what the other questions make of them. */
class UnlimitedModelsTest {
    private static final String ERLANG_A = "{a: {servers: 10, rate: 1, patience: exponential(2)}}";

    private static NetworkStudy study(double arrivals, String queues, Consumer<Options> change) {
        return new NetworkStudy(model(arrivals, queues), Fixtures.options(change), Fixtures.QUIET);
    }

    private static ModelFile model(double arrivals, String queues) {
        return Fixtures.model("sources: {s: {rate: " + arrivals + ", to: a}}\nqueues: " + queues.replace("; ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            0.95 | {a: {rate: 1}} | "" | false
            0.999 | {a: {rate: 1}} | "" | false
            5000 | {a: {servers: unlimited, rate: 1}} | "" | false
            20 | {a: {rate: 1, patience: exponential(5), to: b}, b: {capacity: 3, rate: 1}} | "" | false
            20 | {a: {capacity: 3, rate: 1, to: b}, b: {rate: 1.1}} | "" | false
            0.5 | {a: {capacity: 3, rate: 1, patience: 'gamma(1, 0.5)'}} | patience that is not exponential | true
            0.5 | {a: {rate: 1, order: last-come}} | has the order | true
            0.5 | {a: {rate: 1}}; measures: {quick: share(a.waitingTime <= 1)} | measure 'quick' | true
            0.5 | {a: {rate: 1}}; events: [{kind: batch-arrival, rate: 0.1, size: 2, queues: [a]}] | with events | true
            20 | {a: {rate: 2, patience: exponential(5), to: b}, b: {rate: 3}} | queue 'b' has an unlimited capacity, and would be overloaded | true
            0.9999 | {a: {rate: 1}} | to forget its start | false
            0.5 | {a: {rate: 1, to: b}, b: {rate: 1e5}} | queue 'b' can empty far faster | false
            0.5 | {a: {capacity: 50000, rate: 1, patience: exponential(1)}} | has patience and over | false
            0.5 | {a: {rate: 1, to: b}, b: {capacity: 3000000, rate: 1}} | places, most of all queue 'b' | false
            """)
    void autoNamesTheOneFeatureThatKeepsAModelFromAnExactStart(
            double arrivals, String queues, String why, boolean isObstacle) {
        NetworkStudy study = study(arrivals, queues, options -> {});
        if (SteadyStateMethod.of(study) instanceof Lagged lagged) {
            assertTrue(!why.isEmpty() && lagged.reason.contains(why), lagged.reason);
        } else {
            assertEquals("", why);
        }
        NetworkStudy insisting = study(arrivals, queues, options -> options.setMethod("monotone"));
        if (isObstacle) {
            Fixtures.assertRefused(insisting::run, why);
        } else {
            assertTrue(SteadyStateMethod.of(insisting) instanceof ExactStart);
        }
    }

    /** The values are those of Erlang's formula A. The false-alarm rate is 1e-3. */
    @Test
    void impatientCallersGetTheirTrueValues() {
        SteadyStateResult result =
                study(9.5, ERLANG_A, options -> options.setConfidence(0.9998)).run();
        assertEquals("exact-start", result.getGuarantee());
        Map<QueueMeasure, Double> truth = Map.of(
                QueueMeasure.MEAN_LENGTH, 10.3022941,
                QueueMeasure.WAIT_PROBABILITY, 0.54572226,
                QueueMeasure.ABANDON_PROBABILITY, 0.084452009,
                QueueMeasure.WAITING_TIME, 0.168904018,
                QueueMeasure.THROUGHPUT, 9.5 * (1 - 0.084452009));
        truth.forEach((kind, value) -> {
            Estimate found = MeasureValues.of(result.getQueues().get(0), kind);
            assertTrue(
                    found.getLow() <= value && value <= found.getHigh() && found.getHigh() < 1.1 * value,
                    kind + ": " + found);
        });
        assertTrue(Shown.ofQueues(result).contains(QueueMeasure.ABANDON_PROBABILITY));
    }

    /** Both must give a model one meaning. Each of about 200 intervals misses with a chance of 1e-6. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{a: {rates: [1, 1.5], patience: exponential(1), to: b}, b: {servers: unlimited, capacity: 2, rate: 1}}",
                "{a: {capacity: 4, servers: 2, rate: 1, patience: exponential(2), routes: [{to: b, if-full: block}]},"
                        + " b: {capacity: 3, rate: 1, patience: exponential(3)}};"
                        + " events: [{kind: batch-arrival, rate: 0.3, size: 2, queues: [b]}]"
            })
    void everyMeasureIsThatOfTheSimulator(String queues) {
        List<SteadyStateResult> results = Stream.of("auto", "lagged")
                .map(method -> study(1.5, queues, options -> {
                            options.setMethod(method);
                            options.setSamples(100);
                            options.setConfidence(1 - 1e-6);
                        })
                        .run())
                .toList();
        assertEquals("exact-start", results.get(0).getGuarantee());
        List<List<MeasureValue>> values = results.stream()
                .map(result -> Stream.concat(
                                result.getValues().stream(),
                                result.getQueues().stream().flatMap(queue -> queue.getValues().stream()))
                        .toList())
                .toList();
        for (int position = 0; position < values.get(0).size(); position++) {
            MeasureValue exact = values.get(0).get(position);
            MeasureValue simulated = values.get(1).get(position);
            assertTrue(
                    Double.isNaN(exact.getEstimate())
                            ? Double.isNaN(simulated.getEstimate())
                            : exact.getLow() <= simulated.getHigh() && simulated.getLow() <= exact.getHigh(),
                    exact + " but " + simulated);
        }
    }

    @Test
    void aMeasureThatIsZeroUpToAWorkingCapacityIsNotTakenForExactlyZero() {
        SteadyStateResult result = study(
                        0.5, "{a: {rate: 1}}; measures: {long: a > 500}", options -> options.setSamples(50))
                .run();
        assertTrue(result.getMeasures().get(0).getHigh() > 0);
    }

    @Test
    void theQuestionsThatNeedAFullStateSayThat() {
        for (String method : List.of("general", "skipping")) {
            Fixtures.assertRefused(
                    study(9.5, ERLANG_A, options -> options.setMethod(method))::run, "needs a full state", "monotone");
        }
        Fixtures.assertRefused(
                study(9.5, ERLANG_A, options -> options.setEstimator("antithetic"))::run, "found backward");
    }

    @Test
    void aTraceEndsInTheFirstSample() {
        NetworkStudy study = study(9.5, ERLANG_A, options -> options.setSamples(1));
        List<int[]> samples = new ArrayList<>();
        study.sample(samples::add);
        Trace trace = study.trace();
        assertArrayEquals(samples.get(0), trace.high()[trace.times().length - 1]);
    }

    /** Behind a stable unlimited queue, the second has Poisson arrivals. */
    @ParameterizedTest
    @CsvSource({"1, 4", "unlimited, 2"})
    void theBoundsOnFullQueuesHoldAndTheOthersSayWhyNot(String servers, int holding) {
        String queues =
                "{a: {servers: " + servers + ", rate: 1, to: b}, b: {capacity: 4, rate: 1, patience: exponential(50)}}";
        double truth =
                new ExactChain(Networks.singleQueue(0.7, 1, 4), List.of(0.02)).value(0, QueueMeasure.FULL_PROBABILITY);
        Map<Boolean, List<BoundEntry>> byValue = study(0.7, queues, options -> {}).bounds().getBounds().stream()
                .collect(Collectors.partitioningBy(bound -> bound.getReason() == null));
        assertEquals(holding, byValue.get(true).size());
        for (BoundEntry bound : byValue.get(true)) {
            assertTrue("b".equals(bound.getQueue()) && truth <= bound.getValue(), bound::toString);
            assertTrue(!bound.isBest() || bound.getValue() < 1.2 * truth, bound::toString);
        }
        byValue.get(false).forEach(bound -> assertTrue(bound.getReason().contains("unlimited"), bound::toString));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{a: {rate: 1}}", "{a: {capacity: 3, rate: 1, patience: exponential(1)}}"})
    void aThirdPartysBoundIsNeverShownSuchAModel(String queues, @TempDir Path folder) throws IOException {
        Environment environment = Fixtures.withPlugIn(
                folder,
                "com.acme.half",
                "boundCalculators",
                "<calculator class=\"" + HalfBound.class.getName() + "\"/>");
        BoundsResult result = new NetworkStudy(model(0.5, queues), NetworkStudy.defaultOptions(), environment).bounds();
        assertTrue(result.getBounds().stream().noneMatch(bound -> bound.getId().equals("half")));
        assertTrue(result.getNotes().get(0).contains("'com.acme.half'"), result.getNotes()::toString);
    }
}
