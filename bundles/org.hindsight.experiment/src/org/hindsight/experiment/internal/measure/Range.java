package org.hindsight.experiment.internal.measure;

/** All values from low to high; either end may be infinite. */
public record Range(double low, double high) {
    public static final Range ANYTHING = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range UNIT = new Range(0, 1);
    public static final Range NOT_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);

    public boolean isPoint() {
        return low == high && Double.isFinite(low);
    }

    public double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }
}
