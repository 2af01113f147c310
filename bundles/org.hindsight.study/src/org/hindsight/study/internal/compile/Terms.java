package org.hindsight.study.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.engine.internal.measure.Term;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.model.internal.expression.UnaryFunction;

/** Takes a measure's expression apart into weighted terms, through its sums and its constant factors. */
record Terms(Map<String, Integer> queues, Map<String, Double> parameters) {
    List<Term> of(Expression expression) {
        if (isConstant(expression)) {
            return List.of();
        }
        if (expression instanceof Expression.Unary unary && unary.function() == UnaryFunction.NEGATE) {
            return times(of(unary.operand()), -1);
        }
        if (expression instanceof Expression.Chain chain) {
            return ofSum(chain).or(() -> ofMultiple(chain)).orElseGet(() -> whole(chain));
        }
        return whole(expression);
    }

    private Optional<List<Term>> ofSum(Expression.Chain chain) {
        if (!List.of(Operator.PLUS, Operator.MINUS).containsAll(chain.operators())) {
            return Optional.empty();
        }
        List<Term> terms = new ArrayList<>();
        for (int position = 0; position < chain.parts().size(); position++) {
            terms.addAll(times(of(chain.parts().get(position)), joint(chain, position) == Operator.MINUS ? -1 : 1));
        }
        return Optional.of(terms);
    }

    /** For a product in which one factor varies, and is no divisor. */
    private Optional<List<Term>> ofMultiple(Expression.Chain chain) {
        if (!List.of(Operator.TIMES, Operator.DIVIDED).containsAll(chain.operators())) {
            return Optional.empty();
        }
        double factor = 1;
        Expression varying = null;
        for (int position = 0; position < chain.parts().size(); position++) {
            Expression part = chain.parts().get(position);
            boolean divides = joint(chain, position) == Operator.DIVIDED;
            if (isConstant(part)) {
                factor = (divides ? Operator.DIVIDED : Operator.TIMES).apply(factor, part.value(parameters::get));
            } else if (varying != null || divides) {
                return Optional.empty();
            } else {
                varying = part;
            }
        }
        return Optional.of(times(of(varying), factor));
    }

    /** The operator in front of a part; the first part is as if added. */
    private static Operator joint(Expression.Chain chain, int position) {
        return position == 0 ? Operator.PLUS : chain.operators().get(position - 1);
    }

    private List<Term> whole(Expression expression) {
        int[] read = expression.names().stream()
                .filter(queues::containsKey)
                .mapToInt(queues::get)
                .toArray();
        return List.of(new Term(
                1, Rewards.function(expression, queues, parameters), read, expression instanceof Expression.Name));
    }

    private boolean isConstant(Expression expression) {
        return expression.names().stream().noneMatch(queues::containsKey);
    }

    private static List<Term> times(List<Term> terms, double factor) {
        return terms.stream().map(term -> term.times(factor)).toList();
    }
}
