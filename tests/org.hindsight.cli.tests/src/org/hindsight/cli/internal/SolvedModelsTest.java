package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole commands that solve networks of customers, against values found without Hindsight. */
class SolvedModelsTest {
    /** Four unlimited queues that depend on each other are past the limit on states. */
    private static final String TOO_LARGE = "tests/cases/real/round-robin";

    private static final Path LARGE = Call.ROOT.resolve("releng/org.hindsight.benchmarks/models");

    @TempDir
    private Path folder;

    static Stream<String> realCases() throws IOException {
        return KnownValuesTest.casesIn("tests/cases/real").filter(model -> !model.equals(TOO_LARGE));
    }

    private static Call json(String line) {
        return Call.line(line + " --format json").done();
    }

    private static double estimate(Call call, String path) {
        return call.json((path + ".estimate").split("\\.")).getAsDouble();
    }

    @ParameterizedTest
    @MethodSource("realCases")
    void realCasesHaveSevenDigits(String model) throws IOException {
        Map<String, JsonElement> truths = JsonParser.parseString(
                        Files.readString(Call.ROOT.resolve(model + ".expected.json")))
                .getAsJsonObject()
                .asMap();
        Call solved = json("solve " + model + ".yaml");

        assertEquals("exact", solved.json("guarantee").getAsString());
        truths.forEach((path, truth) ->
                assertEquals(truth.getAsDouble(), estimate(solved, path), 5e-8 * truth.getAsDouble(), path));
    }

    @Test
    void aModelPastTheLimitIsRefusedWithEachMethodsReason() {
        Call refused = Call.line("solve " + TOO_LARGE + ".yaml");

        assertEquals(3, refused.status(), refused.err());
        for (String words : List.of("more than 1,100,000 states", "no product form", "hindsight run")) {
            assertTrue(refused.err().contains(words), refused.err());
        }
    }

    @Test
    void aCutIsNamedWithItsPlace() {
        JsonObject cut = json("solve tests/cases/real/discouraged.yaml")
                .json("cuts")
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();

        assertTrue(cut.get("place").getAsString().startsWith("queue '"), cut::toString);
        assertTrue(cut.get("probability").getAsDouble() < 1e-10, cut::toString);
    }

    /** Erlang C at 190 erlangs, from the recursion for Erlang B. */
    private static double serviceLevel(int agents) {
        double lost = 1;
        for (int agent = 1; agent <= agents; agent++) {
            lost = 190 * lost / (agent + 190 * lost);
        }
        double waits = agents * lost / (agents - 190 * (1 - lost));
        return 1 - waits * Math.exp(-(agents - 190) * 20 / 180.0);
    }

    @Test
    void aLargeTeamIsSizedAndSweptExactly() {
        String model = '"' + LARGE.resolve("large-team.yaml").toString() + '"';
        Call sized = json("size " + model + " --vary agents=1:400 --until level>=0.8");
        List<Map<String, String>> swept = Call.line(
                        "sweep " + model + " --vary agents=197,198 --command solve --measure level --format csv")
                .done()
                .csv();

        assertTrue(serviceLevel(197) < 0.8 && serviceLevel(198) >= 0.8);
        assertEquals(198, sized.json("value").getAsInt());
        assertEquals("exact", sized.json("basis").getAsString());
        assertEquals(2, swept.size());
        for (Map<String, String> row : swept) {
            assertEquals(
                    serviceLevel(Integer.parseInt(row.get("agents"))), Double.parseDouble(row.get("estimate")), 1e-9);
        }
    }

    @Test
    void aLargePoolHasTheLengthOfItsBirthsAndDeaths() {
        double weight = 1;
        double total = 1;
        double present = 0;
        for (int length = 1; length <= 9600; length++) {
            weight *= (9601 - length) / 10.0 / (Math.min(length, 96) / 0.1);
            total += weight;
            present += length * weight;
        }
        Call solved = json("solve \"" + LARGE.resolve("large-pool.yaml") + '"');

        assertEquals(present / total, estimate(solved, "queues.pool.meanLength"), 1e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "rate: 2; exact-start; yes; formula",
                "time: 'lognormal(0.5, 1)'; unbiased; yes; formula",
                "servers: 2, capacity: 5, time: 'erlang(1, 2)'; unbiased; yes; balance-equations",
                "servers: 2, capacity: 5, time: 'lognormal(1, 1)'; unbiased; no; queue 'q' is lognormal"
            },
            quoteCharacter = '"')
    void aCheckForetellsWhatRunAndSolveDo(String queue, String guarantee, String prospect, String words)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("model.yaml"), "sources: {s: {rate: 1, to: q}}\nqueues: {q: {" + queue + "}}");
        Call check = json("check \"" + file + '"');

        assertEquals(guarantee, check.json("guarantee").getAsString());
        assertEquals(
                check.json("guarantee"),
                json("run \"" + file + "\" --samples 30").json("guarantee"));
        assertEquals(prospect, check.json("solve", "prospect").getAsString());
        assertTrue(check.json("solve").toString().contains(words), check::out);
        assertEquals(
                prospect.equals("yes") ? 0 : 2,
                Call.of("solve", file.toString()).status());
    }

    @Test
    void aSavedSolutionKeepsItsCutsAndWhatIsMissing() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.yaml"),
                """
                sources: {s: {rate: 1, to: q}}
                queues: {q: {servers: 2, time: 'erlang(1, 2)'}}
                measures: {late: 'percentile(q.waitingTime, 95)'}
                """);
        String saved = folder.resolve("saved.qresults").toString();
        Path report = folder.resolve("report.md");
        Call.of("solve", model.toString(), "--output", saved).done();
        Call.of("report", saved, "--output", report.toString()).done();

        String text = Files.readString(report);
        assertTrue(text.contains("Left out, since") && text.contains("cut"), text);
    }
}
