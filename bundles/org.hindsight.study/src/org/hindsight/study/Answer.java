package org.hindsight.study;

import java.util.List;
import org.hindsight.model.results.Result;

/** What a study found. Each question has its own subclass, and all are immutable. */
public abstract class Answer {
    /** Whether all that was asked was done. Later releases may add constants. */
    public enum Status {
        COMPLETE,
        /** The work was stopped, or is still going on. */
        PARTIAL,
        /** A stated limit was reached, as when a precision needs more samples than are allowed. */
        LIMIT,
        /** A point of a sweep was refused. */
        FAILED;

        static Status of(org.hindsight.model.results.Status status) {
            return switch (status) {
                case COMPLETE -> COMPLETE;
                case PARTIAL -> PARTIAL;
                case LIMIT -> LIMIT;
                case FAILED -> FAILED;
            };
        }
    }

    private final Result result;

    Answer(Result result) {
        this.result = result;
    }

    public final Status status() {
        return Status.of(result.getStatus());
    }

    /** What a reader must know besides the numbers, in sentences. If the answer is not complete, they say why. */
    public final List<String> notes() {
        return List.copyOf(result.getNotes());
    }

    final Result result() {
        return result;
    }
}
