package org.hindsight.cli.internal;

import org.hindsight.model.results.Status;
import org.hindsight.study.Problem;

/** What the process returns. Scripts depend on these. */
final class ExitStatus {
    static final int DONE = 0;
    /** An interruption, a failed write or a fault of ours. */
    static final int OTHER = 1;

    static final int BAD_INPUT = 2;
    static final int LIMIT = 3;

    private ExitStatus() {}

    static int of(Problem.Severity severity) {
        return switch (severity) {
            case WARNING -> DONE;
            case ERROR -> BAD_INPUT;
            case LIMIT -> LIMIT;
            case FAILURE -> OTHER;
        };
    }

    static int of(Status status) {
        return switch (status) {
            case COMPLETE -> DONE;
            case PARTIAL -> OTHER;
            case LIMIT -> LIMIT;
            case FAILED -> BAD_INPUT;
        };
    }
}
