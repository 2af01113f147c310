package org.hindsight.cli.internal;

import static org.hindsight.cli.internal.JmtFile.RANDOM;
import static org.hindsight.cli.internal.JmtFile.SHORTEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JmtImportTest {
    private static final String EXAMPLE = "examples/car-wash.jsimg";

    @TempDir
    private Path folder;

    private static JmtFile single(int size, int servers) {
        return new JmtFile().source(3, RANDOM, "desk").queue("desk", size, servers, 2, RANDOM, "out");
    }

    /** The M/M/c/K law with the rates of {@link #single}. */
    private static double meanLength(int capacity, int servers) {
        double weight = 1;
        double total = 1;
        double sum = 0;
        for (int length = 1; length <= capacity; length++) {
            weight *= 1.5 / Math.min(length, servers);
            total += weight;
            sum += length * weight;
        }
        return sum / total;
    }

    private static double value(Call call, String queue, String measure) {
        return call.done().json("queues", queue, measure, "estimate").getAsDouble();
    }

    private Call solve(JmtFile file) throws IOException {
        return Call.of("solve", file.save(folder), "--unbounded-capacity", "9", "--format", "json");
    }

    static Stream<Arguments> singleStations() {
        return Stream.of(
                Arguments.of("one server", single(4, 1), 4, 1),
                Arguments.of("more servers than places", single(2, 5), 2, 5),
                Arguments.of("finite delay", single(3, -1), 3, 3),
                Arguments.of("unbounded delay", single(-1, -1), 9, 9),
                Arguments.of("processor sharing", single(5, 2).replace("'Server'", "'PSServer'"), 5, 2),
                Arguments.of("last come first", single(5, 2).replace("TailStrategy", "HeadStrategy"), 5, 2),
                Arguments.of("waiting queue", single(3, 2).replace(">drop<", ">waiting queue<"), 9, 2),
                Arguments.of("blocking that never happens", single(-1, 2).replace(">drop<", ">BAS blocking<"), 9, 2),
                Arguments.of("region with weights", single(-1, 2).region(7, 2, true, "desk"), 3, 2),
                Arguments.of("region wider than the station", single(4, 2).region(7, 1, true, "desk"), 4, 2));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("singleStations")
    void aStationHasItsClosedForm(String label, JmtFile file, int capacity, int servers) throws IOException {
        assertEquals(meanLength(capacity, servers), value(solve(file), "desk", "meanLength"), 1e-12);
    }

    @Test
    void routersLoggersAndSinksOnlyPassCustomersOn() throws IOException {
        Call call = solve(new JmtFile()
                .source(15, JmtFile.probabilities(Map.of("split", 0.4, "other", 0.6)), "split", "other")
                .router("split", SHORTEST, "log", "instant")
                .router("log", RANDOM, "desk")
                .replace("ServiceTunnel", "LogTunnel")
                .queue("instant", 1, 1, 1, RANDOM, "other")
                .replace(".ServiceTimeStrategy", ".ZeroServiceTimeStrategy")
                .queue("other", 1, 1, 4, JmtFile.routing("RoundRobinStrategy", ""), "out")
                .queue("desk", 4, 1, 4, RANDOM, "out", "desk"));
        assertEquals(
                Set.of("desk", "other"),
                call.done().json("queues").getAsJsonObject().keySet());
        assertEquals(meanLength(4, 1), value(call, "desk", "meanLength"), 1e-12);
        assertEquals(12.0 / 16, value(call, "other", "meanLength"), 1e-12);
    }

    static Stream<Arguments> refusals() {
        String beforeRouter = "</section><section className='Router'";
        return Stream.of(
                Arguments.of(
                        single(3, 1).replace(">drop<", ">bounce<"),
                        "6: error: station 'desk' has the drop rule 'bounce'"),
                Arguments.of(
                        single(3, 1).replace("TailS", "EDFS"),
                        "6: error: station 'desk' orders its customers by 'EDFStrategy'"),
                Arguments.of(
                        single(3, 1).replace("Exponential'", "StudentT'"),
                        "6: error: station 'desk' has the distribution 'StudentT'"),
                Arguments.of(
                        single(3, 1).replace("Exponential'", "Pareto'"),
                        "6: error: station 'desk' has the distribution 'Pareto' with 1"),
                Arguments.of(
                        single(3, 1).replace("RandomS", "DisabledRoutingS"),
                        "6: error: there is no steady state: class 'jobs' comes to station 'desk', which has its routing disabled"),
                Arguments.of(
                        single(3, 1).replace("RandomS", "CleverS"),
                        "6: error: station 'desk' routes by 'CleverStrategy'"),
                Arguments.of(
                        single(3, 1).replace("'Server'", "'GatedPollingServer'"),
                        "6: error: station 'desk' is a polling server"),
                Arguments.of(
                        single(3, 1).replace("2.0", "2,5"),
                        "6: error: the rate of station 'desk' cannot be '2,5'. Write a decimal point"),
                Arguments.of(
                        single(3, 1)
                                .replace(
                                        beforeRouter,
                                        "<parameter name='setup'><value>3</value></parameter>" + beforeRouter),
                        "6: error: station 'desk' has the setting 'setup'"),
                Arguments.of(
                        single(3, 1).replace("</node>", "<vacations/></node>"),
                        "6: error: station 'desk' has the element 'vacations'"),
                Arguments.of(
                        single(3, 1)
                                .region(2, 1, true, "desk")
                                .replace("</blockingRegion>", "<tolls/></blockingRegion>"),
                        "7: error: capacity region 'zone' has the setting 'tolls'"),
                Arguments.of(
                        new JmtFile()
                                .source(3, RANDOM, "b")
                                .queue("b", 1, 1, 1, JmtFile.probabilities(Map.of("out", 0.9)), "out"),
                        "6: error: the routing probabilities of station 'b' add up to 0.9"),
                Arguments.of(
                        new JmtFile().source(3, RANDOM, "b").queue("b", 1, 1, 1, RANDOM),
                        "6: error: station 'b' leads nowhere"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void whatWouldChangeTheMeaningIsRefusedAtItsLine(JmtFile file, String expected) throws IOException {
        Call call = solve(file);
        assertEquals(2, call.status());
        assertEquals(1, call.err().lines().count(), call.err());
        assertTrue(call.err().contains("model.jsim:" + expected), call.err());
    }

    @Test
    void anUnboundedStationStaysSoUnlessItIsGivenACapacity() throws IOException {
        String file = single(-1, 2).save(folder);
        // M/M/2 at a load of 3/4.
        assertEquals(24.0 / 7, value(Call.of("solve", file, "--format", "json"), "desk", "meanLength"), 1e-9);

        // The weights of 0, 1 and 2 customers are 1, 1.5 and 1.125.
        String kept = folder.resolve("kept.yaml").toString();
        Call.of("convert", file, kept, "--unbounded-capacity", "2").done();
        assertTrue(Call.of("solve", kept).done().out().contains("was reached 31% of the time"));
        Call run = Call.of("run", file, "--unbounded-capacity", "2", "--format", "json")
                .done();
        assertEquals(
                1.125 / 3.625,
                run.json("measures", "addedLimitReached", "estimate").getAsDouble(),
                0.02);
        assertTrue(run.json("notes").toString().contains("raise the capacity"));
        assertTrue(Call.of("check", single(-1, 1).save(folder), "--unbounded-capacity", "5")
                .err()
                .contains("nominal load of 1.5"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --samples 40",
                "sample --samples 2",
                "coupling --samples 40",
                "check",
                "bounds",
                "solve",
                "sweep --vary Cars_rate=5,6 --command solve",
                "size --vary Gate_capacity=1:9 --until lossProbability<0.5"
            })
    void everyCommandTakesAJmtFile(String command) {
        Call call =
                Call.line(command + " " + EXAMPLE + " --unbounded-capacity 8").done();
        assertTrue((call.out() + call.err()).replace('\n', ' ').contains("limited to 8"), call.toString());
    }

    @Test
    void positionsAreKept() throws IOException {
        Path kept = folder.resolve("kept.yaml");
        Call.of("convert", Call.ROOT.resolve(EXAMPLE).toString(), kept.toString(), "--unbounded-capacity", "8")
                .done();
        assertTrue(Files.readString(kept).contains("Gate: [200, 140]"));
    }

    @Test
    void xmlReachesNoOtherFileAndErrorsHaveTheirLine() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden words");
        String plain = single(3, 1).text();
        Map<String, String> expected = Map.of(
                plain.replace("<sim ", "<!DOCTYPE sim [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><sim ")
                        .replace(">drop<", ">&e;<"),
                ":2: error: a DOCTYPE",
                plain.replace("</sim>", "<a>".repeat(100_000)),
                ":7: error: elements are nested",
                plain.replace("</sim>", "</sin>"),
                ":7: error: this is not well-formed",
                "<solutions/>",
                ":1: error: this XML holds JMT's results");
        for (Map.Entry<String, String> each : expected.entrySet()) {
            Call call = Call.of(
                    "check",
                    Files.writeString(folder.resolve("m.jsimg"), each.getKey()).toString());
            assertEquals(2, call.status());
            assertTrue(call.err().contains(each.getValue()) && !call.err().contains("hidden"), call.err());
        }
    }
}
