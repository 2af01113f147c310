package org.hindsight.study.internal.compile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.measure.Term;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.model.internal.expression.UnaryFunction;

/** Turns a measure's expression into a function of the state, with its names looked up once. */
final class Rewards {
    /** Stands for a measure that is not read from the lengths. It costs nothing, so the others are read as often. */
    static final Reward PLACEHOLDER = new Whole(new Fixed(0, 0), List.of());

    private Rewards() {}

    static Reward compile(Expression expression, Map<String, Integer> queues, Map<String, Double> parameters) {
        return new Whole(function(expression, queues, parameters), new Terms(queues, parameters).of(expression));
    }

    /** The function alone, which does not know its terms. */
    static Reward function(Expression expression, Map<String, Integer> queues, Map<String, Double> parameters) {
        Reward[] parts = expression.parts().stream()
                .map(part -> function(part, queues, parameters))
                .toArray(Reward[]::new);
        if (expression instanceof Expression.Name name && queues.containsKey(name.name())) {
            return new Length(queues.get(name.name()));
        }
        if (expression instanceof Expression.Unary unary) {
            return new Applied(unary.function(), parts[0]);
        }
        if (expression instanceof Expression.Chain chain) {
            return new Joined(parts, chain.operators().toArray(Operator[]::new));
        }
        return expression instanceof Expression.Conditional
                ? new Chosen(parts[0], parts[1], parts[2])
                : new Fixed(expression.value(parameters::get));
    }

    private record Whole(Reward function, List<Term> parts) implements Reward {
        @Override
        public double valueAt(int[] lengths) {
            return function.valueAt(lengths);
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            return function.rangeOver(low, high);
        }

        @Override
        public int cost() {
            return function.cost();
        }

        @Override
        public List<Term> terms(int queues) {
            return parts;
        }
    }

    private record Fixed(double value, int cost) implements Reward {
        Fixed(double value) {
            this(value, 1);
        }

        @Override
        public double valueAt(int[] lengths) {
            return value;
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            return new Range(value, value);
        }
    }

    private record Length(int queue) implements Reward {
        @Override
        public double valueAt(int[] lengths) {
            return lengths[queue];
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            return new Range(low[queue], high[queue]);
        }

        @Override
        public int cost() {
            return 1;
        }
    }

    private record Applied(UnaryFunction function, Reward operand) implements Reward {
        @Override
        public double valueAt(int[] lengths) {
            return function.apply(operand.valueAt(lengths));
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            return RangeArithmetic.apply(function, operand.rangeOver(low, high));
        }

        @Override
        public int cost() {
            return 1 + operand.cost();
        }
    }

    private record Joined(Reward[] parts, Operator[] operators) implements Reward {
        @Override
        public double valueAt(int[] lengths) {
            double value = parts[0].valueAt(lengths);
            for (int i = 0; i < operators.length; i++) {
                value = operators[i].apply(value, parts[i + 1].valueAt(lengths));
            }
            return value;
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            Range range = parts[0].rangeOver(low, high);
            for (int i = 0; i < operators.length; i++) {
                range = RangeArithmetic.apply(operators[i], range, parts[i + 1].rangeOver(low, high));
            }
            return range;
        }

        @Override
        public int cost() {
            return operators.length
                    + Arrays.stream(parts).mapToInt(Reward::cost).sum();
        }
    }

    private record Chosen(Reward condition, Reward ifTrue, Reward ifFalse) implements Reward {
        @Override
        public double valueAt(int[] lengths) {
            double test = condition.valueAt(lengths);
            return Double.isNaN(test) ? test : (test != 0 ? ifTrue : ifFalse).valueAt(lengths);
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            return RangeArithmetic.choose(
                    condition.rangeOver(low, high), ifTrue.rangeOver(low, high), ifFalse.rangeOver(low, high));
        }

        @Override
        public int cost() {
            return 1 + condition.cost() + ifTrue.cost() + ifFalse.cost();
        }
    }
}
