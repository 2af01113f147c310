package org.hindsight.experiment.internal.law;

/** Short ways to the laws that code names. Each refuses bad parameters as {@link LawKind#of} does. */
public final class Laws {
    private Laws() {}

    public static Law exponential(double mean) {
        return LawKind.EXPONENTIAL.of(mean);
    }

    public static Law fixed(double time) {
        return LawKind.FIXED.of(time);
    }

    /** Draws one of the values, each as often as it is listed. */
    public static Law empirical(double[] values) {
        return LawKind.EMPIRICAL.of(values);
    }
}
