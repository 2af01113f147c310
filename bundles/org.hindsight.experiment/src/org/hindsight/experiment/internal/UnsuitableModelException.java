package org.hindsight.experiment.internal;

/** The model cannot be treated as asked. */
public final class UnsuitableModelException extends Refusal {
    private static final long serialVersionUID = 2L;

    public UnsuitableModelException(String cause, String mend) {
        this(new Explanation(cause, mend));
    }

    public UnsuitableModelException(String cause, String mend, Throwable thrown) {
        super(new Explanation(cause, mend), thrown);
    }

    public UnsuitableModelException(Explanation explanation) {
        super(explanation, null);
    }
}
