package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
    private static final String MODEL = "queues:\n  a: {time: empirical(my times.csv)}\n";

    @TempDir
    Path folder;

    private String modelBeside(String data) throws IOException {
        Files.writeString(folder.resolve("my times.csv"), data);
        return folder.resolve("m.yaml").toString();
    }

    private static double mean(Network network) {
        return Texts.values(network)
                .time(network.getQueues().get(0), null)
                .orElseThrow()
                .mean();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1\n2\n6",
                "\ufeffminutes\r\n1\r\n\r\n2.0\r\n6e0\r\n",
                "# Monday\n\"time, in min\",,\n\"1\",,\n 2;\n6\t\n,,\n"
            })
    void timesAreReadAsPeopleSaveThem(String data) throws IOException {
        assertEquals(3, mean(Texts.parse(modelBeside(data), MODEL).network()), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            textBlock =
                    """
            time/1/n.a./2 | my times.csv:3: 'n.a.' is not a number
            1/-2          | my times.csv:2: a time of empirical is -2
            1,5/2,5       | decimal points
            id,time/1,4   | one column
            time          | holds no numbers
            """)
    void aFaultNamesItsLineInBothFiles(String lines, String expected) throws IOException {
        String model = modelBeside(lines.replace('/', '\n'));
        List<Problem> problems = Texts.problems(model, MODEL);
        assertEquals(List.of(2), problems.stream().map(Problem::line).toList());
        assertTrue(problems.get(0).toString().contains(expected), problems::toString);
    }

    @Test
    void aMissingFileIsAnErrorButNoFaultOfForm() throws IOException {
        String model = modelBeside("1");
        String misspelt = MODEL.replace("times", "tmes");
        assertEquals(
                "Did you mean 'my times.csv'?",
                Texts.problems(model, misspelt).get(0).mend());
        assertEquals(List.of(), Texts.parse(model, misspelt).source().problems());
    }

    @Test
    void tooManyTimesAreRefused() throws IOException {
        List<Problem> problems = Texts.problems(modelBeside("1\n".repeat(Limits.DATA_VALUES + 1)), MODEL);
        assertTrue(problems.get(0).cause().contains("past the limit"), problems::toString);
    }

    @Test
    void theTimesTravelInACopyButStayOutOfTheUsersFiles() throws IOException {
        ModelFile file = Texts.parse(modelBeside("1.25\n2.75"), MODEL);
        assertEquals(List.of(), file.dataLeftBehind(folder.resolve("m.qnet")));
        Files.delete(folder.resolve("my times.csv"));
        assertEquals(1, file.dataLeftBehind(folder.resolve("m.qnet")).size());
        assertEquals(
                2,
                mean(ModelFile.parse("job.qnet", FileForm.selfContained(file.network()))
                        .network()),
                1e-12);
        for (FileForm form : FileForm.values()) {
            assertFalse(new String(form.write(file.network()), StandardCharsets.UTF_8).contains("1.25"), form::name);
        }
    }
}
