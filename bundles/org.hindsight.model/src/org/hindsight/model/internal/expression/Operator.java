package org.hindsight.model.internal.expression;

/** Functions of two values. A condition is 0 or 1, and is undefined (NaN) where it rests on an undefined value. */
public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    DIVIDED,
    POWER,
    MIN,
    MAX,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    UNEQUAL,
    AND,
    OR;

    public double apply(double left, double right) {
        return switch (this) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case DIVIDED -> left / right;
            case POWER -> StrictMath.pow(left, right);
            case MIN -> Math.min(left, right);
            case MAX -> Math.max(left, right);
            case LESS -> truth(left < right, left, right);
            case AT_MOST -> truth(left <= right, left, right);
            case GREATER -> truth(left > right, left, right);
            case AT_LEAST -> truth(left >= right, left, right);
            case EQUAL -> truth(left == right, left, right);
            case UNEQUAL -> truth(left != right, left, right);
            case AND -> left == 0 || right == 0 ? 0 : truth(true, left, right);
            case OR -> Math.abs(left) > 0 || Math.abs(right) > 0 ? 1 : truth(false, left, right);
        };
    }

    private static double truth(boolean holds, double left, double right) {
        return Double.isNaN(left) || Double.isNaN(right) ? Double.NaN : holds ? 1 : 0;
    }
}
