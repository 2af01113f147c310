package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.chain.ChainFile;
import org.hindsight.testing.DenseLaw;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainStudyTest {
    private static final String HEADER = "%%MatrixMarket matrix coordinate real general\n";

    @TempDir
    private Path folder;

    private ChainFile file(String text) {
        try {
            return ChainFile.read(Files.writeString(folder.resolve("m.mtx"), text));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private long[] counts(String text, int samples, long seed, int threads) {
        ChainFile file = file(text);
        long[] counts = new long[file.states()];
        Options options = Fixtures.options(own -> {
            own.setSamples(samples);
            own.setSeed(seed);
        });
        new ChainStudy(file, options, Environment.local(threads, StudyListener.SILENT))
                .sample(state -> counts[state[0] - 1]++);
        return counts;
    }

    /** A cycle through all states but the first, which is transient; two in three chains have more links, and the third is periodic. */
    private static double[][] randomRates(SplittableRandom random, boolean periodic) {
        int size = 3 + random.nextInt(10);
        double[][] rates = new double[size][size];
        for (int from = 0; from < size; from++) {
            rates[from][1 + from % (size - 1)] = random.nextDouble(0.3, 2);
            for (int more = periodic ? 0 : random.nextInt(3); more > 0; more--) {
                rates[from][1 + random.nextInt(size - 1)] += random.nextDouble();
            }
        }
        return rates;
    }

    /** The false-alarm rate is below 0.001. */
    @Test
    void samplesOfRandomChainsFollowTheirLaw() {
        SamplerTrial trial = new SamplerTrial();
        for (int seed = 0; seed < 120; seed++) {
            double[][] matrix = randomRates(new SplittableRandom(seed), seed % 3 == 0);
            for (int row = 0; row < matrix.length; row++) {
                double sum = Arrays.stream(matrix[row]).sum();
                if (seed % 2 == 0) {
                    matrix[row][row] -= sum;
                } else {
                    matrix[row] =
                            Arrays.stream(matrix[row]).map(rate -> rate / sum).toArray();
                }
            }
            String cells = IntStream.range(0, matrix.length * matrix.length)
                    .mapToObj(cell -> matrix[cell % matrix.length][cell / matrix.length] + "\n")
                    .collect(Collectors.joining());
            trial.add(
                    counts(
                            "%%MatrixMarket matrix array real general\n" + matrix.length + " " + matrix.length + "\n"
                                    + cells,
                            3000,
                            seed,
                            2),
                    DenseLaw.of(matrix));
        }
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void aSymmetricPeriodicChainWorksAlikeOnAnyThreads() {
        String swap = "%%MatrixMarket matrix coordinate integer symmetric\n% comment\n2 2 1\n2 1 1\n";
        assertArrayEquals(counts(swap, 20_000, 1, 1), counts(swap, 20_000, 1, 2));
        Estimate half = new ChainStudy(
                        file(swap), Fixtures.options(options -> options.setConfidence(0.9999)), Fixtures.QUIET)
                .estimate()
                .getDistribution()
                .get(0);
        assertTrue(half.getLow() < 0.5 && 0.5 < half.getHigh() && half.getHigh() < 0.52);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            2 2 2;1 2 1;2 1 0.9               | m.mtx:4: error: row 2 adds up to 0.9, not 1
            2 2 4;1 1 -1;1 2 1;2 1 2;2 2 -1   | m.mtx:5: error: row 2 adds up to 1, not 0
            2 2 3;1 1 0.5;2 1 0.5;1 2 1       | transpose
            4 4 4;1 2 1;2 1 1;3 4 1;4 4 1     | 2 closed classes: states {1, 2}, {4}
            2 2 2;1 2 1;2 3 1                 | m.mtx:4: error: there is no row '2' and column '3'
            2 2 2;1 2 1;2 1 0,5               | decimal point
            2 2 2;1 2 1;2 1 -1                | negative entry
            2 2 3;1 2 1;2 1 1                 | 3 entries are announced, but 2 follow
            2 3 0                             | square
            9000000 9000000 0                 | past the limit
            """)
    void badMatricesAreExplained(String lines, String expected) {
        Fixtures.assertRefused(() -> file(HEADER + lines.replace(';', '\n')), expected);
    }
}
