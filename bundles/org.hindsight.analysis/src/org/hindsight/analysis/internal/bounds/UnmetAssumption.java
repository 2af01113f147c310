package org.hindsight.analysis.internal.bounds;

/** A formula does not apply; the message says which assumption fails, and where. */
final class UnmetAssumption extends Exception {
    private static final long serialVersionUID = 1;

    UnmetAssumption(String reason) {
        super(reason, null, false, false);
    }
}
