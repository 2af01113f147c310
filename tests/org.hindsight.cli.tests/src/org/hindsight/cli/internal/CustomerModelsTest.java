package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command on models that follow single customers, and the choice between the methods. */
class CustomerModelsTest {
    private static final Map<String, String> MODELS = Map.of(
            "finite",
            """
            parameters: {room: 4}
            sources: {s: {rate: 1, to: q}}
            queues: {q: {capacity: room, rate: 2}}
            measures: {cost: room + 31 * network.lossRate}
            """,
            "timed",
            """
            parameters: {room: 4}
            sources: {s: {rate: 1, to: q}}
            queues: {q: {capacity: room, rate: 2}}
            measures: {quick: share(q.waitingTime <= 1), late: 1 - quick, cost: room + 31 * network.lossRate}
            """,
            "huge",
            "sources: {s: {rate: 1, to: q}}\nqueues: {q: {capacity: 60000000, rate: 2}}",
            "calls",
            """
            time-unit: min
            parameters: {agents: 3, talk: 1min}
            sources: {calls: {rate: 90/h, to: team}}
            queues: {team: {servers: agents, time: exponential(talk)}, spare: {rate: 1}}
            measures: {level: share(team.waitingTime <= 20s)}
            """,
            "varied",
            """
                    parameters: {agents: 3}
                    sources: {calls: {rate: 1.5, to: team}}
                    queues: {team: {servers: agents, time: 'uniform(0, 2)'}}
                    measures: {level: share(team.waitingTime <= 1)}
                    """,
            "batches",
            """
                    sources: {s: {rate: 1, to: q}}
                    queues: {q: {capacity: 4, rate: 2}, r: {capacity: 1, rate: 1}}
                    events: [{rate: 1, kind: batch-arrival, queues: [r], size: 1}]
                    measures: {quick: share(network.responseTime <= 1), late: 1 - quick, cost: 4 + 31 * q.lossRate}
                    """,
            "classes",
            """
            parameters: {load: 0.25}
            classes: {gold: {priority: 1}, plain: {priority: 2}}
            sources: {a: {rate: load, class: gold, to: q}, b: {rate: 0.25, class: plain, to: q}}
            queues: {q: {order: priority, rate: 1}}
            """,
            "clockwork",
            "sources: {s: {rate: 20, to: q}}\nqueues: {q: {capacity: 20, time: fixed(1)}}",
            "heavy",
            "sources: {s: {rate: 0.1, to: q}}\nqueues: {q: {time: 'pareto(1, 3)'}}");

    @TempDir
    private Path folder;

    /** The second word names one of the models. */
    private Call call(String line) throws IOException {
        String[] words = Call.words(line + " --format json");
        words[1] = Files.writeString(folder.resolve(words[1] + ".yaml"), MODELS.get(words[1]))
                .toString();
        return Call.of(words);
    }

    private static void assertSays(JsonElement text, String words) {
        assertTrue(text.toString().contains(words), text::toString);
    }

    private static void assertCovers(double truth, JsonElement interval) {
        JsonObject found = interval.getAsJsonObject();
        assertTrue(
                found.get("low").getAsDouble() <= truth
                        && truth <= found.get("high").getAsDouble(),
                found::toString);
    }

    private static double relativeError(JsonElement interval) {
        JsonObject found = interval.getAsJsonObject();
        return found.get("high").getAsDouble() / found.get("estimate").getAsDouble() - 1;
    }

