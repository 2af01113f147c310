package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixFilesTest {
    private static final Path ROUNDED = Call.ROOT.resolve("tests/faults/rounded.mtx");
    private static final int SAMPLES = 20_000;

    @TempDir
    private Path folder;

    private static Call sample(Path file) {
        return Call.of("chain", file.toString(), "--states", "--samples", Integer.toString(SAMPLES));
    }

    /** Five standard errors: a false alarm has a chance below one in a million. */
    private static void assertFirstState(double expected, Path file) {
        double share = sample(file).done().out().lines().filter("1"::equals).count() / (double) SAMPLES;
        assertEquals(expected, share, 5 * Math.sqrt(expected * (1 - expected) / SAMPLES));
    }

    private static void assertRefused(Path file, int status, String expected) {
        Call call = sample(file);
        assertEquals(status, call.status(), call::err);
        assertTrue(call.err().contains(expected), call::err);
    }

    private Path matrix(String lines) throws IOException {
        return Files.writeString(
                folder.resolve("m.mtx"), "%%MatrixMarket matrix coordinate " + lines.replace(';', '\n'));
    }

    private Path packed(byte[] content, int times) throws IOException {
        Path file = folder.resolve("m.mtx.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            for (int written = 0; written < times; written++) {
                out.write(content);
            }
        }
        return file;
    }

    @Test
    void aDiagonalRoundedBelowZeroMakesNoGenerator() {
        assertFirstState(1.0 / 3, ROUNDED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            real general;2 2 4;1 2 1;2 1 0.5;2 2 0.75;2 2 -0.25                | 0.333333
            real general;2 2 4;1 2 1;2 1 -0.25;2 2 0.5;2 1 0.75                | 0.333333
            real general;2 2 4;1 1 -0.000001;1 2 1.000001;2 1 0.5;2 2 0.5      | 0.333333
            real general;3 3 5;1 2 1;1 3 -1e-17;2 1 0.5;2 2 0.5;3 1 1          | 0.333333
            real general;2 2 5;1 1 1;1 2 0.1;1 2 0.2;1 2 -0.3;2 1 1            | 1
            real general;2 2 4;1 1 -2e-20;1 2 2e-20;2 1 1e-20;2 2 -1e-20       | 0.333333
            real general;2 2 5;1 1 1;1 1 -3;1 2 2;2 1 1;2 2 -1                 | 0.333333
            unsigned-integer general;2 2 2;1 2 1;2 1 1                         | 0.5
            """)
    void entriesAreJudgedByTheirSums(String lines, double first) throws IOException {
        assertFirstState(first, matrix(lines));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            pattern general;2 2 2;1 2;2 1                     | m.mtx:1: error: a 'pattern' matrix
            complex general;2 2 1;1 2 1 0                     | m.mtx:1: error: the entries are 'complex'
            real skew-symmetric;2 2 1;2 1 1                   | stored as 'skew-symmetric'
            real general;2 2 3;1 2 1;2 1 -1;2 1 0.5           | m.mtx:4: error: row 2 has the negative entry -0.5
            real general;2 2 3;1 1 -1e-16;1 2 0.9;2 1 1       | row 1 adds up to 0.9, not 1
            """)
    void whatIsNoChainIsNamed(String lines, String expected) throws IOException {
        assertRefused(matrix(lines), 2, expected);
    }

    @Test
    void aPackedMatrixIsTheSameUnlessItIsCut() throws IOException {
        Path file = packed(Files.readAllBytes(ROUNDED), 1);
        assertEquals(sample(ROUNDED).done(), sample(file));
        assertTrue(Call.of("solve", file.toString()).err().contains("chain command"));
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 3));
        assertRefused(file, 2, "the file is incomplete");
    }

    @Test
    void theLimitHoldsForWhatIsUnpacked() throws IOException {
        Path file = packed("%\n".repeat(1 << 19).getBytes(StandardCharsets.UTF_8), 129);
        assertRefused(file, 3, "once unpacked, the file is past the limit of 128 MB");
    }
}
