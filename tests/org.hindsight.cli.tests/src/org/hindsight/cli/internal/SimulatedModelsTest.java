package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.testing.customers.Feature;
import org.hindsight.testing.customers.MixedModels;
import org.hindsight.testing.customers.ModelText;
import org.hindsight.testing.customers.SolvedModel;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whole runs of the simulator of customers against values found without it. There are fewer than 10,000 comparisons at
 * the confidence 1 - 1e-7, so a false alarm has a probability below 0.001.
 */
class SimulatedModelsTest {
    private static final boolean IS_WHOLE = Boolean.getBoolean("hindsight.calibration.whole");
    private static final String SURE = " --format json --confidence 0.9999999";

    /** Allows for the digits of a stored value, and for the chain's cut. */
    private static final double SLACK = 1e-6;

    @TempDir
    private Path folder;

    static Stream<String> realCases() throws IOException {
        return KnownValuesTest.casesIn("tests/cases/real");
    }

    static IntStream seeds() {
        return IntStream.range(0, IS_WHOLE ? 20 : 4);
    }

    static IntStream mixedNumbers() {
        return IntStream.range(0, Feature.values().length).filter(number -> number % (IS_WHOLE ? 3 : 12) == 1);
    }

    @ParameterizedTest
    @MethodSource("realCases")
    void realCasesAgreeWithTheirTrueValuesWithoutAWarmUp(String model) throws IOException {
        Map<String, Double> truths = new TreeMap<>();
        JsonParser.parseString(Files.readString(Call.ROOT.resolve(model + ".expected.json")))
                .getAsJsonObject()
                .asMap()
                .forEach((path, truth) -> truths.put(path, truth.getAsDouble()));
        Call run = Call.line("run " + model + ".yaml --precision 4%" + SURE).done();
        assertNotEquals("warm-up", run.json("guarantee").getAsString());
        assertEquals(List.of(), misses(run, truths));
        truths.replaceAll((path, truth) -> 1.25 * truth);
        assertEquals(truths.size(), misses(run, truths).size(), "intervals too wide to tell a quarter more");
    }

    @ParameterizedTest
    @MethodSource("org.hindsight.cli.internal.KnownValuesTest#cases")
    void laggedPairsAgreeWithTheSolverOnStoredModels(String model) {
        assertLaggedAgreesWithSolve(model + ".yaml");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void laggedPairsAgreeWithTheSolverOnRandomModelsWithEvents(int seed) throws IOException {
        assertLaggedAgreesWithSolve(stored(RandomModels.yaml(seed, false)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "batch-arrival, queues: [a], size: 3",
                "batch-arrival, queues: [a], size: 3, accept: part",
                "batch-service, queues: [a], size: 2",
                "batch-service, queues: [a, b], size: 2",
                "negative-arrival, queues: [a]",
                "fork, queues: [a, b, c]",
                "join, queues: [a, b, c]",
                "shortest-arrival, queues: [b, c]",
                "shortest-service, queues: [a, b, c]"
            })
    void laggedPairsAgreeWithTheSolverOnEachKindOfEvent(String event) throws IOException {
        assertLaggedAgreesWithSolve(stored(
                """
                sources: {s: {rate: 1.5, to: a}}
                queues:
                  a: {capacity: 4, servers: 2, rate: 0.6, to: b, probability: 0.7, if-full: block}
                  b: {capacity: 2, rate: 0.8, to: c}
                  c: {capacity: 3, rates: [0.5, 0.9]}
                events: [{rate: 0.6, kind: %s}]
                """
                        .formatted(event)));
    }

    @ParameterizedTest
    @MethodSource("mixedNumbers")
    void typedModelsThatMixTheFeaturesAgreeWithTheChain(int number) throws IOException {
        SolvedModel solved = MixedModels.even(number);
        String text = ModelText.of(solved.model());
        Call run = Call.line("run " + stored(text) + " --samples 100 --method lagged" + SURE);
        assertEquals(0, run.status(), text + run.err());
        assertEquals(List.of(), misses(run, solved.valuesByPath()), text);
    }

    private String stored(String yaml) throws IOException {
        return '"' + Files.writeString(folder.resolve("model.yaml"), yaml).toString() + '"';
    }

    private static void assertLaggedAgreesWithSolve(String model) {
        Map<String, Double> truths = new TreeMap<>();
        values(Call.line("solve " + model + " --format json").done())
                .forEach((path, value) -> truths.put(path, number(value, "estimate")));
        Call run = Call.line("run " + model + " --method lagged --samples 100" + SURE)
                .done();
        assertEquals("unbiased", run.json("guarantee").getAsString());
        assertTrue(truths.containsKey("network.throughput"));
        assertEquals(List.of(), misses(run, truths));
    }

    /** A value that is undefined must have no estimate. An interval may have no upper end. */
    private static List<String> misses(Call run, Map<String, Double> truths) {
        Map<String, JsonObject> values = values(run);
        List<String> misses = new ArrayList<>();
        truths.forEach((path, truth) -> {
            JsonObject value = values.getOrDefault(path, new JsonObject());
            double slack = SLACK * Math.max(1, Math.abs(truth));
            boolean agrees = truth.isNaN()
                    ? Double.isNaN(number(value, "estimate"))
                    : number(value, "low") - slack <= truth && !(truth > number(value, "high") + slack);
            if (!agrees) {
                misses.add(path + " is " + truth + ", not " + value);
            }
        });
        return misses;
    }

    private static double number(JsonObject value, String key) {
        return value.has(key) && !value.get(key).isJsonNull() ? value.get(key).getAsDouble() : Double.NaN;
    }

    /** Every estimate of a result, by its path. */
    private static Map<String, JsonObject> values(Call call) {
        Map<String, JsonObject> values = new TreeMap<>();
        call.json().getAsJsonObject().asMap().forEach((key, part) -> collect(key, part, values));
        return values;
    }

    private static void collect(String path, JsonElement element, Map<String, JsonObject> values) {
        if (element instanceof JsonObject object) {
            if (object.has("estimate")) {
                values.put(path, object);
            } else {
                object.asMap().forEach((key, part) -> collect(path + "." + key, part, values));
            }
        }
    }
}
