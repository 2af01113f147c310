package org.hindsight.model.internal.validation;

/** How bad a problem is. */
public enum Severity {
    /** The model runs, but may not be what was meant. */
    WARNING,
    ERROR,
    /** The model is sound but past a stated limit. */
    LIMIT
}
