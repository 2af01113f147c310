package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are incomplete, or meant for another command. */
class WrongFilesTest {
    private static final String MODEL = "tests/faults/tab.yaml";

    @TempDir
    private Path folder;

    private Call call(String command, Path file) {
        return Call.of(command, file.toString(), "-o", folder.resolve("out.md").toString());
    }

    private static void assertRefused(Call call, String expected) {
        assertEquals(2, call.status(), call::err);
        assertEquals(1, call.err().lines().count(), call::err);
        assertTrue(call.err().contains(expected), call::err);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            examples/machine-repair.mtx | x.mtx | solve | a Matrix Market matrix, not a model. Give it to the chain command
            examples/machine-repair.mtx | x.yaml | check | Give it to the chain command
            examples/machine-repair.mtx | x.jsimg | run | Give it to the chain command
            examples/machine-repair.mtx | x.qresults | report | matrix, not a file of saved results
            tests/stored/run-1.checkpoint | x | run | after --checkpoint
            examples/help-desk.yaml | x.yaml | chain | a model, not a Matrix Market matrix
            examples/help-desk.yaml | x.mtx | chain | a model, not a Matrix Market matrix
            examples/car-wash.jsimg | x | chain | a model, not a Matrix Market matrix
            examples/help-desk.yaml | x.qresults | report | a model, not a file of saved results
            """)
    void anInputIsSentToItsCommand(String original, String name, String command, String expected) throws IOException {
        assertRefused(call(command, Files.copy(Call.ROOT.resolve(original), folder.resolve(name))), expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            solve | x.qresults | saved results, not a model. Give it to the report command
            solve --format json | x.json | a report or a table of results, not a model
            sample --samples 2 | x.csv | a report or a table of results, not a model
            report --samples 50 | x.html | a report or a table of results, not a model
            report --samples 50 | x.xlsx | not a model
            """)
    void anOutputIsNoModel(String command, String name, String expected) {
        Path file = folder.resolve(name);
        Call.line(command + " " + MODEL + " -o \"" + file + "\"").done();
        assertRefused(call("check", file), expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.csv", "x.mtx", "x.txt"})
    void aModelIsReadUnderAnyName(String name) throws IOException {
        call("solve", Files.copy(Call.ROOT.resolve(MODEL), folder.resolve(name)))
                .done();
        assertTrue(Files.readString(folder.resolve("out.md")).contains("4 states"));
    }

    @ParameterizedTest
    @CsvSource({"solve, -o, x.qresults, report", "convert, '', x.qnet, check", "convert, '', x.jsimg, check"})
    void xmlThatIsCutAnywhereIsCalledIncomplete(String writer, String option, String name, String reader)
            throws IOException {
        Path file = folder.resolve(name);
        Call.line(writer + " " + MODEL + " " + option + " \"" + file + "\"").done();
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length - 1; length += 1 + Math.min(length, whole.length - length) / 12) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertRefused(call(reader, file), "the file is incomplete");
        }
    }

    @Test
    void damagedResultsAreNeitherIncompleteNorYaml() throws IOException {
        Path file = folder.resolve("x.qresults");
        Call.line("solve " + MODEL + " -o \"" + file + "\"").done();
        Files.writeString(file, Files.readString(file).replaceFirst("<results", "<<results"));
        assertRefused(call("report", file), "Run the model again, and save its results.");
    }
}
