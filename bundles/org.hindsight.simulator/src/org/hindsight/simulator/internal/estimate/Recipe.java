package org.hindsight.simulator.internal.estimate;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Ingredients;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Range;

/** The ingredients of one measure, with each allowance worked out only when it is asked for. */
record Recipe(
        Formula formula,
        Part first,
        Part second,
        DoubleBinaryOperator variance,
        Function<Seen, Allowance> ratioAllowance)
        implements Ingredients {
    /** A mean, and the way to its allowance. */
    record Observed(Seen seen, Supplier<Allowance> allowed) implements Part {
        @Override
        public Allowance allowance() {
            return allowed.get();
        }

        /** What has no allowance and never varied is fixed by the clock. */
        @Override
        public Range unseen() {
            return new Range(seen.mean(), seen.mean());
        }
    }

    static Recipe ofMean(Formula formula, Part mean) {
        return new Recipe(formula, mean, mean, (ofFirst, ofSecond) -> 0, ratio -> Allowance.NONE);
    }

    @Override
    public double varianceOfSum(double ofFirst, double ofSecond) {
        return variance.applyAsDouble(ofFirst, ofSecond);
    }

    @Override
    public Range support() {
        return formula.range();
    }

    @Override
    public Allowance ofRatio(Seen ratio) {
        return ratioAllowance.apply(ratio);
    }

    @Override
    public Range proven() {
        return formula.range();
    }

    /** Whether it is a ratio over a flow that the network does not have. */
    boolean hasNoBottom() {
        boolean noSecond = second.seen().support().isPoint();
        return switch (formula.form()) {
            case MEAN -> false;
            case RATIO -> noSecond;
            case SHARE -> noSecond && first.seen().support().isPoint();
        };
    }
}
