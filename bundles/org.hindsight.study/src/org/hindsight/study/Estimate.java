package org.hindsight.study;

import java.util.Objects;

/**
 * A value with its confidence interval. The three numbers are equal if it is exact, and NaN if it is undefined. A
 * quantile has no interval, so its ends are NaN.
 */
public final class Estimate {
    private final double value;
    private final double low;
    private final double high;

    Estimate(org.hindsight.model.results.Estimate found) {
        value = found.getEstimate();
        low = found.getLow();
        high = found.getHigh();
    }

    public double value() {
        return value;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Estimate that
                && Double.compare(value, that.value) == 0
                && Double.compare(low, that.low) == 0
                && Double.compare(high, that.high) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, low, high);
    }

    /** For people: {@code 0.25 [0.24, 0.26]}, or the value alone if it has no interval. */
    @Override
    public String toString() {
        return low < high ? value + " [" + low + ", " + high + "]" : Double.toString(value);
    }
}
