package org.hindsight.testing.customers;

/** A model's chain is too large, or has no single steady state. */
public final class UnsolvableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsolvableException(String message) {
        super(message);
    }
}
