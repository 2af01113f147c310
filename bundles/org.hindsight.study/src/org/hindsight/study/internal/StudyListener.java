package org.hindsight.study.internal;

import java.util.function.Supplier;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.model.results.Result;

/** How a front end follows and stops a study. */
public interface StudyListener extends Monitor {
    /** Never stops anything and reports to nobody. */
    StudyListener SILENT = () -> false;

    /**
     * Offers the result so far, many times a second, on the study's thread. Building it costs time in proportion to
     * the model, so ask only when it will be shown, and before returning.
     */
    default void interim(Supplier<Result> soFar) {}
}
