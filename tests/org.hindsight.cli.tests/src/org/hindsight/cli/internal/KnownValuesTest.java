package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole commands against values found without Hindsight. */
class KnownValuesTest {
    static Stream<String> cases() throws IOException {
        return casesIn("tests/cases");
    }

    /** The paths of a folder's models, without their ending. */
    static Stream<String> casesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Call.ROOT.resolve(folder))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> folder + "/" + name.replace(".yaml", ""))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    private static void compare(
            JsonObject exact, JsonObject result, String path, BiPredicate<Double, JsonObject> agrees) {
        exact.entrySet().forEach(entry -> {
            JsonObject own = result.getAsJsonObject(entry.getKey());
            if (entry.getValue().isJsonObject()) {
                compare(entry.getValue().getAsJsonObject(), own, path + "." + entry.getKey(), agrees);
            } else {
                assertTrue(agrees.test(entry.getValue().getAsDouble(), own), path + "." + entry + " but " + own);
            }
        });
    }

    private static void compare(String model, String command, BiPredicate<Double, JsonObject> agrees)
            throws IOException {
        JsonObject exact = JsonParser.parseString(Files.readString(Call.ROOT.resolve(model + ".exact.json")))
                .getAsJsonObject();
        compare(
                exact,
                Call.line(command + " " + model + ".yaml --format json")
                        .done()
                        .json()
                        .getAsJsonObject(),
                model,
                agrees);
    }

    /** The files hold ten digits, and noise near 1e-17. */
    private static boolean covers(double exact, JsonObject value, double digits) {
        double slack = digits * Math.abs(exact) + 1e-16;
        return value.get("low").getAsDouble() - slack <= exact
                && exact <= value.get("high").getAsDouble() + slack;
    }

    /** Under 200 comparisons at confidence 1 - 1e-6: a false alarm below 0.001. */
    @ParameterizedTest
    @MethodSource("cases")
    void runAgreesWithTheExactValues(String model) throws IOException {
        compare(model, "run --confidence 0.999999", (exact, value) -> covers(exact, value, 1e-9));
        compare(
                model,
                "run --confidence 0.999999 --estimator samples --samples 30000",
                (exact, value) -> covers(exact, value, 1e-9));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void solveEqualsTheExactValuesToEightDigits(String model) throws IOException {
        compare(
                model,
                "solve",
                (exact, value) -> value.get("low").equals(value.get("high")) && covers(exact, value, 5e-9));
    }

    /** The reference means are good to 0.3%; ours are at confidence 1 - 1e-4. */
    @ParameterizedTest
    @CsvSource({
        "0.4, 0.6, 10, 279.7", "0.4, 0.6, 20, 635.8", "0.4, 0.4, 20, 1210.6", "0.4, 0.2, 5, 99.7",
                "0.2, 0.4, 10, 271.0",
        "0.4, 0.4, 10, 357.4", "0.8, 0.4, 10, 230.1", "1.6, 0.4, 10, 332.6", "2.5, 0.4, 10, 312.1", "4, 0.4, 10, 362.5"
    })
    void theDiamondCouplesAsInTheReferenceRuns(String arrivals, String last, String capacity, double reference) {
        Call call = Call.line("coupling tests/cases/diamond.yaml --format json --confidence 0.9999 --set arrivals="
                + arrivals + " --set last=" + last + " --set C=" + capacity);
        assertTrue(covers(reference, call.done().json("couplingTime").getAsJsonObject(), 0.003), call::out);
    }

    @ParameterizedTest
    @CsvSource({
        "single-queue.yaml --set q=0.55, single-queue, '', 49.2243921283",
        "diamond.yaml --set C=20, acyclic, '', 823.7653913",
        "diamond.yaml --set C=20 --set last=0.4, conjectured-light, '', 2568.938392",
        "diamond.yaml --set C=5 --set last=0.2, conjectured-light, '', 1204.638442",
        "ten-queues.yaml, weak, Q9, 6.987497780e-4",
        "ten-queues.yaml --set B=100, strong-1, Q9, 5.160110587e-5",
        "ten-queues.yaml --set mu9=360, strong-2, Q9, 4.803310682e-1"
    })
    void boundsGiveThePapersValues(String model, String id, String queue, double expected) {
        Map<String, String> row = Call.line("bounds --format csv examples/papers/" + model).done().csv().stream()
                .filter(cells ->
                        cells.get("id").equals(id) && cells.get("queue").equals(queue))
                .findFirst()
                .orElseThrow();
        assertEquals(expected, Double.parseDouble(row.get("value")), 1e-9 * expected);
    }
}
