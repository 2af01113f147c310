package org.hindsight.analysis.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.testing.ExactChain;

/** The mixing time of the uniformized chain, from powers of its matrix. */
final class ExactMixing {
    private static final int MOST_SQUARINGS = 200;

    private ExactMixing() {}

    /** Infinite for a chain that does not mix. */
    static double time(ExactChain chain, double eventRate, double epsilon) {
        int size = chain.states();
        double[] law = chain.law();
        double[][] reached = new double[size][size];
        double[][] step = new double[size][size];
        for (int from = 0; from < size; from++) {
            reached[from][from] = 1;
            for (int to = 0; to < size; to++) {
                step[from][to] = from == to ? 0 : chain.rate(from, to) / eventRate;
            }
            step[from][from] = Math.max(0, 1 - Arrays.stream(step[from]).sum());
        }
        if (distance(reached, law) <= epsilon) {
            return 0;
        }
        List<double[][]> powers = new ArrayList<>();
        for (double[][] power = step; distance(power, law) > epsilon; power = product(power, power)) {
            if (powers.size() == MOST_SQUARINGS) {
                return Double.POSITIVE_INFINITY;
            }
            powers.add(power);
        }
        double tooFew = 0;
        for (int bit = powers.size() - 1; bit >= 0; bit--) {
            double[][] further = product(reached, powers.get(bit));
            if (distance(further, law) > epsilon) {
                reached = further;
                tooFew += Math.scalb(1.0, bit);
            }
        }
        return tooFew + 1;
    }

    private static double distance(double[][] rows, double[] law) {
        return Stream.of(rows)
                .mapToDouble(row -> IntStream.range(0, law.length)
                                .mapToDouble(to -> Math.abs(row[to] - law[to]))
                                .sum()
                        / 2)
                .max()
                .orElseThrow();
    }

    /** Rows are scaled back to 1, or squaring would blow up their rounding errors. */
    private static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][left.length];
        for (int from = 0; from < left.length; from++) {
            double total = Arrays.stream(left[from]).sum();
            for (int via = 0; via < left.length; via++) {
                double weight = left[from][via] / total;
                for (int to = 0; to < left.length; to++) {
                    product[from][to] += weight * right[via][to];
                }
            }
        }
        return product;
    }
}
