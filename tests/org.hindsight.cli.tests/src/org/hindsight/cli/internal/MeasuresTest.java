package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrivals, losses and waits as users ask for them, and the guarantee that comes with every steady state. */
class MeasuresTest {
    /** Three erlangs, and so long a queue that Erlang C holds to rounding. */
    private static final String CALLS =
            "parameters: {agents: 4}\nsources: {s: {rate: 6, to: team}}\nqueues: {team: {servers: agents, capacity: 150, rate: 2}}";

    /** With four agents. */
    private static final double ERLANG_C = 13.5 / 26.5;

    @TempDir
    private Path folder;

    private Call ask(String command, String yaml, String options) throws IOException {
        return Call.line(command + " \"" + Files.writeString(folder.resolve("m.yaml"), yaml) + "\" " + options)
                .done();
    }

    private static double estimate(Call call, String... path) {
        return call.json(path).getAsJsonObject().get("estimate").getAsDouble();
    }

    /** Five measures at confidence 1 - 1e-5 in each of three runs: a false alarm below 0.001. */
    @ParameterizedTest
    @ValueSource(strings = {"solve", "run", "run --estimator samples", "run --estimator antithetic"})
    void waitsAreThoseOfErlangC(String command) throws IOException {
        Call call = ask(
                command,
                CALLS,
                "--format json" + (command.equals("solve") ? "" : " --samples 3000 --confidence 0.99999"));
        Map.of(
                        List.of("queues", "team", "arrivalRate"),
                        6.0,
                        List.of("queues", "team", "waitProbability"),
                        ERLANG_C,
                        List.of("queues", "team", "waitingTime"),
                        ERLANG_C / 2,
                        List.of("queues", "team", "meanWaiting"),
                        3 * ERLANG_C,
                        List.of("network", "responseTime"),
                        0.5 + ERLANG_C / 2)
                .forEach((path, truth) -> {
                    JsonObject value = call.json(path.toArray(String[]::new)).getAsJsonObject();
                    double low = value.get("low").getAsDouble();
                    double high = value.get("high").getAsDouble();
                    assertTrue(
                            low - 1e-12 <= truth && truth <= high + 1e-12 && high - low < truth / 2,
                            path + " " + value);
                });
    }

    @Test
    void aListOfQueuesRefusesAtItsLastAndTheRefusedNeverEnter() throws IOException {
        Call call = ask(
                "solve",
                "sources: {s: {rate: 1, to: [a, b]}}\nqueues: {a: {capacity: 1, rate: 1}, b: {capacity: 1, rate: 1}}",
                "--format json");
        // Erlang B is 1/2 for the first trunk and 1/5 for both.
        assertEquals(0, estimate(call, "queues", "a", "lossRate"));
        assertEquals(0.5, estimate(call, "queues", "b", "arrivalRate"), 1e-14);
        assertEquals(0.4, estimate(call, "queues", "b", "lossProbability"), 1e-14);
        assertEquals(0, estimate(call, "queues", "b", "waitProbability"));
        assertEquals(1, estimate(call, "network", "responseTime"), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "run"})
    void aNetworkThatSplitsItsCustomersHasNoResponseTime(String command) throws IOException {
        String yaml =
                "sources: {s: {rate: 1, to: a}}\nqueues: {a: {capacity: 2}, b: {capacity: 2, rate: 2}, c: {capacity: 2, rate: 2}}\n"
                        + "events: [{kind: fork, rate: 2, queues: [a, b, c]}]";
        assertTrue(ask(command, yaml, "--format json")
                .json("network", "responseTime")
                .isJsonNull());
    }

    @Test
    void theyServeAsTargetsOfPrecisionsSweepsAndSizings() throws IOException {
        JsonObject wait = ask("run", CALLS, "--measure waitingTime --precision 0.02 --format json")
                .json("queues", "team", "waitingTime")
                .getAsJsonObject();
        assertTrue(wait.get("high").getAsDouble() <= 1.02 * wait.get("estimate").getAsDouble(), wait::toString);
        List<Map<String, String>> rows = ask(
                        "sweep", CALLS, "--vary agents=4,5 --command solve --measure team.waitProbability --format csv")
                .csv();
        assertEquals(
                List.of("exact", "exact"),
                rows.stream().map(row -> row.get("guarantee")).toList());
        assertEquals(ERLANG_C, Double.parseDouble(rows.get(0).get("estimate")), 1e-12);
        // Erlang C is 0.236 for five agents and 0.099 for six.
        assertEquals(
                6,
                ask("size", CALLS, "--vary agents=4:9 --until \"waitProbability <= 10%\" --format json")
                        .json("value")
                        .getAsInt());
    }

