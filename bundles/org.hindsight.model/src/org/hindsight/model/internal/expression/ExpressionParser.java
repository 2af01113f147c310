package org.hindsight.model.internal.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hindsight.experiment.internal.law.LawKind;

/** Reads expressions by recursive descent. From loosest to tightest: or, and, not, comparisons, + -, * /, signs, ^. */
public final class ExpressionParser {
    /** Keeps the parser's recursion, and that of every walk over its result, far from the end of the stack. */
    private static final int MAX_DEPTH = 100;

    private static final String FUNCTIONS = "min, max, if, abs, floor, ceil, round, sqrt, exp and log";
    /** A longer symbol comes before its prefix. */
    private static final List<Map.Entry<String, Operator>> COMPARISONS = List.of(
            Map.entry("<=", Operator.AT_MOST),
            Map.entry(">=", Operator.AT_LEAST),
            Map.entry("==", Operator.EQUAL),
            Map.entry("!=", Operator.UNEQUAL),
            Map.entry("<", Operator.LESS),
            Map.entry(">", Operator.GREATER),
            Map.entry("=", Operator.EQUAL));

    private static final Pattern CALL = Pattern.compile("\\s*+([\\p{L}_][\\p{L}\\p{N}_]*+)\\s*+\\(");

    private final Tokens tokens;
    private final Scope scope;
    private int depth;

    private ExpressionParser(String text, Scope scope) {
        tokens = new Tokens(text);
        this.scope = scope;
    }

    public static Expression parse(String text) throws ExpressionException {
        return parse(text, Scope.PLAIN);
    }

    /** Times and rates with units become numbers in the scope's unit. */
    public static Expression parse(String text, Scope scope) throws ExpressionException {
        ExpressionParser parser = new ExpressionParser(text, scope);
        Expression expression = parser.disjunction();
        if (!parser.tokens.atEnd()) {
            throw parser.tokens.unexpected("an operator");
        }
        return expression;
    }

    /** Whether the word, in lower case, is a function of numbers. */
    public static boolean isFunction(String word) {
        return List.of(FUNCTIONS.split(", | and ")).contains(word);
    }

    /** The function with which the text begins, in lower case. */
    public static Optional<String> leadingFunction(String text) {
        Matcher call = CALL.matcher(text);
        return call.lookingAt() ? Optional.of(call.group(1).toLowerCase(Locale.ROOT)) : Optional.empty();
    }

    /** Reads a text that has a {@link #leadingFunction}, and must have nothing after it. */
    public static Call parseCall(String text, Scope scope) throws ExpressionException {
        ExpressionParser parser = new ExpressionParser(text, scope);
        String function = parser.tokens.takeWord().orElseThrow().toLowerCase(Locale.ROOT);
        parser.tokens.take("(");
        Call call = parser.tokens.take(")") ? new Call(function, List.of(), false) : parser.arguments(function);
        if (!parser.tokens.atEnd()) {
            throw notAlone(function);
        }
        return call;
    }

    private static ExpressionException notAlone(String function) {
        return new ExpressionException(
                function + "(...) is part of a longer expression",
                Call.OF_TIMES.contains(function)
                        ? "Give it a measure of its own, and use that measure's name here."
                        : "Let it stand alone, with any arithmetic and units inside its brackets.");
    }

    /** The value of an expression that stands alone; NaN if it uses a name. */
    public static double constant(String text) throws ExpressionException {
        return constant(text, Optional.empty());
    }

    /** The same for a model with this unit of time. */
    public static double constant(String text, Optional<TimeUnit> unit) throws ExpressionException {
        Expression expression = parse(text, new Scope(unit, name -> false));
        return expression.names().isEmpty() ? expression.value(name -> Double.NaN) : Double.NaN;
    }

    private interface Rule {
        Expression read() throws ExpressionException;
    }

    /** @param operators takes the next operator, or gives null where the chain ends */
    private static Expression chain(Rule operand, Supplier<Operator> operators) throws ExpressionException {
        List<Expression> parts = new ArrayList<>(List.of(operand.read()));
        List<Operator> joints = new ArrayList<>();
        for (Operator next = operators.get(); next != null; next = operators.get()) {
            joints.add(next);
            parts.add(operand.read());
        }
        return joints.isEmpty() ? parts.get(0) : new Expression.Chain(parts, joints);
    }

