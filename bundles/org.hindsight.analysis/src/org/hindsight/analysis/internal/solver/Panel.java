package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import java.util.List;

/**
 * Finished pivot rows of a front, ready to be added to the rows below. Neighbouring pivots have entries of like size,
 * so each column can mostly share one tier, and the sums then run on plain doubles, several times as fast.
 */
final class Panel {
    /** With fewer pivots the change to plain doubles costs more than it saves. */
    private static final int LEAST_PIVOTS = 4;

    private final WideVector[] rows;
    private final int first;
    private final int end;
    private final int after;
    private List<Panel> halves;
    private int[] columnTiers;
    private double[][] plainRows;
    private double[] factors;
    private double[] sums;
    private final boolean plain;

    /** The pivots are the rows from first up to, and without, end; the columns to update start at after. */
    Panel(WideVector[] rows, int first, int end, int after) {
        this.after = after;
        this.rows = rows;
        this.first = first;
        this.end = end;
        this.plain = end - first >= LEAST_PIVOTS && makePlain();
    }

    private boolean makePlain() {
        int columns = rows.length - after;
        // Rows are added in twos, so an odd count gets a row of zeros.
        plainRows = new double[(end - first + 1) / 2 * 2][columns];
        factors = new double[plainRows.length];
        sums = new double[columns];
        columnTiers = new int[columns];
        for (int column = 0; column < columns; column++) {
            int tier = Integer.MIN_VALUE;
            for (int pivot = first; pivot < end; pivot++) {
                tier = Math.max(tier, rows[pivot].tier(after + column));
            }
            columnTiers[column] = tier;
            for (int pivot = first; pivot < end; pivot++) {
                plainRows[pivot - first][column] = rows[pivot].inTier(after + column, tier);
                if (Double.isNaN(plainRows[pivot - first][column])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds each pivot row, times the row's multiplier for it, to the columns after the panel. */
    void addTo(WideVector row) {
        if (plain && addPlainTo(row)) {
            return;
        }
        if (end - first >= 2 * LEAST_PIVOTS) {
            // Fewer pivots span a narrower range.
            if (halves == null) {
                int middle = (first + end) / 2;
                halves = List.of(new Panel(rows, first, middle, after), new Panel(rows, middle, end, after));
            }
            halves.forEach(half -> half.addTo(row));
            return;
        }
        for (int pivot = first; pivot < end; pivot++) {
            if (!row.isZero(pivot)) {
                row.addMultiple(pivot, rows[pivot], after, rows.length);
            }
        }
    }

    private boolean addPlainTo(WideVector row) {
        int tier = Integer.MIN_VALUE;
        for (int pivot = first; pivot < end; pivot++) {
            tier = Math.max(tier, row.tier(pivot));
        }
        for (int pivot = first; pivot < end; pivot++) {
            factors[pivot - first] = row.inTier(pivot, tier);
            if (Double.isNaN(factors[pivot - first])) {
                return false;
            }
        }
        Arrays.fill(sums, 0);
        for (int at = 0; at < factors.length; at += 2) {
            addTwo(sums, factors[at], plainRows[at], factors[at + 1], plainRows[at + 1]);
        }
        for (int column = 0; column < sums.length; column++) {
            row.addPlain(after + column, sums[column], tier + columnTiers[column]);
        }
        return true;
    }

    private static void addTwo(double[] sums, double factor, double[] row, double otherFactor, double[] otherRow) {
        for (int column = 0; column < sums.length; column++) {
            sums[column] += factor * row[column] + otherFactor * otherRow[column];
        }
    }
}
