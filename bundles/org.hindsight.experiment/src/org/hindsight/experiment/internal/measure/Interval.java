package org.hindsight.experiment.internal.measure;

/** An estimate with its confidence interval. An undefined measure is NaN throughout. */
public record Interval(double estimate, double low, double high) {
    public static final Interval UNDEFINED = exactly(Double.NaN);

    public static Interval exactly(double value) {
        return new Interval(value, value, value);
    }

    public boolean isDefined() {
        return Double.isFinite(estimate);
    }

    /** The longer arm of the interval over the estimate's size: 0 for an exact value, infinite around an inexact 0. */
    public double relativeError() {
        double arm = Math.max(high - estimate, estimate - low);
        return arm == 0 ? 0 : arm / Math.abs(estimate);
    }
}