    @Test
    void releasedNamesAndRowsStayWhatAndWhereTheyWere() throws IOException {
        List<String> swept = ask(
                        "sweep",
                        CALLS,
                        "--vary agents=4 --command solve --measure lossRate --measure responseTime --format csv")
                .csv()
                .stream()
                .map(row -> row.get("scope") + " " + row.get("measure"))
                .toList();
        assertEquals(List.of("queue responseTime", "network lossRate"), swept);
        Call call = ask("solve", CALLS + "\nmeasures: {idle: team == 0}", "--format csv");
        assertTrue(
                call.out().startsWith("scope,name,measure,estimate,low,high,seed,samples,confidence,status,guarantee"));
        assertEquals("idle", call.csv().get(10).get("name"));
    }

    @Test
    void everyMeasureIsInEveryFormAndInTheManual() throws IOException {
        String manual = Files.readString(Call.ROOT.resolve("docs/commands.md"));
        String csv = ask("run", CALLS, "--samples 50 --format csv").out();
        String text = ask("run", CALLS, "--samples 50").out().replace(" ", "").toLowerCase(Locale.ROOT);
        Stream.<Definition>concat(QueueMeasure.ALL.stream(), NetworkMeasure.ALL.stream())
                .forEach(measure -> {
                    boolean ofQueue = measure instanceof QueueMeasure;
                    assertTrue(
                            manual.contains("`" + (ofQueue ? "QUEUE." : "network.") + measure.key() + "`"),
                            measure::key);
                    assertTrue(
                            csv.contains((ofQueue ? "queue,team," : "network,,") + measure.key() + ","), measure::key);
                    assertEquals(
                            !measure.needsCustomers(),
                            text.contains(measure.key().toLowerCase(Locale.ROOT)),
                            measure::key);
                });
    }

    @Test
    void runsAndSolutionsNameTheirGuarantees() throws IOException {
        assertEquals(
                "exact", ask("solve", CALLS, "--format json").json("guarantee").getAsString());
        assertEquals(
                "exact-start",
                ask("run", CALLS, "--samples 50 --format json")
                        .json("guarantee")
                        .getAsString());
        assertTrue(ask("run", CALLS, "--samples 50").out().contains("Guarantee exact-start: the numbers are unbiased"));
    }

    @Test
    void aWeakerGuaranteeIsShownAsWhatItIs() throws IOException {
        Path saved = folder.resolve("r.qresults");
        ask("run", CALLS, "--samples 50 --output \"" + saved + "\"");
        Files.writeString(
                saved,
                Files.readString(saved)
                        .replace("exact-start", "warm-up")
                        .replaceAll("guaranteeReason=\"[^\"]*\"", "guaranteeReason=\"Pairs did not meet.\""));
        Path report = folder.resolve("r.md");
        Call.of("report", saved.toString(), "--output", report.toString()).done();
        String written = Files.readString(report).replace("\\", "");
        assertTrue(
                written.contains("50 runs") && written.contains("some bias may remain. Pairs did not meet."), written);
        assertFalse(written.contains("exact sample"), written);
    }

    @Test
    void aCheckpointOfTheFirstReleaseSaysWhichMeasuresItLacks() throws IOException {
        Path checkpoint = Files.copy(Call.ROOT.resolve("tests/stored/run-1.checkpoint"), folder.resolve("c"));
        Call call = Call.line(
                        "run tests/stored/model.yaml --samples 5000 --format json --checkpoint \"" + checkpoint + "\"")
                .done();
        assertTrue(call.json("network", "responseTime").isJsonNull());
        assertTrue(estimate(call, "network", "throughput") > 0);
        assertTrue(call.json("notes").toString().contains("Some measures are left out"));
    }
}
