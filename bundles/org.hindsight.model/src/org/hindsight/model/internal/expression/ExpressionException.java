package org.hindsight.model.internal.expression;

/** An expression that cannot be read. The message is the cause. */
public final class ExpressionException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String mend;

    ExpressionException(String cause, String mend) {
        super(cause);
        this.mend = mend;
    }

    public String mend() {
        return mend;
    }
}
