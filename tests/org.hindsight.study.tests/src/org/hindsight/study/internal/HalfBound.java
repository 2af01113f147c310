package org.hindsight.study.internal;

import java.util.List;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;

/** A third party's bound, which fails on a network of two queues. */
public final class HalfBound implements BoundCalculator {
    @Override
    public List<Bound> bounds(BoundContext context) {
        BoundFormula formula = BoundFormula.of(
                "half",
                BoundFormula.Quantity.COUPLING_TIME,
                BoundFormula.Side.UPPER,
                BoundFormula.Status.PROVEN,
                "none",
                "a test");
        return List.of(formula.value(context.network().size() == 2 ? -1 : 0.5));
    }
}
