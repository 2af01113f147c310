package org.hindsight.model.internal.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Bursts;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawByLength;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.model.internal.expression.Call;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.expression.ExpressionParser;

/**
 * Reads a law that is given by numbers or made of other laws.
 *
 * @param length the name of the queue whose length it may read
 * @param noLaw reports a text that names no law
 */
record LawFormula(Numbers numbers, Optional<String> length, Consumer<Field> noLaw) {

    /** How deep conditions may lie in each other. */
    private static final int MOST_CONDITIONS = 200;

    /** The law at each length. */
    private record Recipe(IntFunction<Law> law, boolean varies) {}

    /** @throws UnsuitableModelException if its numbers give no law */
    Optional<Law> read(Field field) {
        return recipe(field, 0)
                .map(recipe -> recipe.varies()
                        ? new LawByLength(present -> at(field, recipe, present))
                        : recipe.law().apply(1));
    }

    private Law at(Field field, Recipe recipe, int present) {
        try {
            return recipe.law().apply(present);
        } catch (UnsuitableModelException refused) {
            throw new UnsuitableModelException(
                    "with " + present + " in " + Words.quote(length.orElseThrow()) + " "
                            + refused.explanation().cause(),
                    refused.explanation().mend());
        }
    }

    private Optional<Recipe> recipe(Field field, int depth) {
        String text = Objects.toString(field.text(), "").strip();
        Optional<String> function = ExpressionParser.leadingFunction(text);
        List<Field> parts = function.isPresent() ? arguments(field, text) : List.of();
        if (depth > MOST_CONDITIONS) {
            numbers.error(
                    field,
                    "has over " + MOST_CONDITIONS + " conditions inside each other",
                    "Let a formula of the length stand for some of them.");
            return Optional.empty();
        }
        if (function.equals(Optional.of("if")) && parts.size() == 3) {
            return conditional(parts, depth + 1);
        }
        Optional<LawKind> kind = function.flatMap(LawKind::withKey);
        if (kind.isEmpty()) {
            noLaw.accept(field);
            return Optional.empty();
        }
        if (depth > 0 && (kind.get() == LawKind.EMPIRICAL || !kind.get().isPlain() && kind.get() != LawKind.PHASES)) {
            numbers.error(
                    field,
                    "has " + kind.get().key() + " inside another law",
                    "Let it stand alone, or put a law with plain numbers there.");
            return Optional.empty();
        }
        return kind.get() == LawKind.BURSTS
                ? bursts(field, parts)
                : numbers.read(field, names(), ExpressionParser::parseCall)
                        .flatMap(call -> byNumbers(field, kind.get(), call));
    }

    private Set<String> names() {
        Set<String> names = new HashSet<>(numbers.parameters().keySet());
        length.ifPresent(names::add);
        return names;
    }

    /** What stands between the commas of a call; nothing unless the call is the whole text. */
    private static List<Field> arguments(Field field, String text) {
        List<Field> parts = new ArrayList<>();
        int start = text.indexOf('(') + 1;
        int open = 1;
        boolean quoted = false;
        for (int at = start; at < text.length() && open > 0; at++) {
            char sign = text.charAt(at);
            quoted ^= sign == '`';
            open += quoted ? 0 : sign == '(' ? 1 : sign == ')' ? -1 : 0;
            if (open == 0 || open == 1 && sign == ',' && !quoted) {
                parts.add(new Field(
                        field.element(),
                        field.feature(),
                        field.label(),
                        text.substring(start, at).strip()));
                start = at + 1;
            }
        }
        return open == 0 && start == text.length() ? parts : List.of();
    }

    private Optional<Recipe> conditional(List<Field> parts, int depth) {
        Optional<Expression> condition =
                numbers.parse(parts.get(0), names(), "names").flatMap(parsed -> resolved(parts.get(0), parsed));
        Optional<Recipe> ifTrue = recipe(parts.get(1), depth);
        Optional<Recipe> ifFalse = ifTrue.flatMap(read -> recipe(parts.get(2), depth));
        if (condition.isEmpty() || ifFalse.isEmpty()) {
            return Optional.empty();
        }
        if (condition.get() instanceof Expression.Constant known) {
            return known.number() != 0 ? ifTrue : ifFalse;
        }
        return Optional.of(new Recipe(
                present -> {
                    double holds = condition.get().value(name -> present);
                    if (Double.isNaN(holds)) {
                        throw new UnsuitableModelException(
                                "the condition of a law is not a number", "look for a division by zero");
                    }
                    return (holds != 0 ? ifTrue : ifFalse).get().law().apply(present);
                },
                true));
    }

    /** With no name left but the queue's; empty, and reported, if it is at fault. */
    private Optional<Expression> resolved(Field field, Expression part) {
        if (length.filter(part.names()::contains).isEmpty()) {
            double value = numbers.realOrUnlimited(field, part);
            return Double.isNaN(value) ? Optional.empty() : Optional.of(new Expression.Constant(value));
        }
        return Optional.of(part.replace(name ->
                name.names().contains(length.get()) ? name : new Expression.Constant(numbers.real(field, name))));
    }

    private Optional<Recipe> byNumbers(Field field, LawKind kind, Call call) {
        if (call.splitsNumber()
                && kind.isPlain()
                && call.arguments().size() > kind.parameterNames().size()) {
            numbers.error(
                    field,
                    "is " + Words.quote(field.text()) + ", which seems to have a decimal comma",
                    "Write " + kind.signature() + " with decimal points, as in 0.9.");
            return Optional.empty();
        }
        List<Expression> values = call.arguments().stream()
                .flatMap(argument -> resolved(field, argument).stream())
                .toList();
        boolean varies = !values.stream().allMatch(Expression.Constant.class::isInstance);
        if (varies && (kind == LawKind.MODULATED || kind == LawKind.MARKOV)) {
            numbers.error(
                    field, "reads its queue's length, which " + kind.key() + " cannot do", "Give it plain numbers.");
            return Optional.empty();
        }
        return Optional.of(new Recipe(
                        present -> kind.of(values.stream()
                                .mapToDouble(value -> value.value(name -> present))
                                .toArray()),
                        varies))
                .filter(recipe -> values.size() == call.arguments().size());
    }

    private Optional<Recipe> bursts(Field field, List<Field> parts) {
        if (parts.size() != 4 && parts.size() != 5) {
            numbers.error(
                    field,
                    "is " + Words.quote(field.text()) + ", but bursts takes two laws and two or three numbers",
                    "Write it like bursts(exponential(10), 0.5, fixed(30), 4).");
            return Optional.empty();
        }
        List<Law> lengths = Stream.of(0, 2)
                .flatMap(part -> recipe(parts.get(part), 1).stream())
                .map(recipe -> recipe.law().apply(1))
                .toList();
        List<Double> values = Stream.of(1, 3, 4)
                .filter(part -> part < parts.size())
                .map(part -> numbers.realOrUnlimited(parts.get(part)))
                .toList();
        if (lengths.size() < 2 || values.contains(Double.NaN)) {
            return Optional.empty();
        }
        Law bursts = Bursts.of(
                lengths,
                values.subList(0, 2),
                values.size() > 2 ? OptionalDouble.of(values.get(2)) : OptionalDouble.empty());
        return Optional.of(new Recipe(present -> bursts, false));
    }
}
