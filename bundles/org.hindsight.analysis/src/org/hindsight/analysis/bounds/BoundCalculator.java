package org.hindsight.analysis.bounds;

import java.util.List;

/** Computes bounds on a network. An implementation has a public constructor without arguments and keeps no state. */
@FunctionalInterface
public interface BoundCalculator {
    /**
     * Every bound that this calculator knows, those that do not apply included. It takes seconds at most: a bound that
     * would take longer is {@linkplain BoundFormula#notApplicable not applicable}, with the limit as the reason.
     */
    List<Bound> bounds(BoundContext context);
}
