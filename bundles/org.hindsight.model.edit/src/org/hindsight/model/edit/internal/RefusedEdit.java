package org.hindsight.model.edit.internal;

/** An edit that was not made. The message is a sentence for the user. */
public final class RefusedEdit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RefusedEdit(String reason) {
        super(reason);
    }
}
