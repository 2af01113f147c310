package org.hindsight.study.internal.chain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Collects a matrix's entries by row, adds up those that repeat, and drops what rounding left in place of a 0. */
final class MatrixRows {
    /** What arithmetic in doubles can leave, relative to the numbers that went in. */
    private static final double NOISE = 1e-14;

    final int[][] columns;
    final double[][] values;
    /** The line of each row's first entry; 0 if it has none. */
    final int[] firstLines;

    private final int[] counts;
    /** For the rows that have a negative entry off the diagonal, the line of each such entry by its position. */
    private final Map<Integer, int[]> negativeLines = new HashMap<>();

    /** Hears of an entry off the diagonal that is negative once all its parts are added up. */
    interface Negatives {
        void found(int line, int row, double value);
    }

    MatrixRows(int size) {
        columns = new int[size][0];
        values = new double[size][0];
        counts = new int[size];
        firstLines = new int[size];
    }

    int size() {
        return counts.length;
    }

    void add(int row, int column, double value, int line) {
        int position = counts[row]++;
        if (position == columns[row].length) {
            columns[row] = Arrays.copyOf(columns[row], 2 * position + 2);
            values[row] = Arrays.copyOf(values[row], columns[row].length);
        }
        firstLines[row] = position == 0 ? line : firstLines[row];
        columns[row][position] = column;
        values[row][position] = value;
        if (value < 0 && row != column) {
            int[] lines = negativeLines.getOrDefault(row, new int[0]);
            lines = position < lines.length ? lines : Arrays.copyOf(lines, columns[row].length);
            lines[position] = line;
            negativeLines.put(row, lines);
        }
    }

    /** Leaves each row with one entry for a column, in the order in which the file first names them. */
    void finish(Negatives negatives) {
        double[] sums = new double[size()];
        double[] sizes = new double[size()];
        int[] lines = new int[size()];
        for (int row = 0; row < size(); row++) {
            int[] negative = negativeLines.getOrDefault(row, new int[0]);
            double largest = 0;
            for (int position = 0; position < counts[row]; position++) {
                int column = columns[row][position];
                double value = values[row][position];
                sums[column] += value;
                sizes[column] += Math.abs(value);
                largest = Math.max(largest, value);
                lines[column] = value < 0 && column != row ? negative[position] : lines[column];
            }
            int kept = 0;
            for (int position = 0; position < counts[row]; position++) {
                int column = columns[row][position];
                double sum = sums[column];
                // A diagonal is often 1 minus the rest of its row, and so is as coarse as the file's digits.
                double slack = largest * (column == row ? ChainRules.TOLERANCE : NOISE);
                boolean isZero = Math.abs(sum) <= NOISE * sizes[column] || sum < 0 && -sum <= slack;
                if (!isZero && sum < 0 && column != row) {
                    negatives.found(lines[column], row, sum);
                } else if (!isZero) {
                    columns[row][kept] = column;
                    values[row][kept++] = sum;
                }
                sums[column] = 0;
                sizes[column] = 0;
            }
            columns[row] = Arrays.copyOf(columns[row], kept);
            values[row] = Arrays.copyOf(values[row], kept);
        }
    }
}
