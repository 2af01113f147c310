package org.hindsight.analysis.internal.closedform;

import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;

/** Counts the terms of sums against a limit, and looks out for a cancellation. */
public final class Work {
    private static final double SLIGHT_TERMS = 4e6;
    private static final double BRIEF_TERMS = 200e6;
    private static final double FULL_TERMS = 5e9;

    /** Memory runs out before time does, so a number that is kept counts as many terms. */
    private static final int TERMS_TO_KEEP = 100;

    private final double limit;
    private final Monitor monitor;
    private double spent;

    public Work(ExactMethod.Patience patience, Monitor monitor) {
        this(
                switch (patience) {
                    case SLIGHT -> SLIGHT_TERMS;
                    case BRIEF -> BRIEF_TERMS;
                    case FULL -> FULL_TERMS;
                },
                monitor);
    }

    private Work(double limit, Monitor monitor) {
        this.limit = limit;
        this.monitor = monitor;
    }

    /** A count of its own, so that a costly measure does not cost the others. */
    Work afresh() {
        return new Work(limit, monitor);
    }

    /** @throws LimitException if these terms are too many */
    public void spend(double terms) {
        checkCancelled();
        spent += terms;
        if (spent > limit) {
            throw tooMuch(Explanation.format("the formulas need more than %,.0f terms", limit));
        }
    }

    public void keep(double numbers) {
        spend(TERMS_TO_KEEP * numbers);
    }

    public void checkCancelled() {
        monitor.checkCancelled();
    }

    public static LimitException tooMuch(String cause) {
        return new LimitException(
                new Explanation(cause, "use fewer closed classes, customers or servers", Explanation.Remedy.SAMPLING));
    }
}
