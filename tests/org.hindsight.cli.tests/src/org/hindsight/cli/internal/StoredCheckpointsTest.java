package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checkpoints that earlier releases left in mid-run. They also hold today's samples to those releases', digit for digit. */
class StoredCheckpointsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run-1 | run --samples 5000",
                "samples-1 | run --estimator samples --samples 150000",
                "coupling-1 | coupling --samples 60000",
                "sweep-1 | sweep --vary load=2,2.4,2.8 --samples 3000"
            })
    void resumesToTheDigitsOfAnUnbrokenRun(String name, String command) throws IOException {
        Path stored = Call.ROOT.resolve("tests/stored/" + name + ".checkpoint");
        Path copy = Files.copy(stored, folder.resolve("progress"));
        String unbroken = command + " tests/stored/model.yaml --format csv";
        String expected = Call.line(unbroken).done().out();
        // The second time, the file is the one that this release wrote.
        for (int time = 0; time < 2; time++) {
            Call resumed =
                    Call.line(unbroken + " --checkpoint \"" + copy + "\"").done();
            assertTrue(resumed.err().contains("resuming after"), resumed::err);
            assertEquals(expected, resumed.out());
            assertNotEquals(-1, Files.mismatch(stored, copy));
        }
    }
}
