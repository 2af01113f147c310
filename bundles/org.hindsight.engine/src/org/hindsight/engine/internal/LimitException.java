package org.hindsight.engine.internal;

/** A stated limit was reached. The message says which, and what to do. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LimitException(String message) {
        super(message);
    }
}
