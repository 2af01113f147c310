package org.hindsight.analysis.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.analysis.bounds.BoundFormula.Status;

/** What the calculators share in describing and evaluating formulas. */
final class Formulas {
    static final String DOPPER = "Dopper, Gaujal and Vincent 2006, ";
    static final String ANSELMI = "Anselmi and Gaujal 2014, ";
    static final String VARLOOT = "Varloot, Bušić and Bouillard 2013";

    /** A calculation that may find an assumption unmet. */
    interface Calculation {
        List<Bound> run() throws UnmetAssumption;
    }

    private Formulas() {}

    static BoundFormula couplingTime(String id, Status status, String assumptions, String source) {
        return BoundFormula.of(id, Quantity.COUPLING_TIME, Side.UPPER, status, assumptions, source);
    }

    /** The calculation's bounds, or else all the formulas with the reason why it failed. */
    static List<Bound> attempt(Calculation calculation, BoundFormula... formulas) {
        try {
            return calculation.run();
        } catch (UnmetAssumption unmet) {
            return Stream.of(formulas)
                    .map(formula -> formula.notApplicable(unmet.getMessage()))
                    .toList();
        }
    }

    static Bound sum(BoundFormula formula, double[] terms) {
        return formula.value(Arrays.stream(terms).sum()).withShares(terms);
    }
}
