package org.hindsight.experiment.internal.control;

import java.util.Arrays;
import java.util.List;

/** Least squares of any number of series on one set of controls, with a little ridge against those that move alike. */
final class Regression {
    /** Of each column's own sum of squares. */
    private static final double RIDGE = 1e-6;

    /**
     * A control whose mean is so many standard errors from 0 owes the rest to something that the rows never met. It
     * could then pass for the series itself.
     */
    private static final double MOST_OFF_CENTRE = 4.5;

    private final int rows;

    /** The positions of the columns that are used. */
    private final int[] kept;

    /** Those columns, centred and made orthonormal, and the triangle that turns them back. */
    private final double[][] basis;

    private final double[][] triangle;
    private final double[] leverages;

    /** The mean of each column of the basis, before it was centred. */
    private final double[] means;

    /**
     * @param coefficients by column
     * @param gain how many times the series' variance falls, where each row is predicted from the others
     * @param cancelling the size of its terms, taken one by one, beside that of the series
     */
    record Fit(double[] coefficients, double[] fitted, double gain, double cancelling) {}

    /** It uses the first columns that vary around 0, up to so many. */
    Regression(List<float[]> columns, int rows, int most) {
        this.rows = rows;
        int[] found = new int[Math.min(most, columns.size())];
        basis = new double[found.length][];
        triangle = new double[found.length][];
        leverages = new double[rows];
        means = new double[found.length];
        Arrays.fill(leverages, 1.0 / rows);
        int count = 0;
        for (int column = 0; column < columns.size() && count < found.length; column++) {
            if (add(columns.get(column), count)) {
                found[count++] = column;
            }
        }
        kept = Arrays.copyOf(found, count);
    }

    /** One step of Cholesky's method on the columns' products, with the ridge on the diagonal. */
    private boolean add(float[] column, int position) {
        double[] own = new double[rows];
        for (int row = 0; row < rows; row++) {
            own[row] = column[row];
        }
        double mean = centre(own);
        double squares = dot(own, own);
        double[] factors = new double[position + 1];
        double left = (1 + RIDGE) * squares;
        for (int earlier = 0; earlier < position; earlier++) {
            factors[earlier] = dot(own, basis[earlier]);
            left -= factors[earlier] * factors[earlier];
        }
        for (int earlier = 0; earlier < position; earlier++) {
            addTimes(-factors[earlier], basis[earlier], own);
            mean -= factors[earlier] * means[earlier];
        }
        if (!isWellSeen(own, mean)) {
            return false;
        }
        factors[position] = Math.sqrt(Math.max(left, RIDGE * squares));
        for (int row = 0; row < rows; row++) {
            own[row] /= factors[position];
            leverages[row] += own[row] * own[row];
        }
        means[position] = mean / factors[position];
        basis[position] = own;
        triangle[position] = factors;
        return true;
    }

    /** Whether what a column adds to the earlier ones varies around 0. */
    private boolean isWellSeen(double[] centred, double mean) {
        double squares = dot(centred, centred);
        return squares > 0 && mean * mean * rows * rows <= MOST_OFF_CENTRE * MOST_OFF_CENTRE * squares;
    }

    /** The positions of the columns to which a fit's coefficients belong. */
    int[] kept() {
        return kept.clone();
    }

    /** @param series is centred in place */
    Fit fit(double[] series) {
        centre(series);
        double[] coefficients = new double[kept.length];
        double[] fitted = new double[rows];
        for (int position = 0; position < kept.length; position++) {
            coefficients[position] = dot(series, basis[position]);
            addTimes(coefficients[position], basis[position], fitted);
        }
        for (int position = kept.length - 1; position >= 0; position--) {
            coefficients[position] /= triangle[position][position];
            for (int earlier = 0; earlier < position; earlier++) {
                coefficients[earlier] -= coefficients[position] * triangle[position][earlier];
            }
        }
        double missed = 0;
        for (int row = 0; row < rows; row++) {
            double miss = (series[row] - fitted[row]) / (1 - leverages[row]);
            missed += miss * miss;
        }
        double terms = 0;
        for (int position = 0; position < kept.length; position++) {
            terms += coefficients[position] * coefficients[position] * dot(triangle[position], triangle[position]);
        }
        return new Fit(coefficients, fitted, dot(series, series) / missed, Math.sqrt(terms / dot(series, series)));
    }

    /** Returns the mean that it took off. */
    private static double centre(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        for (int row = 0; row < values.length; row++) {
            values[row] -= sum / values.length;
        }
        return sum / values.length;
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int row = 0; row < first.length; row++) {
            sum += first[row] * second[row];
        }
        return sum;
    }

    private static void addTimes(double factor, double[] addend, double[] sum) {
        for (int row = 0; row < sum.length; row++) {
            sum[row] += factor * addend[row];
        }
    }
}
