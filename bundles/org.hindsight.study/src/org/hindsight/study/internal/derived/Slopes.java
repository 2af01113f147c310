package org.hindsight.study.internal.derived;

import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.model.internal.expression.UnaryFunction;
import org.hindsight.study.internal.compile.RangeArithmetic;

/** The derivatives of the expressions' functions, as ranges that hold them over their operands' ranges. */
final class Slopes {
    static final Range ZERO = point(0);
    static final Range ONE = point(1);
    private static final Range MINUS_ONE = point(-1);

    private Slopes() {}

    static Range point(double value) {
        return new Range(value, value);
    }

    static Range of(UnaryFunction function, Range operand) {
        return switch (function) {
            case NEGATE -> MINUS_ONE;
            case ABS -> new Range(operand.low() >= 0 ? 1 : -1, operand.high() < 0 ? -1 : 1);
            case SQRT -> over(point(0.5), RangeArithmetic.apply(function, operand));
            case EXP -> RangeArithmetic.apply(function, operand);
            case LOG -> over(ONE, operand);
            case NOT, FLOOR, CEIL, ROUND -> Range.ANYTHING;
        };
    }

    /** @param inLeft whether the slope is in the left operand, or else in the right */
    static Range of(Operator operator, boolean inLeft, Range left, Range right) {
        Range own = inLeft ? left : right;
        Range other = inLeft ? right : left;
        return switch (operator) {
            case PLUS -> ONE;
            case MINUS -> inLeft ? ONE : MINUS_ONE;
            case TIMES -> other;
            case DIVIDED -> inLeft ? over(ONE, right) : times(MINUS_ONE, over(over(left, right), right));
            case POWER ->
                inLeft
                        ? times(right, power(left, RangeArithmetic.apply(Operator.MINUS, right, ONE)))
                        : times(power(left, right), RangeArithmetic.apply(UnaryFunction.LOG, left));
            case MIN -> taken(own, other);
            case MAX -> taken(other, own);
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL, AND, OR -> Range.ANYTHING;
        };
    }

    /** The chain rule: what does not move an operand does not move the whole, however steep the rest is. */
    static Range times(Range one, Range other) {
        return one.equals(ZERO) || other.equals(ZERO) ? ZERO : RangeArithmetic.apply(Operator.TIMES, one, other);
    }

    /** 1 where the first is the smaller, 0 where the second is, and anything between where that is open. */
    private static Range taken(Range first, Range second) {
        return first.high() < second.low() ? ONE : second.high() < first.low() ? ZERO : Range.UNIT;
    }

    private static Range over(Range numerator, Range denominator) {
        return RangeArithmetic.apply(Operator.DIVIDED, numerator, denominator);
    }

    private static Range power(Range base, Range exponent) {
        return RangeArithmetic.apply(Operator.POWER, base, exponent);
    }
}
