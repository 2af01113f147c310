package org.hindsight.experiment.internal.flow;

import java.util.Arrays;
import java.util.OptionalInt;

/** Gaussian elimination for x = c + A x, where A is not negative. Its pivots are all positive exactly if A's spectral radius is below 1. */
final class DenseElimination {
    /** So many unknowns take about a second. */
    static final int MOST_UNKNOWNS = 1500;

    private DenseElimination() {}

    /**
     * Overwrites the matrix, and turns the constants into the solution. An unknown whose pivot is not above the given one is
     * infinite, and so are those that depend on it.
     *
     * @return the first such unknown that was met
     */
    static OptionalInt solve(double[][] matrix, double[] constants, double vanishingPivot) {
        OptionalInt unbounded = OptionalInt.empty();
        for (int last = matrix.length - 1; last >= 0; last--) {
            if (!(1 - matrix[last][last] > vanishingPivot)) {
                unbounded = OptionalInt.of(unbounded.orElse(last));
                constants[last] = Double.POSITIVE_INFINITY;
                Arrays.fill(matrix[last], 0);
            }
            double pivot = 1 - matrix[last][last];
            for (int row = 0; row < last; row++) {
                double factor = matrix[row][last] / pivot;
                if (factor > 0) {
                    constants[row] += factor * constants[last];
                    for (int column = 0; column < last; column++) {
                        matrix[row][column] += factor * matrix[last][column];
                    }
                }
            }
        }
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < row; column++) {
                constants[row] += matrix[row][column] == 0 ? 0 : matrix[row][column] * constants[column];
            }
            constants[row] /= 1 - matrix[row][row];
        }
        return unbounded;
    }
}
