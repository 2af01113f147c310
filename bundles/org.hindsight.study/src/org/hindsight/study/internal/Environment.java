package org.hindsight.study.internal;

import org.hindsight.engine.internal.batch.BatchRunner;
import org.hindsight.engine.internal.batch.ThreadRunner;

/** Where a study runs, and who watches it. */
public record Environment(BatchRunner runner, StudyListener listener) {
    /** On so many of this machine's threads. */
    public static Environment local(int threads, StudyListener listener) {
        return new Environment(new ThreadRunner(threads), listener);
    }

    public Environment with(StudyListener other) {
        return new Environment(runner, other);
    }
}
