package org.hindsight.study.internal;

import java.util.function.Supplier;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.model.results.Result;
import org.hindsight.study.internal.compile.Refusals;

/** How a study's work is followed and stopped. The public API passes it on to the caller's listener. */
public interface StudyListener extends Monitor {
    /** Never stops anything and reports to nobody. */
    StudyListener SILENT = () -> false;

    /**
     * Offers the result so far, many times a second, on the study's thread. Building it costs time in proportion to
     * the model, so ask only when it will be shown, and before returning.
     */
    default void interim(Supplier<Result> soFar) {}

    /** Which part of a sweep or sizing is at work, such as "C = 12". */
    default void subject(String part) {}

    /** Why the work is taking long and what the user can do, in sentences. It is no part of the result. */
    default void advise(String advice) {}

    @Override
    default void stalled(Explanation explanation) {
        advise(Refusals.sentences(explanation));
    }

    /** A sizing has an answer that holds, and goes on to look for a smaller one. */
    default void answerSoFar(String answer) {}
}
