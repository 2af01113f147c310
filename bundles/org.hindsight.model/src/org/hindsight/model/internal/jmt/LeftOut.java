package org.hindsight.model.internal.jmt;

/** Says why one of a file's measures cannot be given. The model is imported all the same. */
final class LeftOut extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LeftOut(String reason) {
        super(reason, null, false, false);
    }
}
