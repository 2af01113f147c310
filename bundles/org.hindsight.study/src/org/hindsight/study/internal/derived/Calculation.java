package org.hindsight.study.internal.derived;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.validation.MeasureDefinition;
import org.hindsight.study.internal.compile.CompiledModel;

/** All of a model's derived measures as one list of steps, in which each result is read by a single step. */
final class Calculation {
    private final CompiledModel model;

    private final List<Step> steps = new ArrayList<>();
    private final Map<Measure, Integer> stepOf = new HashMap<>();

    Calculation(CompiledModel model) {
        this.model = model;
    }

    boolean isDerived(Measure measure) {
        return definition(measure).isPresent();
    }

    /** @param derived a derived measure */
    Enclosure enclosureOf(Measure derived) {
        // A long chain of measures that each read the one before must not overflow the stack.
        Deque<Measure> open = new ArrayDeque<>(List.of(derived));
        while (!open.isEmpty()) {
            MeasureDefinition.Derived definition = definition(open.peek()).orElseThrow();
            List<Measure> missing = definition.inputs().values().stream()
                    .filter(read -> isDerived(read) && !stepOf.containsKey(read))
                    .toList();
            missing.forEach(open::push);
            if (missing.isEmpty() && !stepOf.containsKey(open.peek())) {
                stepOf.put(open.peek(), add(definition.expression(), definition.inputs()));
            } else if (missing.isEmpty()) {
                open.pop();
            }
        }
        return new Enclosure(steps, stepOf.get(derived));
    }

    private Optional<MeasureDefinition.Derived> definition(Measure measure) {
        return measure instanceof Measure.OfReward own ? model.derivedMeasure(own.position()) : Optional.empty();
    }

    private int add(Expression expression, Map<String, Measure> inputs) {
        if (expression instanceof Expression.Name name) {
            return stepOf.computeIfAbsent(inputs.get(name.name()), measure -> add(new Step.Read(measure)));
        }
        int[] parts =
                expression.parts().stream().mapToInt(part -> add(part, inputs)).toArray();
        if (expression instanceof Expression.Unary unary) {
            return add(new Step.Unary(unary.function(), parts[0]));
        }
        if (expression instanceof Expression.Chain chain) {
            int soFar = parts[0];
            for (int joint = 0; joint < chain.operators().size(); joint++) {
                soFar = add(new Step.Binary(chain.operators().get(joint), soFar, parts[joint + 1]));
            }
            return soFar;
        }
        return add(
                expression instanceof Expression.Conditional
                        ? new Step.Choice(parts[0], parts[1], parts[2])
                        : new Step.Fixed(((Expression.Constant) expression).number()));
    }

    private int add(Step step) {
        steps.add(step);
        return steps.size() - 1;
    }
}
