package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kills commands outright at random moments. Their JSON results have every digit, so they are compared whole. */
class KilledRunTest {
    private static final int KILLS = 4;
    /** Longer than the pause between two saves, so that a kill can fall anywhere among them. */
    private static final int SPREAD_MILLIS = 250;

    @TempDir
    private Path folder;

    private final Random moments = new Random(1);

    @ParameterizedTest
    @CsvSource({"run, 0.002, ''", "sweep, 0.005, '--vary load=4:5:0.5 --command run,solve'"})
    void aKilledCommandResumesToTheSameResult(String name, double firstPrecision, String more) throws Exception {
        Shell shell = new Shell(folder);
        // A faster machine gets more work, until the command outlasts all the kills.
        for (double precision = firstPrecision; precision > firstPrecision / 10; precision /= 1.5) {
            List<String> plain =
                    new ArrayList<>(List.of(Shell.HINDSIGHT, name, Shell.inCheckout("examples/help-desk.yaml")));
            plain.addAll(List.of(("--format json --precision " + precision + " " + more)
                    .strip()
                    .split(" ")));
            Path checkpoint = folder.resolve("progress " + precision);
            if (outlastsKills(
                    shell, with(plain, "--checkpoint", checkpoint.toString(), "--threads", "1"), checkpoint)) {
                Shell.Outcome resumed = shell.run(with(plain, "--checkpoint", checkpoint.toString()));
                assertTrue(resumed.err().contains("resuming after"), resumed::err);
                assertEquals(0, resumed.status());
                assertEquals(shell.run(with(plain)).out(), resumed.out());
                return;
            }
        }
        throw new AssertionError("the command always ended before it could be killed");
    }

    private static String[] with(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toArray(String[]::new);
    }

    private boolean outlastsKills(Shell shell, String[] command, Path checkpoint) throws Exception {
        for (int kill = 0; kill < KILLS; kill++) {
            byte[] before = content(checkpoint);
            Shell.Running running = shell.start(command);
            while (running.process().isAlive() && Arrays.equals(before, content(checkpoint))) {
                Thread.sleep(10);
            }
            Thread.sleep(moments.nextInt(SPREAD_MILLIS));
            running.process().destroyForcibly();
            Shell.Outcome outcome = running.finish();
            if (!outcome.out().isEmpty()) {
                return false;
            }
            assertEquals(128 + 9, outcome.status(), outcome::err);
        }
        return true;
    }

    private static byte[] content(Path file) throws IOException {
        return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    }
}
