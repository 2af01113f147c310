package org.hindsight.experiment.internal;

/** A stated limit was reached. */
public final class LimitException extends Refusal {
    private static final long serialVersionUID = 2L;

    public LimitException(String cause, String mend) {
        this(new Explanation(cause, mend));
    }

    public LimitException(Explanation explanation) {
        super(explanation, null);
    }
}
