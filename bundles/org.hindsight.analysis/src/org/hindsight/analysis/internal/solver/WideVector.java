package org.hindsight.analysis.internal.solver;

import java.util.Arrays;

/**
 * Numbers that are never negative and neither overflow nor underflow: each is a double times 2^(256 tier). Numbers of
 * like size share a tier, so that most sums cost one comparison more than those of plain doubles.
 *
 * <p>A number is tidy if its mantissa lies within 2^±128. Setters leave it tidy and adders do not; a term that is added
 * may be the product of two tidy numbers.
 */
public final class WideVector {
    /** Far below any other tier, and yet the sum of two does not wrap around. */
    private static final int ZERO_TIER = Integer.MIN_VALUE / 4;

    private static final int TIER_BITS = 256;
    private static final double TIER = 0x1p256;
    private static final double LOG_TIER = Math.log(TIER);
    private static final double TIDY = 0x1p128;
    /** The worth of a mantissa so many tiers down. From three on it is below the last digit of any other. */
    private static final double[] TIERS_DOWN = {1, 0x1p-256, 0x1p-512, 0};

    private final double[] mantissas;
    private final int[] tiers;

    /** So many zeros. */
    public WideVector(int size) {
        mantissas = new double[size];
        tiers = new int[size];
        Arrays.fill(tiers, ZERO_TIER);
    }

    public int size() {
        return tiers.length;
    }

    boolean isZero(int at) {
        return mantissas[at] == 0;
    }

    void clear(int at) {
        mantissas[at] = 0;
        tiers[at] = ZERO_TIER;
    }

    void fillWithOnes() {
        Arrays.fill(mantissas, 1);
        Arrays.fill(tiers, 0);
    }

    public void set(int at, double value) {
        set(at, value, 0);
    }

    public void set(int at, WideVector other, int from) {
        set(at, other.mantissas[from], other.tiers[from]);
    }

    void setAll(WideVector other) {
        System.arraycopy(other.mantissas, 0, mantissas, 0, size());
        System.arraycopy(other.tiers, 0, tiers, 0, size());
    }

    public void tidy(int at) {
        set(at, mantissas[at], tiers[at]);
    }

    private void set(int at, double mantissa, int tier) {
        if (mantissa <= TIDY && mantissa >= 1 / TIDY) {
            mantissas[at] = mantissa;
            tiers[at] = tier;
        } else {
            setUntidy(at, mantissa, tier);
        }
    }

    private void setUntidy(int at, double mantissa, int tier) {
        if (mantissa == 0) {
            clear(at);
            return;
        }
        if (!Double.isFinite(mantissa)) {
            throw new ArithmeticException("a rate or weight is not finite");
        }
        for (; mantissa > TIDY; tier++) {
            mantissa /= TIER;
        }
        for (; mantissa < 1 / TIDY; tier--) {
            mantissa *= TIER;
        }
        mantissas[at] = mantissa;
        tiers[at] = tier;
    }

    public void multiply(int at, WideVector other, int from) {
        set(at, mantissas[at] * other.mantissas[from], tiers[at] + other.tiers[from]);
    }

    void divide(int at, WideVector other, int from) {
        set(at, mantissas[at] / other.mantissas[from], tiers[at] - other.tiers[from]);
    }

    /** Multiplies by e to the given power. */
    void multiplyByExp(int at, double power) {
        int whole = (int) (power / LOG_TIER);
        set(at, mantissas[at] * Math.exp(power - whole * LOG_TIER), tiers[at] + whole);
    }

    public void add(int at, WideVector other, int from) {
        add(at, other.mantissas[from], other.tiers[from]);
    }

    public void addProduct(int at, WideVector left, int leftAt, WideVector right, int rightAt) {
        add(at, left.mantissas[leftAt] * right.mantissas[rightAt], left.tiers[leftAt] + right.tiers[rightAt]);
    }

    /** Sets an entry to the sum, over a node's links, of the link's rate times the weight at its other end. */
    void setInflow(int at, Graph sources, int node, WideVector weights, WideVector rates) {
        double sum = 0;
        int sumTier = ZERO_TIER;
        for (int link = sources.start(node), end = sources.end(node); link < end; link++) {
            int source = sources.node(link);
            double term = weights.mantissas[source] * rates.mantissas[link];
            int above = weights.tiers[source] + rates.tiers[link] - sumTier;
            if (above == 0) {
                sum += term;
            } else if (above < 0) {
                sum += term * TIERS_DOWN[Math.min(-above, 3)];
            } else {
                sum = sum * TIERS_DOWN[Math.min(above, 3)] + term;
                sumTier += above;
            }
        }
        mantissas[at] = sum;
        tiers[at] = sumTier;
    }

    /** Adds the row, times this vector's own entry at the pivot, to a range of entries. */
    void addMultiple(int pivot, WideVector row, int from, int end) {
        double factor = mantissas[pivot];
        int factorTier = tiers[pivot];
        for (int at = from; at < end; at++) {
            add(at, factor * row.mantissas[at], factorTier + row.tiers[at]);
        }
    }

    /** Adds a double of any size that is measured in the given tier. */
    void addPlain(int at, double value, int tier) {
        if (value != 0) {
            for (; value < 1 / TIER; tier--) {
                value *= TIER;
            }
            add(at, value, tier);
        }
    }

    int tier(int at) {
        return tiers[at];
    }

    /** The tidy entry in a tier not below its own; NaN if the product of two such values could underflow. */
    double inTier(int at, int tier) {
        return isZero(at) ? 0 : tier - tiers[at] > 1 ? Double.NaN : mantissas[at] * TIERS_DOWN[tier - tiers[at]];
    }

    private void add(int at, double mantissa, int tier) {
        int above = tier - tiers[at];
        if (above == 0) {
            mantissas[at] += mantissa;
        } else if (above < 0) {
            mantissas[at] += mantissa * TIERS_DOWN[Math.min(-above, 3)];
        } else {
            mantissas[at] = mantissas[at] * TIERS_DOWN[Math.min(above, 3)] + mantissa;
            tiers[at] = tier;
        }
    }

    /** The quotient as a plain double, which may overflow or underflow. */
    public double ratio(int at, WideVector other, int from) {
        double quotient = mantissas[at] / other.mantissas[from];
        int above = tiers[at] - other.tiers[from];
        return above == 0 ? quotient : Math.scalb(quotient, TIER_BITS * Math.max(-8, Math.min(8, above)));
    }

    /** The natural logarithm of the quotient. */
    double logRatio(int at, WideVector other, int from) {
        int above = tiers[at] - other.tiers[from];
        return Math.abs(above) <= 1
                ? Math.log(ratio(at, other, from))
                : Math.log(mantissas[at] / other.mantissas[from]) + above * LOG_TIER;
    }

    /** Each number's share of their sum. */
    public double[] shares() {
        WideVector total = new WideVector(1);
        for (int at = 0; at < size(); at++) {
            total.add(0, this, at);
        }
        double[] shares = new double[size()];
        Arrays.setAll(shares, at -> ratio(at, total, 0));
        return shares;
    }
}
