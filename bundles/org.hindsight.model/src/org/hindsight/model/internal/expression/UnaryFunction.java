package org.hindsight.model.internal.expression;

/** Functions of one value. They give the same bits on every machine. */
public enum UnaryFunction {
    NEGATE,
    NOT,
    ABS,
    FLOOR,
    CEIL,
    ROUND,
    SQRT,
    EXP,
    LOG;

    public double apply(double value) {
        return switch (this) {
            case NEGATE -> 0 - value;
            case NOT -> Operator.EQUAL.apply(value, 0);
            case ABS -> Math.abs(value);
            case FLOOR -> Math.floor(value);
            case CEIL -> Math.ceil(value);
            case ROUND -> Math.floor(value + 0.5);
            case SQRT -> Math.sqrt(value);
            case EXP -> StrictMath.exp(value);
            case LOG -> StrictMath.log(value);
        };
    }
}
