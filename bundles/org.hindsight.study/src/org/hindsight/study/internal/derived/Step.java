package org.hindsight.study.internal.derived;

import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.model.internal.expression.UnaryFunction;
import org.hindsight.study.internal.compile.RangeArithmetic;

/** One step of a calculation. Its operands are earlier steps, known by their positions. */
sealed interface Step {
    /** A number that the model gives. */
    record Fixed(double value) implements Step {}

    /** A result that a method observes. */
    record Read(Measure measure) implements Step {}

    /** A function of earlier steps. Each method is given an array with an entry for every one of those. */
    sealed interface Operation extends Step {
        int[] operands();

        double value(double[] values);

        /** Holds every value that it takes while its operands stay in their ranges. */
        Range range(Range[] ranges);

        /** Holds its slope in the operand at this place, over the same ranges. A jump has any slope. */
        Range slope(int place, Range[] ranges);
    }

    /** A function of one step. */
    record Unary(UnaryFunction function, int operand) implements Operation {
        @Override
        public int[] operands() {
            return new int[] {operand};
        }

        @Override
        public double value(double[] values) {
            return function.apply(values[operand]);
        }

        @Override
        public Range range(Range[] ranges) {
            return RangeArithmetic.apply(function, ranges[operand]);
        }

        @Override
        public Range slope(int place, Range[] ranges) {
            return Slopes.of(function, ranges[operand]);
        }
    }

    /** A function of two steps. */
    record Binary(Operator operator, int left, int right) implements Operation {
        @Override
        public int[] operands() {
            return new int[] {left, right};
        }

        @Override
        public double value(double[] values) {
            return operator.apply(values[left], values[right]);
        }

        @Override
        public Range range(Range[] ranges) {
            return RangeArithmetic.apply(operator, ranges[left], ranges[right]);
        }

        @Override
        public Range slope(int place, Range[] ranges) {
            return Slopes.of(operator, place == 0, ranges[left], ranges[right]);
        }
    }

    /** One of two steps, by a condition. */
    record Choice(int condition, int ifTrue, int ifFalse) implements Operation {
        @Override
        public int[] operands() {
            return new int[] {condition, ifTrue, ifFalse};
        }

        @Override
        public double value(double[] values) {
            return Double.isNaN(values[condition]) ? Double.NaN : values[values[condition] != 0 ? ifTrue : ifFalse];
        }

        @Override
        public Range range(Range[] ranges) {
            return RangeArithmetic.choose(ranges[condition], ranges[ifTrue], ranges[ifFalse]);
        }

        @Override
        public Range slope(int place, Range[] ranges) {
            Range taken = place == 2
                    ? RangeArithmetic.choose(ranges[condition], Slopes.ZERO, Slopes.ONE)
                    : RangeArithmetic.choose(ranges[condition], Slopes.ONE, Slopes.ZERO);
            return place > 0 ? taken : taken.isPoint() ? Slopes.ZERO : Range.ANYTHING;
        }
    }
}
