package org.hindsight.model.internal.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.expression.ExpressionException;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.model.internal.expression.Scope;
import org.hindsight.model.internal.expression.TimeUnit;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Parameter;

/**
 * Evaluates a model's expressions over its parameters, and reports those that give no fit number. Such an expression
 * yields NaN, and so, in silence, does one that rests on it.
 */
public final class Numbers {
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)[+-]?\\.?(inf|infinity|infinite|nan|unlimited|unbounded|∞)");
    private static final String WHAT_IS_UNLIMITED =
            "Only a capacity, a waiting-room, servers and a source's rate may be 'unlimited'.";

    /** 0.1 * 30 is a whole number but for rounding. */
    private static final double WHOLE = 1e-12;

    /** The word for no limit, unless a parameter has that name. Its value is positive infinity. */
    public static final String UNLIMITED = "unlimited";

    private final Findings findings;
    private final Optional<TimeUnit> unit;

    /** By their text. Each is asked for several times, and large models repeat them. */
    private final Map<String, Expression> plainNumbers = new HashMap<>();

    private final Map<String, Double> parameters = new LinkedHashMap<>();

    /** @param settings expressions that stand in for the values of the parameters that they name */
    public Numbers(Network network, Map<String, String> settings, Findings findings) {
        this(network, settings, readUnit(network, findings), findings);
    }

    /** As if the model counted time in this unit. */
    Numbers(Network network, Map<String, String> settings, Optional<TimeUnit> unit, Findings findings) {
        this.findings = findings;
        this.unit = unit;
        network.getParameters().stream()
                .filter(parameter -> parameter.getName() != null)
                .forEach(parameter -> parameters.put(parameter.getName(), Double.NaN));
        settings.keySet().stream()
                .filter(name -> !parameters.containsKey(name))
                .forEach(name -> findings.error(
                        network,
                        NetworkPackage.Literals.NETWORK__PARAMETERS,
                        "there is no parameter " + Words.quote(name) + " to set",
                        findings.suggestions().mend(name, parameters.keySet(), "parameters")));
        resolve(network.getParameters(), settings);
    }

    /** After a unit that is not known, any will do: numbers with units need not each be reported too. */
    private static Optional<TimeUnit> readUnit(Network network, Findings findings) {
        return Optional.ofNullable(network.getTimeUnit())
                .map(String::strip)
                .map(word -> TimeUnit.of(word.toLowerCase(Locale.ROOT)).orElseGet(() -> {
                    findings.error(
                            network,
                            Literals.NETWORK__TIME_UNIT,
                            "the time-unit cannot be " + Words.quote(word),
                            TimeUnit.meantBy(word)
                                    .map(meant -> "Write " + meant.symbol() + ".")
                                    .orElse("The units are " + TimeUnit.LISTED + "."));
                    return TimeUnit.SECOND;
                }));
    }

    /** The model's unit of time. */
    public Optional<TimeUnit> unit() {
        return unit;
    }

    private record Pending(Parameter parameter, Field field, Expression expression, Set<String> waitsFor) {}

    /** Evaluates each parameter once all that it uses are known, so that their order in the file does not matter. */
    private void resolve(List<Parameter> declared, Map<String, String> settings) {
        Map<String, List<Pending>> users = new HashMap<>();
        List<Pending> all = new ArrayList<>();
        for (Parameter parameter : declared) {
            String setting = parameter.getName() == null ? null : settings.get(parameter.getName());
            Field field = new Field(
                    parameter,
                    NetworkPackage.Literals.PARAMETER__VALUE,
                    setting == null ? "value" : "set value",
                    setting == null ? parameter.getValue() : setting);
            Expression expression =
                    parse(field, parameters.keySet(), "parameters").orElse(new Expression.Constant(Double.NaN));
            Pending pending = new Pending(parameter, field, expression, expression.names());
            pending.waitsFor().retainAll(parameters.keySet());
            pending.waitsFor().forEach(name -> users.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(pending));
            all.add(pending);
        }
        Deque<Pending> ready = all.stream()
                .filter(pending -> pending.waitsFor().isEmpty())
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!ready.isEmpty()) {
            Pending next = ready.remove();
            String name = next.parameter().getName();
            parameters.replace(name, evaluate(next.field(), next.expression()));
            users.getOrDefault(name, List.of()).stream()
                    .filter(user ->
                            user.waitsFor().remove(name) && user.waitsFor().isEmpty())
                    .forEach(ready::add);
        }
        all.stream()
                .filter(pending -> !pending.waitsFor().isEmpty())
                .forEach(pending -> error(
                        pending.field(),
                        "rests on parameters that are defined in a circle",
                        "Give one of them a plain number."));
    }

    /** The value of each parameter; positive infinity for one that is unlimited. */
    public Map<String, Double> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** Empty, and reported, if the text is missing, cannot be read or uses a name that is not known. */
    public Optional<Expression> parse(Field field, Set<String> known, String plural) {
        Expression seen = plainNumbers.get(field.text());
        if (seen != null) {
            return Optional.of(seen);
        }
        Optional<Expression> parsed = read(field, known, ExpressionParser::parse);
        parsed.filter(Expression.Constant.class::isInstance)
                .ifPresent(number -> plainNumbers.put(field.text(), number));
        return parsed.filter(expression -> knowsNames(field, expression, known, plural));
    }

    /** One of the ways to read a text. */
    interface Grammar<T> {
        T parse(String text, Scope scope) throws ExpressionException;
    }

    /** Empty, and reported, if the text is missing or cannot be read. */
    <T> Optional<T> read(Field field, Set<String> known, Grammar<T> grammar) {
        String text = field.text();
        if (text == null || text.isBlank()) {
            findings.error(
                    field.element(),
                    field.feature(),
                    Words.name(field.element()) + " has no " + field.label(),
                    "Give it one.");
            return Optional.empty();
        }
        if (NOT_FINITE.matcher(text.strip()).matches()
                && !known.contains(text.strip())
                && !text.strip().equalsIgnoreCase(UNLIMITED)) {
            error(
                    field,
                    "is " + Words.quote(text) + ", which is not a finite number",
                    "Give a finite number. " + WHAT_IS_UNLIMITED);
            return Optional.empty();
        }
        try {
            return Optional.of(grammar.parse(text, new Scope(unit, known::contains)));
        } catch (ExpressionException unreadable) {
            error(
                    field,
                    "is " + Words.quote(text) + ", which cannot be read: " + unreadable.getMessage(),
                    unreadable.mend());
            return Optional.empty();
        }
    }

    private boolean knowsNames(Field field, Expression expression, Set<String> known, String plural) {
        List<String> unknown = expression.names().stream()
                .filter(name -> !known.contains(name) && !name.equalsIgnoreCase(UNLIMITED))
                .toList();
        unknown.forEach(name -> unknownName(field, name, known, plural));
        return unknown.isEmpty();
    }

    void unknownName(Field field, String name, Collection<String> known, String plural) {
        boolean mayBeUnit =
                unit.isPresent() && name.length() > 1 && TimeUnit.meantBy(name).isPresent();
        error(
                field,
                "uses the unknown name " + Words.quote(name),
                mayBeUnit
                        ? "The units are " + TimeUnit.LISTED + ", as in 20s and 120/h."
                        : findings.suggestions().mend(name, known, plural));
    }

    private double valueOf(String name) {
        return parameters.getOrDefault(name, Double.POSITIVE_INFINITY);
    }

    /** Only what rests on the word unlimited may be infinite, so that a division by zero is still caught. */
    private double evaluate(Field field, Expression expression) {
        if (expression instanceof Expression.Constant constant && !Double.isInfinite(constant.number())) {
            return constant.number();
        }
        Set<String> names = expression.names();
        if (names.stream().anyMatch(name -> Double.isNaN(valueOf(name)))) {
            return Double.NaN;
        }
        double value = expression.value(this::valueOf);
        return Double.isFinite(value) || value > 0 && names.stream().anyMatch(name -> Double.isInfinite(valueOf(name)))
                ? value
                : reject(field, value, "Change it to give a finite number; look for a division by zero.");
    }

    /** Positive infinity if it is unlimited. */
    double realOrUnlimited(Field field) {
        return parse(field, parameters.keySet(), "parameters")
                .map(expression -> evaluate(field, expression))
                .orElse(Double.NaN);
    }

    public double real(Field field) {
        return finite(field, realOrUnlimited(field));
    }

    /** The value of a part of the field's text. */
    double real(Field field, Expression part) {
        return finite(field, realOrUnlimited(field, part));
    }

    double realOrUnlimited(Field field, Expression part) {
        return part instanceof Expression.Constant || knowsNames(field, part, parameters.keySet(), "parameters")
                ? evaluate(field, part)
                : Double.NaN;
    }

    double finite(Field field, double value) {
        if (Double.isInfinite(value)) {
            error(field, "is unlimited, which is not a finite number", "Give a finite number. " + WHAT_IS_UNLIMITED);
            return Double.NaN;
        }
        return value;
    }

    /** The same with each parameter's value in place of its name. */
    Expression withoutParameters(Expression expression) {
        return expression.replace(leaf -> leaf instanceof Expression.Name name && parameters.containsKey(name.name())
                ? new Expression.Constant(parameters.get(name.name()))
                : leaf);
    }

    public double rate(Field field) {
        return asRate(field, real(field));
    }

    double asRate(Field field, double value) {
        if (value > Limits.LARGEST_RATE || value > 0 && value < Limits.SMALLEST_RATE) {
            return pastLimit(field, value, "Keep rates between 1e-100 and 1e100: choose another unit of time.");
        }
        return value < 0 ? reject(field, value, "A rate must be 0 or more.") : value;
    }

    public double probability(Field field) {
        return asProbability(field, real(field));
    }

    double asProbability(Field field, double value) {
        return value < 0 || value > 1
                ? reject(field, value, "A probability lies between 0 and 1; write 0.3 or 30%.")
                : value;
    }

    /** A whole number from the least up to the limit on capacities. */
    public double whole(Field field, int least) {
        return asWhole(field, real(field), least, Limits.CAPACITY);
    }

    /** The same, or positive infinity. */
    double wholeOrUnlimited(Field field, int least) {
        double value = realOrUnlimited(field);
        return Double.isInfinite(value) ? value : asWhole(field, value, least, Limits.CAPACITY);
    }

    double asWhole(Field field, double value, int least, int most) {
        if (Math.abs(value - Math.rint(value)) > WHOLE * Math.abs(value) || value < least) {
            return reject(
                    field, value, "Give a whole number, " + least + " or more; round(...) makes one of a formula.");
        }
        return value > most ? pastLimit(field, value, "Keep it within " + Words.count(most) + ".") : Math.rint(value);
    }

    /** Reports that the field has a value that will not do, and gives NaN. */
    public double reject(Field field, double value, String mend) {
        error(field, "is " + shown(field, value), mend);
        return Double.NaN;
    }

    double pastLimit(Field field, double value, String mend) {
        findings.limit(
                field.element(),
                field.feature(),
                field.subject() + " is " + shown(field, value) + ", which is past the limit",
                mend);
        return Double.NaN;
    }

    private static String shown(Field field, double value) {
        String number = Words.number(value);
        return number.equals(field.text().strip()) ? number : number + " (from " + Words.quote(field.text()) + ")";
    }

    void error(Field field, String predicate, String mend) {
        findings.error(field.element(), field.feature(), field.subject() + " " + predicate, mend);
    }
}
