package org.hindsight.model.internal.expression;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A parsed formula. Long sums are flat chains, so that no walk over one recurses deeply. */
public sealed interface Expression {
    /** The value, with each name looked up by the function. */
    double value(ToDoubleFunction<String> names);

    /** The expressions directly inside this one. */
    List<Expression> parts();

    /** The names that it uses, in order of first use. */
    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        if (this instanceof Name name) {
            names.add(name.name());
        } else if (this instanceof Path path) {
            names.add(path.text());
        }
        parts().forEach(part -> names.addAll(part.names()));
        return names;
    }

    /** The same with each name and path replaced by what the function gives for it. */
    default Expression replace(UnaryOperator<Expression> names) {
        if (parts().isEmpty()) {
            return this instanceof Constant ? this : names.apply(this);
        }
        List<Expression> parts =
                parts().stream().map(part -> part.replace(names)).toList();
        if (this instanceof Unary unary) {
            return new Unary(unary.function(), parts.get(0));
        }
        if (this instanceof Chain chain) {
            return new Chain(parts, chain.operators());
        }
        return new Conditional(parts.get(0), parts.get(1), parts.get(2));
    }

    /** A number. */
    record Constant(double number) implements Expression {
        @Override
        public double value(ToDoubleFunction<String> names) {
            return number;
        }

        @Override
        public List<Expression> parts() {
            return List.of();
        }
    }

    /** A parameter, a queue's length or a measure. */
    record Name(String name) implements Expression {
        @Override
        public double value(ToDoubleFunction<String> names) {
            return names.applyAsDouble(name);
        }

        @Override
        public List<Expression> parts() {
            return List.of();
        }
    }

    /** Names with dots between them, which stand for a result. Validation leaves none in what it hands on. */
    record Path(String text) implements Expression {
        @Override
        public double value(ToDoubleFunction<String> names) {
            return names.applyAsDouble(text);
        }

        @Override
        public List<Expression> parts() {
            return List.of();
        }
    }

    /** A function of one value. */
    record Unary(UnaryFunction function, Expression operand) implements Expression {
        @Override
        public double value(ToDoubleFunction<String> names) {
            return function.apply(operand.value(names));
        }

        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /** Operands joined from left to right, with one operator fewer than there are operands. */
    record Chain(List<Expression> parts, List<Operator> operators) implements Expression {
        @Override
        public double value(ToDoubleFunction<String> names) {
            double value = parts.get(0).value(names);
            for (int i = 0; i < operators.size(); i++) {
                value = operators.get(i).apply(value, parts.get(i + 1).value(names));
            }
            return value;
        }
    }

    /** One of two values, by a condition. */
    record Conditional(Expression condition, Expression ifTrue, Expression ifFalse) implements Expression {
        @Override
        public double value(ToDoubleFunction<String> names) {
            double test = condition.value(names);
            return Double.isNaN(test) ? test : (test != 0 ? ifTrue : ifFalse).value(names);
        }

        @Override
        public List<Expression> parts() {
            return List.of(condition, ifTrue, ifFalse);
        }
    }
}
