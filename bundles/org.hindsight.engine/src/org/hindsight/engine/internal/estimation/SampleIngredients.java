package org.hindsight.engine.internal.estimation;

import java.util.function.Supplier;
import org.hindsight.engine.internal.rare.Allowances;
import org.hindsight.engine.internal.rare.Prospect;
import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Ingredients;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Range;

/** @param allowances asked only for a whole interval, since they cost more than a plain one */
record SampleIngredients(Measure measure, Means means, Prospect prospect, Supplier<Allowances> allowances)
        implements Ingredients {
    @Override
    public Formula formula() {
        return measure.formula();
    }

    @Override
    public Part first() {
        return new MeanPart(this, means.first(measure));
    }

    @Override
    public Part second() {
        return new MeanPart(this, measure.second());
    }

    @Override
    public double varianceOfSum(double ofFirst, double ofSecond) {
        return means.varianceOfPair(measure, ofFirst, ofSecond);
    }

    @Override
    public Range support() {
        return prospect.support(measure);
    }

    @Override
    public Allowance ofRatio(Seen ratio) {
        return allowances.get().waiting(measure, ratio);
    }

    @Override
    public Range proven() {
        return allowances.get().proven(measure);
    }

    private record MeanPart(SampleIngredients whole, Mean mean) implements Part {
        @Override
        public Seen seen() {
            return whole.means.of(mean);
        }

        @Override
        public Allowance allowance() {
            return whole.allowances.get().of(mean);
        }

        @Override
        public Range unseen() {
            return whole.means.unseen(mean);
        }
    }
}
