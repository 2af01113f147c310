package org.hindsight.study.internal.compile;

import java.util.function.DoubleUnaryOperator;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.model.internal.expression.UnaryFunction;

/**
 * Interval arithmetic: each result holds every value that the operation takes over its operands' ranges. Wherever a
 * value might be undefined the range is unbounded, and what rests on such a range is never a single point.
 */
public final class RangeArithmetic {

    private static final Range FALSE = new Range(0, 0);
    private static final Range TRUE = new Range(1, 1);

    private RangeArithmetic() {}

    public static Range apply(UnaryFunction function, Range operand) {
        if (function == UnaryFunction.NOT) {
            return apply(Operator.EQUAL, operand, FALSE);
        }
        if (!isBounded(operand)) {
            return Range.ANYTHING;
        }
        double inside = function == UnaryFunction.ABS ? operand.clamp(0) : operand.low();
        return span(function.apply(operand.low()), function.apply(operand.high()), function.apply(inside));
    }

    public static Range apply(Operator operator, Range left, Range right) {
        return switch (operator) {
            case AND ->
                truth(left).equals(FALSE) || truth(right).equals(FALSE)
                        ? FALSE
                        : corners(Operator.MIN, truth(left), truth(right));
            case OR ->
                truth(left).equals(TRUE) || truth(right).equals(TRUE)
                        ? TRUE
                        : corners(Operator.MAX, truth(left), truth(right));
            case LESS, AT_MOST, GREATER, AT_LEAST ->
                isBounded(left) && isBounded(right) ? corners(operator, left, right) : Range.UNIT;
            case EQUAL, UNEQUAL -> {
                boolean apart =
                        isBounded(left) && isBounded(right) && (left.high() < right.low() || right.high() < left.low());
                yield apart || left.isPoint() && right.isPoint() ? corners(operator, left, right) : Range.UNIT;
            }
            case DIVIDED -> right.clamp(0) == 0 ? Range.ANYTHING : corners(operator, left, right);
            case POWER -> power(left, right);
            case PLUS, MINUS, TIMES, MIN, MAX -> corners(operator, left, right);
        };
    }

    public static Range choose(Range condition, Range ifTrue, Range ifFalse) {
        Range test = truth(condition);
        if (test.isPoint()) {
            return test.equals(TRUE) ? ifTrue : ifFalse;
        }
        Range either = span(ifTrue.low(), ifTrue.high(), ifFalse.low(), ifFalse.high());
        return either.isPoint() && !isBounded(condition) ? Range.ANYTHING : either;
    }

    private static Range power(Range base, Range exponent) {
        if (base.low() >= 0) {
            return corners(Operator.POWER, base, exponent);
        }
        if (!exponent.isPoint() || !isBounded(base)) {
            return Range.ANYTHING;
        }
        DoubleUnaryOperator raised = value -> Operator.POWER.apply(value, exponent.low());
        return span(
                raised.applyAsDouble(base.low()),
                raised.applyAsDouble(base.high()),
                raised.applyAsDouble(base.clamp(0)));
    }

    private static Range truth(Range range) {
        if (!isBounded(range)) {
            return Range.UNIT;
        }
        return range.clamp(0) != 0 ? TRUE : range.isPoint() ? FALSE : Range.UNIT;
    }

    /** For an operation that is monotone in each operand while the other is fixed. */
    private static Range corners(Operator operator, Range left, Range right) {
        if (!isBounded(left) || !isBounded(right)) {
            return Range.ANYTHING;
        }
        return span(
                operator.apply(left.low(), right.low()),
                operator.apply(left.low(), right.high()),
                operator.apply(left.high(), right.low()),
                operator.apply(left.high(), right.high()));
    }

    private static Range span(double... values) {
        double low = values[0];
        double high = values[0];
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        Range range = new Range(low, high);
        return isBounded(range) ? range : Range.ANYTHING;
    }

    private static boolean isBounded(Range range) {
        return Double.isFinite(range.low()) && Double.isFinite(range.high());
    }
}
