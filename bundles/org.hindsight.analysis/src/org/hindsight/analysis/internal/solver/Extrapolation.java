package org.hindsight.analysis.internal.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * Anderson's acceleration (1965) of a fixed-point iteration: of all mixes of the last few iterates it takes the one
 * whose step should be least. The history is kept orthonormal, and starts afresh when it is full.
 */
final class Extrapolation {
    private static final int DEPTH = 12;

    /** Orthonormal differences between steps, and the matching differences between the points that they led to. */
    private final List<double[]> stepChanges = new ArrayList<>();

    private final List<double[]> pointChanges = new ArrayList<>();
    private double[] lastStep;
    private double[] lastShift;

    void forget() {
        stepChanges.clear();
        pointChanges.clear();
        lastStep = null;
    }

    /** What to add to the point that the step has just led to. The caller must add it, or call {@link #forget}. */
    double[] shiftAfter(double[] step) {
        if (lastStep != null) {
            remember(step);
        }
        double[] shift = new double[step.length];
        for (int past = 0; past < stepChanges.size(); past++) {
            addMultiple(shift, -dot(stepChanges.get(past), step), pointChanges.get(past));
        }
        lastStep = step;
        lastShift = shift;
        return shift;
    }

    private void remember(double[] step) {
        if (stepChanges.size() == DEPTH) {
            stepChanges.clear();
            pointChanges.clear();
        }
        double[] stepChange = step.clone();
        addMultiple(stepChange, -1, lastStep);
        double[] pointChange = step.clone();
        addMultiple(pointChange, 1, lastShift);
        double whole = Math.sqrt(dot(stepChange, stepChange));
        for (int past = 0; past < stepChanges.size(); past++) {
            double overlap = dot(stepChanges.get(past), stepChange);
            addMultiple(stepChange, -overlap, stepChanges.get(past));
            addMultiple(pointChange, -overlap, pointChanges.get(past));
        }
        double fresh = Math.sqrt(dot(stepChange, stepChange));
        if (fresh > 1e-6 * whole) {
            for (int at = 0; at < step.length; at++) {
                stepChange[at] /= fresh;
                pointChange[at] /= fresh;
            }
            stepChanges.add(stepChange);
            pointChanges.add(pointChange);
        }
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int at = 0; at < left.length; at++) {
            sum += left[at] * right[at];
        }
        return sum;
    }

    private static void addMultiple(double[] sum, double factor, double[] term) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += factor * term[at];
        }
    }
}
