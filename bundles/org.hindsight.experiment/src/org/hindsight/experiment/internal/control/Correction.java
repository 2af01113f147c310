package org.hindsight.experiment.internal.control;

/** What is taken off one measure's top in each observation: its controls, each times its coefficient. */
record Correction(Controls.Target target, int[] controls, double[] coefficients, double gain, double cancelling) {
    private static final double LEAST_UNSEEN_DEVIATIONS = 2.5;

    Correction(Controls.Target target, int[] controls, Regression.Fit fit) {
        this(target, controls, fit.coefficients(), fit.gain(), fit.cancelling());
    }

    /**
     * Controls can cancel all the noise that a run meets, and none of what it has not met. So the variance counts one more
     * observation, which is off by so many standard deviations of an uncorrected one. Terms that cancel each other in
     * the usual states need not do so in a rare one.
     */
    double unseenDeviations() {
        return Math.max(LEAST_UNSEEN_DEVIATIONS, cancelling);
    }

    /** Whether it narrows the interval of so many observations. That rests on the pilot alone, so it biases nothing. */
    boolean paysAt(long samples) {
        return 1 / gain + unseenDeviations() * unseenDeviations() / samples < 1;
    }

    /** Writes the corrected top and the bottom side by side, and adds the correction to its pool. */
    void apply(double[] observation, double[] corrected, int at) {
        double correction = 0;
        for (int position = 0; position < controls.length; position++) {
            correction += coefficients[position] * observation[controls[position]];
        }
        corrected[at] = observation[target.top()] - correction;
        corrected[at + 1] = target.bottomIn(observation);
        if (target.pool() != Controls.Target.NO_POOL) {
            observation[target.pool()] += correction;
        }
    }
}
