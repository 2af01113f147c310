package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;

/**
 * The iterative method: multilevel cycles, extrapolated in the logarithms of the weights. It stops on the relative
 * change of every single weight, which unlike a residual also shows an error between nearly separate sets of states.
 */
final class Aggregation {
    /** The weights have settled once a cycle changes no ratio of two by more than this. */
    private static final double TOLERANCE = 1e-11;
    /** Groups chosen for weights that have since moved further, in logarithms, may no longer follow the flows. */
    private static final double MAX_DRIFT = 2;

    private Aggregation() {}

    /**
     * The stationary weights of an irreducible chain.
     *
     * @throws LimitException if they have not settled after so many cycles
     */
    static WideVector solve(Chain chain, int maxCycles, Monitor monitor) {
        WideVector weights = new WideVector(chain.size());
        WideVector before = new WideVector(chain.size());
        weights.fillWithOnes();
        Level finest = new Level(chain, weights, 1, monitor);
        Extrapolation extrapolation = new Extrapolation();
        double drift = 0;
        double change = Double.POSITIVE_INFINITY;
        for (int cycle = 0; cycle < maxCycles; cycle++) {
            before.setAll(weights);
            finest.cycle();
            double[] step = logStep(before, weights);
            change = spread(step);
            if (change <= TOLERANCE) {
                return weights;
            }
            monitor.progress(Math.log(change) / Math.log(TOLERANCE));
            double[] shift = extrapolation.shiftAfter(step);
            drift += change + spread(shift);
            for (int state = 0; state < shift.length; state++) {
                weights.multiplyByExp(state, shift[state]);
            }
            if (drift > MAX_DRIFT) {
                finest.forgetGroups();
                extrapolation.forget();
                drift = 0;
            }
        }
        throw BalanceSolver.pastLimit(
                "the balance equations did not converge: after %d cycles the probabilities still change by %.1e"
                        + " relatively, and %.0e is needed",
                maxCycles, change, TOLERANCE);
    }

    /** The change in each weight's logarithm, without the common factor, which means nothing. */
    private static double[] logStep(WideVector before, WideVector after) {
        WideVector common = new WideVector(1);
        common.set(0, after, 0);
        common.divide(0, before, 0);
        double[] step = new double[after.size()];
        double sum = 0;
        for (int state = 0; state < step.length; state++) {
            after.divide(state, common, 0);
            step[state] = after.logRatio(state, before, state);
            sum += step[state];
        }
        for (int state = 0; state < step.length; state++) {
            step[state] -= sum / step.length;
        }
        return step;
    }

    private static double spread(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
