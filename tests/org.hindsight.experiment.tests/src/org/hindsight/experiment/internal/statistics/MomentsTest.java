package org.hindsight.experiment.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentsTest {
    private static final int VARIABLES = 4;

    /** The large offset would leave a sum of squares with no correct digit. */
    private static List<double[]> observations(int count) {
        SplittableRandom random = new SplittableRandom(count);
        return Stream.generate(() -> {
                    double shared = random.nextDouble();
                    return new double[] {1e8 + shared, random.nextDouble() - 2 * shared, random.nextInt(3), 0.1};
                })
                .limit(count)
                .toList();
    }

    private static Moments of(List<double[]> observations) {
        Moments moments = new Moments(VARIABLES, 2);
        observations.forEach(moments::add);
        return moments;
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "7, 0", "7, 7", "500, 1", "500, 123"})
    void mergedPartsAgreeWithExactArithmetic(int count, int cut) {
        List<double[]> all = observations(count);
        Moments moments = of(all.subList(0, cut));
        moments.add(of(all.subList(cut, count)));
        assertEquals(count, moments.count());
        for (int variable = 0; variable < VARIABLES; variable++) {
            double mean = sum(all, variable).doubleValue() / count;
            assertEquals(mean, moments.mean(variable), 1e-13 * Math.abs(mean));
            assertClose(covarianceOfMeans(all, variable, variable), moments.varianceOfMean(variable));
        }
        assertClose(covarianceOfMeans(all, 0, 1), moments.covarianceOfMeans(0));
        assertClose(0, moments.covarianceOfMeans(1));
    }

    /** Relative, so that a constant must give exactly 0. */
    private static void assertClose(double expected, double found) {
        assertEquals(expected, found, 1e-6 * Math.abs(expected));
    }

    private static BigDecimal sum(List<double[]> all, int variable) {
        return all.stream().map(row -> new BigDecimal(row[variable])).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** (n Σxy - Σx Σy) / (n² (n - 1)), with no rounding before the division. */
    private static double covarianceOfMeans(List<double[]> all, int x, int y) {
        double n = all.size();
        BigDecimal products = all.stream()
                .map(row -> new BigDecimal(row[x]).multiply(new BigDecimal(row[y])))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return products.multiply(new BigDecimal(n))
                        .subtract(sum(all, x).multiply(sum(all, y)))
                        .doubleValue()
                / (n * n * (n - 1));
    }

    @Test
    void oneObservationMayBePartOfALongerArrayAndHasNoVariance() {
        Moments moments = new Moments(2, 1);
        moments.add(new double[] {9, 3, 4, 9}, 1);
        assertEquals(
                List.of(3.0, 4.0, 0.0, 0.0),
                List.of(moments.mean(0), moments.mean(1), moments.varianceOfMean(0), moments.covarianceOfMeans(0)));
    }

    @Test
    void whatIsReadBackGoesOnAsTheOriginalDoes() throws IOException {
        Moments original = of(observations(20));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        original.write(new DataOutputStream(bytes));
        Moments copy = new Moments(VARIABLES, 2);
        copy.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        original.add(of(observations(5)));
        copy.add(of(observations(5)));
        assertEquals(25, copy.count());
        assertEquals(original.mean(1), copy.mean(1));
        assertEquals(original.varianceOfMean(1), copy.varianceOfMean(1));
        assertEquals(original.covarianceOfMeans(0), copy.covarianceOfMeans(0));
    }
}
