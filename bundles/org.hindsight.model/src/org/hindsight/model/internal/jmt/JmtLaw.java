package org.hindsight.model.internal.jmt;

import java.util.function.UnaryOperator;

/**
 * A distribution of JMT as one of Hindsight's laws.
 *
 * @param mean what JMT calls its mean, which for the normal law is that before negative times are drawn again; NaN for
 *     a law that has no such parameter
 * @param withMean its text from an expression for that mean, with its shape kept
 * @param rate NaN unless it is exponential
 */
record JmtLaw(String type, double mean, UnaryOperator<String> withMean, double rate) {
    static final JmtLaw ZERO = written("Zero", "fixed(0)");

    static JmtLaw written(String type, String text) {
        return new JmtLaw(type, Double.NaN, any -> text, Double.NaN);
    }

    boolean isExponential() {
        return !Double.isNaN(rate);
    }

    boolean hasMean() {
        return !Double.isNaN(mean);
    }

    /** Whether the mean is that of the times which are drawn. */
    boolean hasTrueMean() {
        return hasMean() && !type.equals("Normal");
    }

    String text() {
        return withMean.apply(hasMean() ? Draft.number(mean) : "");
    }
}