    private static List<String> each(JsonArray entries, String key) {
        return entries.asList().stream()
                .map(entry -> entry.getAsJsonObject().get(key))
                .map(value -> value == null ? "none" : value.getAsString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            finite | monotone | exact-start | ''
            finite --method LAGGED --require unbiased | lagged | unbiased | the method lagged was asked for
            finite --method warm-up | warm-up | warm-up | the method warm-up was asked for
            timed | lagged | unbiased | quick
            calls | lagged | unbiased | measure 'level'
            huge --method lagged | lagged | unbiased | asked for
            """)
    void runAndCheckNameTheGuaranteeAndWhyItIsNoStronger(String line, String method, String guarantee, String why)
            throws IOException {
        for (String command : List.of("run ", "check ")) {
            Call call = call(command + line + " --samples 4").done();
            assertEquals(method, call.json("method").getAsString());
            assertEquals(guarantee, call.json("guarantee").getAsString());
            assertSays(call.json("guaranteeReason"), why);
        }
    }

    @Test
    void pairsThatDoNotMeetLeaveAWarmUpUnlessThatIsForbidden() throws IOException {
        Call weak = call("run clockwork --method lagged --samples 2").done();
        assertEquals("warm-up", weak.json("guarantee").getAsString());
        assertSays(weak.json("guaranteeReason"), weak.json("methodReason").getAsString());
        Call refused = call("run clockwork --require unbiased");
        assertEquals(List.of(2, ""), List.of(refused.status(), refused.out()));
        assertTrue(refused.err().contains(weak.json("methodReason").getAsString()), refused::err);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            run finite --require exact | 2 | forbids | hindsight solve
            run finite --require unbiassed | 2 | no guarantee | Did you mean
            run finite --method warm-up --require unbiased | 2 | forbids the method warm-up | Leave out
            run calls --require exact-start | 2 | measure 'level' | Require unbiased
            size varied --vary agents=1:5 --until level>=0.8 --require exact-start | 2 | not exponential | Require unbiased
            size varied --vary agents=1:5 --until level>=0.8 --require exact | 2 | only a run | Require unbiased
            size varied --vary agents=1:5 --until level>=0.8 --command solve | 2 | only a run | Leave out --command
            sweep calls --vary agents=2:3 --require exact-start | 2 | measure 'level' | Require unbiased
            run calls --method monotone | 2 | measure 'level' | --method lagged
            run calls --estimator antithetic | 2 | needs exact samples | Leave out --estimator
            solve varied | 2 | is uniform | hindsight run
            sample classes | 2 | classes | hindsight run
            coupling classes | 2 | classes | hindsight run
            bounds classes | 2 | classes | hindsight run
            sample finite --method lagged | 2 | draws none | Leave out --method
            run huge | 3 | past the limit | --method lagged
            run finite --max-horizon 2 | 3 | does not couple | --method lagged
            check calls --set agents=1 | 2 | team | ''
            size calls --vary agents=1:1 --until level>=0.8 | 2 | team | ''
            run classes --measure classes.golden.network.throughput | 2 | no measure | Did you mean
            size finite --vary room=1:5 --until q.waitingTime<=20s | 2 | no time-unit | ''
            """)
    void whatCannotBeDoneIsRefusedWithAMend(String line, int status, String cause, String mend) throws IOException {
        Call call = call(line);
        assertEquals(status, call.status(), call::err);
        assertTrue(call.err().contains(cause) && call.err().contains(mend), call::err);
    }

    @Test
    void notesNameAnOptionWithNoEffectAndAHeavyTail() throws IOException {
        assertSays(call("run calls --samples 2 --max-horizon 5").done().json("notes"), "--max-horizon had no effect");
        assertSays(call("run heavy --samples 2").done().json("notes"), "tail");
    }

    /** One customer in 31 is lost. The false-alarm rate is 1e-4 for each method. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "lagged", "warm-up"})
    void everyMethodHoldsACostToAPrecision(String method) throws IOException {
        JsonElement cost = call("run finite --measure cost --precision 0.004 --confidence 0.9999 --method " + method)
                .done()
                .json("measures", "cost");
        assertCovers(5, cost);
        assertTrue(relativeError(cost) <= 0.004, cost::toString);
    }

    @Test
    void solveGivesACostAndNamesTheSharesThatItLeavesOut() throws IOException {
        Call solved = call("solve batches --require exact").done();
        assertEquals(5, solved.json("measures", "cost", "estimate").getAsDouble(), 1e-12);
        assertTrue(solved.json("measures", "quick").isJsonNull()
                && solved.json("measures", "late").isJsonNull());
        assertSays(solved.json("notes"), "'quick', 'late'");
        assertEquals(
                call("sample finite --samples 5").done().out(),
                call("sample timed --samples 5").done().out());
    }

    @Test
    void thePrecisionHoldsASharesIntervalButDoesNotWaitForAnUnreachedQueue() throws IOException {
        Call call = call("run calls --precision 0.02 --set agents=2").done();
        assertTrue(relativeError(call.json("measures", "level")) <= 0.02, call::out);
    }

    @Test
    void threadsChangeNoDigit() throws IOException {
        String line = "run classes --measure classes.gold.queues.q.waitingTime --precision 0.02 --threads ";
        assertEquals(call(line + 1).done().out(), call(line + 3).done().out());
    }

    /** Gold waits for 0.5 / 0.75 by Cobham's formula. The false-alarm rate is 1e-4. */
    @Test
    void aSweepGoesOnPastAPointWithNoSteadyState() throws IOException {
        Call call = call(
                "sweep classes --vary load=0.9,0.25 --measure classes.gold.q.waitingTime --precision 0.05 --confidence 0.9999");
        JsonArray points = call.json("points").getAsJsonArray();
        assertEquals(2, call.status());
        assertEquals(List.of("failed", "complete"), each(points, "status"));
        assertEquals(List.of("none", "unbiased"), each(points, "guarantee"));
        JsonArray rows = points.get(1).getAsJsonObject().getAsJsonArray("rows");
        assertEquals(List.of("gold"), each(rows, "class"));
        assertCovers(2.0 / 3, rows.get(0));
    }

    @Test
    void aSweepsValuesMayHaveUnits() throws IOException {
        JsonArray points = call("sweep calls --vary talk=30s:1min:30s --samples 2")
                .done()
                .json("points")
                .getAsJsonArray();
        assertEquals(
                List.of(0.5, 1.0),
                points.asList().stream()
                        .map(point -> point.getAsJsonObject()
                                .getAsJsonObject("parameters")
                                .get("talk")
                                .getAsDouble())
                        .toList());
    }

    /**
     * By Erlang's formula two agents answer 46% in time, with a mean wait of 77 s, and three answer 86%, with 9 s. The
     * false-alarm rate is 1e-4 for each target.
     */
    @ParameterizedTest
    @ValueSource(strings = {"level >= 80%", "team.waitingTime <= 20s and level > 0.1"})
    void aSizingGoesOnPastValuesWithNoSteadyState(String target) throws IOException {
        Call call = call("size calls --vary agents=1:20 --command run --confidence 0.9999 --until \"" + target + "\"")
                .done();
        assertEquals(3, call.json("value").getAsInt());
        assertEquals("unbiased", call.json("guarantee").getAsString());
        assertEquals("statistical", call.json("least").getAsString());
        assertEquals(
                List.of("fails", "fails", "meets"), each(call.json("trials").getAsJsonArray(), "verdict"));
        assertSays(call.json("notes"), "no steady state at 1.");
    }

    @Test
    void aSizingsTableSaysWhichValuesHaveNoSteadyState() throws IOException {
        Path model = Files.writeString(folder.resolve("calls.yaml"), MODELS.get("calls"));
        String text = Call.line("size " + model + " --vary agents=1:3 --until team.waitingTime<=20s")
                .done()
                .out();
        assertTrue(text.matches("(?s).*team.waitingTime \\(min\\)\n1 +fails +no steady state\n.*"), text);
    }

    @Test
    void aSizingSolvesWhereItCan() throws IOException {
        Call exact = call("size timed --vary room=1:9 --until cost<=5.5").done();
        assertEquals(
                List.of("3", "exact"),
                List.of(
                        exact.json("value").getAsString(),
                        exact.json("guarantee").getAsString()));
        Call run = call("size varied --vary agents=2:9 --until level>=0.8").done();
        assertEquals("unbiased", run.json("guarantee").getAsString());
    }

    @Test
    void aCheckGivesThePartsTheLoadsAndTheCost() throws IOException {
        Call call = call("check classes").done();
        assertEquals("[\"gold\",\"plain\"]", call.json("classes").toString());
        assertEquals(0.5, call.json("queues", "q", "load").getAsDouble(), 1e-12);
        assertTrue(call.json("eventsPerSample").getAsDouble() > 0
                && call.json("secondsPerSample").getAsDouble() > 0);
    }

    @Test
    void aReportNamesTheGuaranteeAndRepeatsTheRequirement() throws IOException {
        Path report = folder.resolve("report.md");
        call("report varied --samples 4 --require unbiased --output " + report).done();
        String text = Files.readString(report);
        assertTrue(text.contains("Guarantee unbiased") && text.contains("--require unbiased"), text);
        assertTrue(text.contains("The bounds are left out: bounds cannot take") && !text.contains("error:"), text);
    }
}