    private Expression nested(Rule rule) throws ExpressionException {
        if (++depth > MAX_DEPTH) {
            throw new ExpressionException(
                    "it is nested more than " + MAX_DEPTH + " deep", "Move parts of it into parameters.");
        }
        Expression expression = rule.read();
        depth--;
        return expression;
    }

    private Expression disjunction() throws ExpressionException {
        return chain(this::conjunction, () -> tokens.take("||") || tokens.takeKeyword("or") ? Operator.OR : null);
    }

    private Expression conjunction() throws ExpressionException {
        return chain(this::negation, () -> tokens.take("&&") || tokens.takeKeyword("and") ? Operator.AND : null);
    }

    private Expression negation() throws ExpressionException {
        if (tokens.take("!") || tokens.takeKeyword("not")) {
            return new Expression.Unary(UnaryFunction.NOT, nested(this::negation));
        }
        Expression left = sum();
        Operator comparison = comparison();
        if (comparison == null) {
            return left;
        }
        Expression right = sum();
        if (comparison() != null) {
            throw new ExpressionException("it chains two comparisons", "Join them with 'and', as in 1 < x and x < 5.");
        }
        return new Expression.Chain(List.of(left, right), List.of(comparison));
    }

    private Operator comparison() {
        for (Map.Entry<String, Operator> comparison : COMPARISONS) {
            if (tokens.take(comparison.getKey())) {
                return comparison.getValue();
            }
        }
        return null;
    }

    private Expression sum() throws ExpressionException {
        return chain(this::product, () -> tokens.take("+") ? Operator.PLUS : tokens.take("-") ? Operator.MINUS : null);
    }

    private Expression product() throws ExpressionException {
        List<Expression> parts = new ArrayList<>(List.of(signed()));
        List<Operator> joints = new ArrayList<>();
        while (true) {
            if (tokens.take("*")) {
                joints.add(Operator.TIMES);
                parts.add(signed());
            } else if (tokens.take("/")) {
                joints.add(Operator.DIVIDED);
                parts.add(divisor(parts.get(parts.size() - 1)));
            } else {
                return joints.isEmpty() ? parts.get(0) : new Expression.Chain(parts, joints);
            }
        }
    }

    /** The h of 120/h is an hour, unless the model has given that name a meaning. */
    private Expression divisor(Expression dividend) throws ExpressionException {
        Optional<TimeUnit> unit = tokens.peekPlainWord().flatMap(TimeUnit::of);
        if (unit.isEmpty()) {
            return signed();
        }
        String symbol = unit.get().symbol();
        if (!scope.defines().test(symbol)) {
            return withUnit(new Expression.Constant(1));
        }
        if (scope.unit().isPresent() && dividend instanceof Expression.Constant) {
            throw new ExpressionException(
                    "/" + symbol + " may be a unit of time or the model's own '" + symbol + "'",
                    "Write /1" + symbol + " for the unit, or /`" + symbol + "` for the name.");
        }
        return signed();
    }

    /** A value with the unit that follows it, if one does. */
    private Expression withUnit(Expression count) throws ExpressionException {
        Optional<TimeUnit> unit = tokens.peekPlainWord().flatMap(TimeUnit::of);
        if (unit.isEmpty()) {
            return count;
        }
        tokens.takeWord();
        TimeUnit own = scope.unit()
                .orElseThrow(() -> new ExpressionException(
                        "it uses the unit " + unit.get().symbol() + ", and the model has no time-unit",
                        "Add a line such as time-unit: " + unit.get().symbol()
                                + ", the unit of the results and of all plain numbers."));
        return count instanceof Expression.Constant constant
                ? new Expression.Constant(unit.get().in(own, constant.number()))
                : new Expression.Chain(
                        List.of(count, new Expression.Constant(unit.get().in(own, 1))), List.of(Operator.TIMES));
    }

    private Expression signed() throws ExpressionException {
        if (tokens.take("-")) {
            return new Expression.Unary(UnaryFunction.NEGATE, nested(this::signed));
        }
        if (tokens.take("+")) {
            return nested(this::signed);
        }
        Expression base = withUnit(atom());
        return tokens.take("^")
                ? new Expression.Chain(List.of(base, nested(this::signed)), List.of(Operator.POWER))
                : base;
    }

