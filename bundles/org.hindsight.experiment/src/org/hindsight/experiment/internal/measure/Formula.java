package org.hindsight.experiment.internal.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How a measure follows from the means of one or two quantities at its place.
 *
 * @param second the same as the first for a plain mean
 * @param range the values that a ratio can have
 */
public record Formula(Form form, Quantity first, Quantity second, Range range) {
    /** With a for the first mean and b for the second. */
    public enum Form {
        /** a */
        MEAN,
        /** a / b */
        RATIO,
        /** a / (a + b) */
        SHARE
    }

    static Formula mean(Quantity quantity) {
        return new Formula(Form.MEAN, quantity, quantity, Range.ANYTHING);
    }

    /** Customers over their rate, which by Little's law is their mean time. */
    static Formula time(Quantity customers, Quantity rate) {
        return new Formula(Form.RATIO, customers, rate, Range.NOT_NEGATIVE);
    }

    static Formula partOf(Quantity part, Quantity whole) {
        return new Formula(Form.RATIO, part, whole, Range.UNIT);
    }

    static Formula partBeside(Quantity part, Quantity rest) {
        return new Formula(Form.SHARE, part, rest, Range.UNIT);
    }

    public List<Quantity> quantities() {
        return form == Form.MEAN ? List.of(first) : List.of(first, second);
    }

    /** Not finite where the measure is undefined. */
    public double valueOf(ToDoubleFunction<Quantity> means) {
        double a = means.applyAsDouble(first);
        return switch (form) {
            case MEAN -> a;
            case RATIO -> range.clamp(a / means.applyAsDouble(second));
            case SHARE -> a / (a + means.applyAsDouble(second));
        };
    }
}
