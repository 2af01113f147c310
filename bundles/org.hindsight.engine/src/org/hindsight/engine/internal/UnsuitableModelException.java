package org.hindsight.engine.internal;

/** The model cannot be treated as asked. The message says why, and what to change. */
public final class UnsuitableModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnsuitableModelException(String message) {
        super(message);
    }

    public UnsuitableModelException(String message, Throwable cause) {
        super(message, cause);
    }
}
