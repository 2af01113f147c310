package org.hindsight.format.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Estimate;

/** Numbers for people: no more digits than the interval supports. */
public final class Digits {
    private static final int EXACT_DIGITS = 8;
    /** An interval with one arm so much longer than the other is shown by its ends. */
    private static final double LOPSIDED = 1.5;

    private static final String UNLIMITED = "unlimited";

    private Digits() {}

    /** Such as "5.507 ± 0.012", "2.1e-5 (8.0e-6 to 5.2e-5)" or, for an exact value, the value. */
    public static String of(Estimate value) {
        double estimate = value.getEstimate();
        if (Double.isNaN(estimate)) {
            return "-";
        }
        double below = estimate - value.getLow();
        double above = value.getHigh() - estimate;
        double arm = Math.max(below, above);
        if (arm == 0) {
            return Words.number(estimate, EXACT_DIGITS);
        }
        if (!Double.isFinite(arm)) {
            return Words.number(estimate, 3) + " (no interval)";
        }
        int place = (int) Math.floor(Math.log10(arm)) - 1;
        int exponent = exponent(Math.abs(estimate) + arm);
        if (arm > LOPSIDED * Math.min(below, above) || value.getLow() >= 0 && arm > estimate) {
            // A far end must not round the estimate and the near end away.
            int near = estimate == 0 ? place : Math.min(place, (int) Math.floor(Math.log10(Math.abs(estimate))) - 1);
            int own = near == place ? exponent : exponent(Math.abs(estimate));
            return at(estimate, near, own, RoundingMode.HALF_EVEN) + " ("
                    + at(
                            value.getLow(),
                            below < above ? near : place,
                            below < above ? own : exponent,
                            RoundingMode.FLOOR)
                    + " to " + at(value.getHigh(), place, exponent, RoundingMode.CEILING) + ")";
        }
        return at(estimate, place, exponent, RoundingMode.HALF_EVEN) + " ± "
                + at(arm, place, exponent, RoundingMode.CEILING);
    }

    /** 0 where plain decimals read well. */
    private static int exponent(double size) {
        return size >= 1e-3 && size < 1e9 ? 0 : (int) Math.floor(Math.log10(size));
    }

    /** Rounded at the decimal place 10^place, in units of 10^exponent. */
    private static String at(double value, int place, int exponent, RoundingMode rounding) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(-place, rounding);
        if (value == 0 || value == 1 || rounded.signum() == 0) {
            return value == 1 ? "1" : "0";
        }
        return exponent == 0
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A figure that is no estimate, to four digits; a dash where it is undefined. */
    public static String of(double value) {
        return Double.isNaN(value) ? "-" : value == Double.POSITIVE_INFINITY ? UNLIMITED : Words.number(value, 4);
    }

    /** A capacity or a number of servers. */
    static String count(int places) {
        return isUnlimited(places) ? UNLIMITED : Integer.toString(places);
    }

    static boolean isUnlimited(int places) {
        return places == NetworkValues.UNLIMITED;
    }

    /** Every digit, for programs, and a whole number without a point. */
    public static String inFull(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** A time to two digits, in the unit that suits it. */
    public static String duration(double seconds) {
        double[] lengths = {31_557_600, 86_400, 3600, 60, 1, 1e-3, 1e-6};
        String[] units = {"years", "days", "h", "min", "s", "ms", "µs"};
        int unit = 0;
        while (unit < lengths.length - 1 && seconds < 1.5 * lengths[unit]) {
            unit++;
        }
        return Words.number(seconds / lengths[unit], 2) + " " + units[unit];
    }

    public static String percent(double share) {
        return Words.number(100 * share, 8) + "%";
    }
}
