package org.hindsight.analysis.internal.chain.rules;

import org.hindsight.experiment.internal.Explanation;

/** A chain has passed a limit. Its message is the cause, about "the model". */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooLargeException(String cause, Object... figures) {
        super(Explanation.format(cause, figures));
    }
}
