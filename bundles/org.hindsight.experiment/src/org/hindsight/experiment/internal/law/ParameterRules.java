package org.hindsight.experiment.internal.law;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** What the parameters of a law must satisfy. */
final class ParameterRules {
    /** Within this factor of the mean, a deviation gives a shape that doubles can hold. */
    private static final double WIDEST_RATIO = 1e6;
    /** Squares of times, and rates, must stay finite. */
    private static final double LONGEST_TIME = 1e100;

    private ParameterRules() {}

    static void check(LawKind kind, double[] values) {
        if (kind == LawKind.EMPIRICAL || kind == LawKind.REPLAY) {
            require(values.length > 0, kind.key() + " has no times to draw from", "list at least one in its file");
            String subject = "a time of " + kind.key();
            for (double value : values) {
                checkTime(subject, value);
            }
            return;
        }
        if (kind == LawKind.PHASES || kind == LawKind.MARKOV) {
            require(values.length > 0, kind.key() + " has no numbers", "write " + kind.signature());
            return;
        }
        int count = kind.parameterNames().size();
        require(
                values.length == count,
                kind.key() + " takes " + count + (count == 1 ? " number" : " numbers") + ", not " + values.length,
                "write " + kind.signature());
        for (int i = 0; i < count; i++) {
            checkAlone(kind, kind.parameterNames().get(i), values[i]);
        }
        switch (kind) {
            case UNIFORM, TRIANGULAR -> checkOrder(kind, values);
            case GAMMA, LOGNORMAL, WEIBULL, PARETO -> checkRatio(kind, values[0], values[1]);
            default -> {}
        }
    }

    private static void checkAlone(LawKind kind, String name, double value) {
        String subject = "the " + name + " of " + kind.key();
        if (kind == LawKind.MODULATED) {
            require(value >= 0, subject + " is " + text(value), "give a rate of 0 or more");
        } else if (name.equals("p")) {
            require(value >= 0 && value <= 1, subject + " is " + text(value), "give a probability from 0 to 1");
        } else if (name.equals("stages")) {
            require(
                    value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value),
                    "erlang cannot have " + text(value) + " stages",
                    "give a whole number from 1 to " + Integer.MAX_VALUE + ", or use " + LawKind.GAMMA.signature());
        } else if (name.startsWith("mean")) {
            require(
                    Double.isFinite(value),
                    kind.key() + " has no finite mean, so there is no steady state",
                    "give a finite " + name + " above 0");
            require(value > 0, subject + " is " + text(value), "give one above 0, or write fixed(0) for no time");
            checkTime(subject, value);
        } else {
            checkTime(subject, value);
        }
    }

    static void checkTime(String subject, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new UnsuitableModelException(subject + " is " + text(value), "give a finite time of 0 or more");
        }
        if (value > LONGEST_TIME || value > 0 && value < 1 / LONGEST_TIME) {
            throw new UnsuitableModelException(
                    subject + " is " + text(value), "choose a unit in which times lie between 1e-100 and 1e100");
        }
    }

    private static void checkOrder(LawKind kind, double[] values) {
        List<String> names = kind.parameterNames();
        for (int i = 1; i < values.length; i++) {
            require(
                    values[i - 1] <= values[i],
                    Explanation.format(
                            "the %s of %s, %s, is above its %s, %s",
                            names.get(i - 1), kind.key(), text(values[i - 1]), names.get(i), text(values[i])),
                    "write them in the order " + kind.signature());
        }
    }

    private static void checkRatio(LawKind kind, double mean, double deviation) {
        String subject = "the deviation of " + kind.key() + " is ";
        require(
                deviation <= mean * WIDEST_RATIO,
                subject + "over a million times its mean",
                "give the standard deviation of the time, in the unit of the mean");
        require(
                deviation == 0 || deviation >= mean / WIDEST_RATIO,
                subject + "under a millionth of its mean",
                "give a larger one, or write fixed(" + text(mean) + ")");
    }

    static void require(boolean holds, String cause, String mend) {
        if (!holds) {
            throw new UnsuitableModelException(cause, mend);
        }
    }

    static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "not finite";
        }
        return value == (long) value && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : new BigDecimal(value, MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .toString();
    }
}
