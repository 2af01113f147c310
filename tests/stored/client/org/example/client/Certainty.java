package org.example.client;

import java.util.List;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.analysis.bounds.BoundFormula.Status;

/** The first queue is full with a probability of at most 1. */
public final class Certainty implements BoundCalculator {
    @Override
    public List<Bound> bounds(BoundContext context) {
        BoundFormula formula = BoundFormula.of(
                "client-certainty", Quantity.FULL_PROBABILITY, Side.UPPER, Status.PROVEN, "a queue", "the axioms");
        return List.of(
                context.network().size() > 0 ? formula.value(1).forQueue(0) : formula.notApplicable("needs a queue"));
    }
}
