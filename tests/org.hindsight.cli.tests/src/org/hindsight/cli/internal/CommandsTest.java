package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hindsight.study.Model;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CommandsTest {
    private static final String DESK = " examples/help-desk.yaml ";

    @TempDir
    private Path folder;

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --format json",
                "run --estimator antithetic --precision 0.05 --format csv",
                "sample --samples 5000",
                "coupling --format json"
            })
    void theSameSeedGivesTheSameOutputOnAnyThreads(String command) {
        Call alone = Call.line(command + DESK + "--threads 1").done();
        assertEquals(alone, Call.line(command + DESK + "--threads 2"));
        assertNotEquals(
                alone.out(), Call.line(command + DESK + "--seed 2").done().out());
    }

    @Test
    void theJsonHasTheFieldsThatScriptsDependOn() {
        for (String command : List.of("run", "solve")) {
            Call call = Call.line(command + DESK + "--format json").done();
            assertTrue(call.json()
                    .getAsJsonObject()
                    .keySet()
                    .containsAll(List.of("model", "method", "estimator", "seed", "samples", "confidence")));
            assertEquals(
                    List.of(
                            "meanLength",
                            "utilization",
                            "throughput",
                            "responseTime",
                            "fullProbability",
                            "emptyProbability",
                            "distribution",
                            "arrivalRate",
                            "lossRate",
                            "lossProbability",
                            "waitProbability",
                            "waitingTime",
                            "meanWaiting",
                            "abandonProbability",
                            "blockedShare"),
                    List.copyOf(call.json("queues", "front").getAsJsonObject().keySet()));
            assertEquals(
                    Set.of("meanCustomers", "throughput", "lossRate", "lossProbability", "responseTime"),
                    call.json("network").getAsJsonObject().keySet());
            assertEquals(
                    Set.of("estimate", "low", "high"),
                    call.json("measures", "congested").getAsJsonObject().keySet());
            assertEquals(
                    9,
                    call.json("queues", "front", "distribution")
                            .getAsJsonArray()
                            .size());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "solve",
                "sample",
                "coupling",
                "check",
                "bounds",
                "sweep --vary load=4,5",
                "size --vary load=1:5 --until front.meanLength>5"
            })
    void eachCommandPrintsEachFormat(String command) {
        assertTrue(Call.line(command + DESK).done().out().contains("front"));
        assertEquals(
                1,
                Call.line(command + DESK + "--format json").done().json("seed").getAsInt());
        List<Map<String, String>> rows =
                Call.line(command + DESK + "--format csv").done().csv();
        assertEquals(1, rows.stream().map(Map::size).distinct().count());
    }

    @Test
    void eachCommandsHelpHasExamples() {
        for (String command :
                List.of("run", "sample", "coupling", "check", "bounds", "solve", "sweep", "size", "chain", "convert")) {
            assertTrue(
                    Call.of(command, "--help").done().out().contains("Examples:\n  hindsight " + command + " "),
                    command);
        }
    }

    @Test
    void everyExampleIsValidAndConvertsWithoutChangingAResult() throws IOException {
        try (Stream<Path> files = Files.list(Call.ROOT.resolve("examples"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertTrue(examples.size() >= 5);
            for (Path example : examples) {
                String qnet = folder.resolve("m.qnet").toString();
                String yaml = folder.resolve("m.yaml").toString();
                Call.of("convert", example.toString(), qnet).done();
                Call.of("convert", qnet, yaml).done();
                Call typed =
                        Call.of("run", example.toString(), "--samples", "30").done();
                assertEquals("", typed.err());
                assertEquals(typed, Call.of("run", qnet, "--samples", "30"));
                assertEquals(typed, Call.of("run", yaml, "--samples", "30"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            rum examples/help-desk.yaml                                  | 2 | Did you mean 'run'?
            run examples/help-dsk.yaml                                   | 2 | Did you mean 'help-desk.yaml'?
            run examples/help-desk.yaml --sampels 3                      | 2 | Did you mean '--samples'?
            run examples/help-desk.yaml --samples 0                      | 2 | 1 or more
            run examples/help-desk.yaml --confidence 95                  | 2 | between 0 and 1
            run examples/help-desk.yaml --set laod=1                     | 2 | Did you mean 'load'?
            run examples/help-desk.yaml --set load=-1                    | 2 | help-desk.yaml:9: error
            run examples/help-desk.yaml --measure front.meanlength       | 2 | Did you mean 'front.meanLength'?
            run examples/help-desk.yaml --output examples/help-desk.yaml | 2 | replace the input
            run tests/cases/batches.yaml --method monotone               | 2 | 'batch-arrival'
            run examples/papers/ten-queues.yaml --method general         | 2 | more than its limit
            run examples/help-desk.yaml --method skipping --estimator reward | 2 | needs every event
            run examples/help-desk.yaml --max-horizon 40                 | 3 | does not couple
            solve examples/papers/ten-queues.yaml                        | 3 | 16,679,880,978,201 states
            check examples/packet-switch.yaml --set C=1e10               | 3 | past the limit
            sweep examples/help-desk.yaml --vary load=1:2:1e-9           | 3 | past the limit
            sweep examples/help-desk.yaml --vary load=2:1                | 2 | does not lead
            size examples/help-desk.yaml --vary load=1:2 --until loss    | 2 | is no target
            """)
    void aRefusalIsOneClearMessage(String line, int status, String expected) {
        Call call = Call.line(line);
        assertEquals(new Call(status, "", call.err()), call);
        assertTrue(call.err().contains(expected) && !call.err().contains("\tat "), call::err);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            a: {capacity: 2, rate: 1, to: b, if-full: block}, b: {capacity: 2, rate: 1, to: a, if-full: block} | can deadlock
            a: {capacity: 2, rate: 0}                                                                          | stuck there for good
            a: {capacity: 2, rate: 1}, b: {capacity: 2, rate: 1, to: c}, c: {capacity: 2, rate: 1, to: b}       | no single steady state
            """)
    void aNetworkWithNoHealthySteadyStateIsExplained(String queues, String expected) throws IOException {
        String model = write("m.yaml", "sources: {in: {rate: 1, to: a}}\nqueues: {" + queues + "}");
        for (String command : List.of("run", "check", "solve")) {
            Call call = Call.of(command, model);
            assertEquals(2, call.status());
            assertTrue(call.err().contains("m.yaml:2: error") && call.err().contains(expected), call::err);
        }
    }

    @Test
    void aLossNeverSeenEndsAtTheLimitAndShowsTheProvenBound() {
        Call call = Call.line(
                "run examples/packet-switch.yaml --set C=150 --measure lossProbability --precision 0.1 --samples 200 --estimator trajectories --format json");
        assertEquals(3, call.status());
        assertEquals("limit", call.json("status").getAsString());
        assertTrue(call.err().contains("network.lossProbability was never seen"), call::err);
        assertTrue(call.json("network", "lossProbability", "high").getAsDouble() > 0);
        double rho = 55 / 80.0;
        assertEquals(
                1,
                call.json("queues", "east", "fullProbabilityBound", "value").getAsDouble()
                        / ((1 - rho) * Math.pow(rho, 150)),
                1e-9);
    }

    @Test
    void checkForetellsTheCostFromAPilotOrElseABound() {
        Call quick =
                Call.line("check examples/papers/diamond.yaml --format json").done();
        assertEquals("pilot", quick.json("costBasis").getAsString());
        assertEquals(279.7, quick.json("pilotCouplingTime").getAsDouble(), 45);
        assertEquals("acyclic", quick.json("couplingBound", "id").getAsString());
        Call slow = Call.line(
                        "check examples/papers/single-queue.yaml --set C=1e6 --set q=0.5 --max-horizon 1e6 --format json")
                .done();
        assertEquals("bound", slow.json("costBasis").getAsString());
        assertEquals(slow.json("secondsAtBound"), slow.json("secondsPerSample"));
    }

    @Test
    void aSweepKeepsItsGoodPointsAndEachEqualsTheSingleCommand() {
        Call sweep = Call.line(
                "sweep examples/production-line.yaml --vary buffer=1,1.5,2 --samples 50 --measure lossRate --format csv");
        assertEquals(2, sweep.status());
        assertEquals(
                List.of("complete", "failed", "complete"),
                sweep.csv().stream().map(row -> row.get("status")).toList());
        assertTrue(sweep.csv().get(1).get("message").contains("whole number"));
        Call single = Call.line("run examples/production-line.yaml --set buffer=2 --samples 50 --format json");
        assertEquals(
                single.json("network", "lossRate", "estimate").getAsString(),
                sweep.csv().get(2).get("estimate"));
    }

    @Test
    void aSweepOverTwoParametersIsAGridWithExactDecimals() {
        List<String> points = Call.line(
                        "sweep examples/papers/diamond.yaml --vary C=1:2 --vary last=0.1:0.3:0.1 --command solve --measure lossRate --format csv")
                .done()
                .csv()
                .stream()
                .map(row -> row.get("C") + " " + row.get("last"))
                .toList();
        assertEquals(List.of("1 0.1", "1 0.2", "1 0.3", "2 0.1", "2 0.2", "2 0.3"), points);
    }

    @Test
    void namesStayTextAndUndefinedMeasuresAreNull() throws IOException {
        String model = write(
                "m.yaml",
                "sources: {in: {rate: 1, to: '=1+1'}}\nqueues: {'=1+1': {capacity: 2, rate: 1}, 'a, \"b\"': {capacity: 2, rate: 1}}");
        assertTrue(Call.of("sample", model).done().out().startsWith("'=1+1,\"a, \"\"b\"\"\"\n"));
        Call run = Call.of("run", model, "--format", "json").done();
        assertTrue(run.json("queues", "a, \"b\"", "responseTime").isJsonNull());
        assertTrue(run.err().contains("warning: no customer ever reaches"), run::err);
    }

    @Test
    void aFailedRunLeavesTheOldOutputWhole() throws IOException {
        String output = write("result.json", "old");
        assertEquals(
                3,
                Call.line("run" + DESK + "--max-horizon 40 --output \"" + output + "\"")
                        .status());
        assertEquals("old", Files.readString(Path.of(output)));
        assertEquals(
                "",
                Call.line("run" + DESK + "--output \"" + output + "\"").done().out());
        assertEquals(Call.line("run" + DESK).out(), Files.readString(Path.of(output)));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void aStoppedRunPrintsItsResultMarkedAsPartialAndSparesTheOutputFile() throws IOException {
        Path output = Path.of(write("result.json", "old"));
        OutputOptions options = CommandLine.populateCommand(new OutputOptions(), "--output", output.toString());
        AtomicInteger batches = new AtomicInteger();
        Study.Listener stopSoon = new Study.Listener() {
            @Override
            public boolean isCancelled() {
                return batches.get() > 2;
            }

            @Override
            public void progress(double share) {
                batches.incrementAndGet();
            }
        };
        StudyOptions endless =
                StudyOptions.defaults().withSamples(1_000_000_000_000L).withThreads(2);
        Path model = Call.ROOT.resolve(DESK.strip());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = options.print(
                new Study(Model.read(model), endless, stopSoon)::run,
                model,
                new Terminal(out, OutputStream.nullOutputStream(), false));
        assertEquals(1, status);
        assertTrue(out.toString(StandardCharsets.UTF_8).matches("(?s).*PARTIAL RESULT.*Mean length.*"));
        assertEquals("old", Files.readString(output));
    }

    @Test
    void theVersionIsTheBundles() throws IOException {
        assertTrue(Files.readString(Call.ROOT.resolve("bundles/org.hindsight.study/META-INF/MANIFEST.MF"))
                .contains("Bundle-Version: " + Study.version() + "\n"));
        assertEquals("Hindsight " + Study.version() + "\n", Call.of("--version").out());
    }
}
