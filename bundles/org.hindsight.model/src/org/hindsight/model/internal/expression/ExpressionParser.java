package org.hindsight.model.internal.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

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

    private final Tokens tokens;
    private int depth;

    private ExpressionParser(String text) {
        tokens = new Tokens(text);
    }

    public static Expression parse(String text) throws ExpressionException {
        ExpressionParser parser = new ExpressionParser(text);
        Expression expression = parser.disjunction();
        if (!parser.tokens.atEnd()) {
            throw parser.tokens.unexpected("an operator");
        }
        return expression;
    }

    /** The value of an expression that stands alone; NaN if it uses a name. */
    public static double constant(String text) throws ExpressionException {
        Expression expression = parse(text);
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
        return chain(
                this::signed, () -> tokens.take("*") ? Operator.TIMES : tokens.take("/") ? Operator.DIVIDED : null);
    }

    private Expression signed() throws ExpressionException {
        if (tokens.take("-")) {
            return new Expression.Unary(UnaryFunction.NEGATE, nested(this::signed));
        }
        if (tokens.take("+")) {
            return nested(this::signed);
        }
        Expression base = atom();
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
            return new Expression.Name(tokens.restOfQuotedName());
        }
        Optional<String> number = tokens.takeNumber();
        if (number.isPresent()) {
            return new Expression.Constant(tokens.take("%") ? percent(number.get()) : Double.parseDouble(number.get()));
        }
        String word = tokens.takeWord().orElseThrow(() -> tokens.unexpected("a number or name"));
        return tokens.take("(") ? call(word) : new Expression.Name(word);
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

    private Expression call(String name) throws ExpressionException {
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
        if (splitsNumber && spacesArguments && !name.equalsIgnoreCase("if")) {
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
            default ->
                throw new ExpressionException(
                        "there is no function '" + name + "'", "The functions are " + FUNCTIONS + ".");
        };
    }

    private static void requireCount(String name, List<Expression> arguments, int count, String form)
            throws ExpressionException {
        if (arguments.size() != count) {
            throw new ExpressionException(name + " is given " + arguments.size() + " values", "Write " + form + ".");
        }
    }
}
