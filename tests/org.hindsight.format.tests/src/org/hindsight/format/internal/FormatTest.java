package org.hindsight.format.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SteadyStateResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the results that release 0.1.0 saved, and compares each form with the JSON that the release printed. */
class FormatTest {
    private static final Path STORED = Path.of(System.getProperty("hindsight.root"), "tests/stored");

    private static Result stored(String name) {
        return ResultsFile.read(STORED.resolve(name + ".qresults")).results().get(0);
    }

    private static JsonObject released(String name) throws IOException {
        return JsonParser.parseString(Files.readString(STORED.resolve(name + ".json")))
                .getAsJsonObject();
    }

    static String print(Format format, Result result) throws IOException {
        StringWriter out = new StringWriter();
        format.print(result, out);
        return out.toString();
    }

    static List<CSVRecord> records(Result result) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(print(Format.CSV, result)))
                .getRecords();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "rare", "solve", "coupling", "check", "bounds", "sweep", "size", "chain"})
    void eachKindOfResultPrintsInEachForm(String name) throws IOException {
        Result result = stored(name);
        assertTrue(print(Format.TEXT, result).contains(result.getModelName()));
        JsonObject json = JsonParser.parseString(print(Format.JSON, result)).getAsJsonObject();
        assertEquals(result.getModelName(), json.get("model").getAsString());
        List<CSVRecord> records = records(result);
        assertFalse(records.isEmpty());
        records.forEach(row -> assertTrue(row.isConsistent(), row::toString));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "rare", "solve"})
    void csvHasEveryDigitOfEachQueuesMeasures(String name) throws IOException {
        List<CSVRecord> records = records(stored(name));
        JsonObject queues = released(name).getAsJsonObject("queues");
        assertFalse(queues.isEmpty());
        for (String queue : queues.keySet()) {
            for (String measure : List.of("meanLength", "utilization", "throughput", "fullProbability")) {
                JsonObject expected = queues.getAsJsonObject(queue).getAsJsonObject(measure);
                CSVRecord row = records.stream()
                        .filter(found -> found.get("name").equals(queue)
                                && found.get("measure").equals(measure))
                        .findFirst()
                        .orElseThrow();
                for (String column : List.of("estimate", "low", "high")) {
                    assertEquals(
                            expected.get(column).getAsDouble(), Double.parseDouble(row.get(column)), row::toString);
                }
            }
        }
    }

    /** The release printed 1.38019, from 1.36358 to 1.39694, as the mean length of the front desk. */
    @Test
    void textAndGridsRoundToTheInterval() throws IOException {
        SteadyStateResult run = (SteadyStateResult) stored("run");
        String text = print(Format.TEXT, run);
        assertTrue(text.lines().anyMatch(line -> line.matches("front desk +1\\.380 ± 0\\.017 .*")), text);
        Grid grid = Grid.ofQueues(run);
        Grid.Cell cell = grid.rows().get(0).get(grid.headings().indexOf("Mean length"));
        assertEquals(new Grid.Cell("1.380 ± 0.017", 1.3801855468749993, 1.3635795058894475, 1.3969431293325179), cell);
    }

    @Test
    void aNameCannotBecomeAFormulaOrSplitACell() throws IOException {
        SteadyStateResult run = (SteadyStateResult) stored("run");
        run.getQueues().get(0).setName("=SUM(1,\"2\")");
        assertEquals("'=SUM(1,\"2\")", records(run).get(0).get("name"));
    }

    @Test
    void columnsLineUpWhateverTheScript() {
        assertEquals(
                "窓口  1\ne\u0301     2\nabc   3\n",
                new TextTable()
                        .row("窓口", "1")
                        .row("e\u0301", "2")
                        .row("abc", "3")
                        .toString());
    }

    @Test
    void statesArePrintedUnderTheirQueuesAndTheSeedsColumnGivesWay() throws IOException {
        assertEquals("a,seed,seed_\n1,2,7\n0,3,7\n", states(Format.CSV));
        assertEquals(
                JsonParser.parseString(
                        "{seed: 7, queues: [a, seed], states: [[1, 2], [0, 3]], samples: 2, partial: true}"),
                JsonParser.parseString(states(Format.JSON)));
    }

    private static String states(Format format) throws IOException {
        StringWriter out = new StringWriter();
        StatePrinter printer = new StatePrinter(format, List.of("a", "seed"), 7, true, out);
        assertEquals("", out.toString(), "a refused run prints nothing");
        printer.accept(new int[] {1, 2});
        printer.accept(new int[] {0, 3});
        printer.finish(2, true);
        return out.toString();
    }
}