    private Expression atom() throws ExpressionException {
        if (tokens.take("(")) {
            Expression inner = nested(this::disjunction);
            close();
            return inner;
        }
        if (tokens.take("`")) {
            return nameOrPath(tokens.restOfQuotedName());
        }
        Optional<String> number = tokens.takeNumber();
        if (number.isPresent()) {
            return new Expression.Constant(tokens.take("%") ? percent(number.get()) : Double.parseDouble(number.get()));
        }
        String word = tokens.takeWord().orElseThrow(() -> tokens.unexpected("a number or name"));
        return tokens.take("(") ? call(word) : nameOrPath(word);
    }

    private Expression nameOrPath(String first) throws ExpressionException {
        List<String> names = new ArrayList<>(List.of(first));
        while (tokens.takeDot()) {
            names.add(
                    tokens.take("`")
                            ? tokens.restOfQuotedName()
                            : tokens.takeWord().orElseThrow());
        }
        return names.size() == 1 ? new Expression.Name(first) : new Expression.Path(String.join(".", names));
    }

    /** Moving the decimal point makes 7.3% the very same number as 0.073, which dividing would not. */
    private static double percent(String digits) {
        return digits.toLowerCase(Locale.ROOT).contains("e")
                ? Double.parseDouble(digits) / 100
                : Double.parseDouble(digits + "e-2");
    }

    private void close() throws ExpressionException {
        if (!tokens.take(")")) {
            throw tokens.unexpected("')'");
        }
    }

    private Call arguments(String function) throws ExpressionException {
        List<Expression> arguments = new ArrayList<>();
        boolean splitsNumber = false;
        boolean spacesArguments = false;
        do {
            boolean afterNumber =
                    !arguments.isEmpty() && arguments.get(arguments.size() - 1) instanceof Expression.Constant;
            splitsNumber |= afterNumber && tokens.isAfterCommaInDigits();
            spacesArguments |= !arguments.isEmpty() && tokens.isAtSpace();
            arguments.add(nested(this::disjunction));
        } while (tokens.take(","));
        close();
        return new Call(function, arguments, splitsNumber && spacesArguments);
    }

    private Expression call(String name) throws ExpressionException {
        Call call = arguments(name.toLowerCase(Locale.ROOT));
        List<Expression> arguments = call.arguments();
        if (call.splitsNumber() && !name.equalsIgnoreCase("if")) {
            throw new ExpressionException(
                    "it seems to have a decimal comma",
                    "Write a decimal point, as in 0.9, or a space after each comma.");
        }
        String function = name.toUpperCase(Locale.ROOT);
        return switch (function) {
            case "MIN", "MAX" ->
                new Expression.Chain(arguments, Collections.nCopies(arguments.size() - 1, Operator.valueOf(function)));
            case "IF" -> {
                requireCount(name, arguments, 3, "if(condition, value if true, value if false)");
                yield new Expression.Conditional(arguments.get(0), arguments.get(1), arguments.get(2));
            }
            case "ABS", "FLOOR", "CEIL", "ROUND", "SQRT", "EXP", "LOG" -> {
                requireCount(name, arguments, 1, name + "(value)");
                yield new Expression.Unary(UnaryFunction.valueOf(function), arguments.get(0));
            }
            case "SHARE", "PERCENTILE" -> throw notAlone(call.function());
            default ->
                throw new ExpressionException(
                        "there is no function '" + name + "'" + (isLaw(call) ? " of numbers" : ""),
                        isLaw(call)
                                ? "A law stands alone, under time, interval, patience, fails-after or repair; time and interval take the place of rate."
                                : "The functions are " + FUNCTIONS + ".");
        };
    }

    private static boolean isLaw(Call call) {
        return LawKind.withKey(call.function()).isPresent();
    }

    private static void requireCount(String name, List<Expression> arguments, int count, String form)
            throws ExpressionException {
        if (arguments.size() != count) {
            throw new ExpressionException(name + " is given " + arguments.size() + " values", "Write " + form + ".");
        }
    }
}
