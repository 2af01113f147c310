package org.hindsight.study;

import java.util.Optional;
import java.util.OptionalInt;

/** Something that stands in a study's way, or may not be what was meant. */
public final class Problem {
    /** How bad a problem is. Later releases may add constants. */
    public enum Severity {
        /** The study goes on. */
        WARNING,
        /** The model, the options or the question must change. */
        ERROR,
        /** The input is sound, but past a stated limit. */
        LIMIT,
        /** The input is sound, but the cluster could not do the work. */
        FAILURE
    }

    private final org.hindsight.model.internal.file.Problem found;
    private final Severity severity;

    Problem(org.hindsight.model.internal.file.Problem found) {
        this(
                found,
                switch (found.severity()) {
                    case WARNING -> Severity.WARNING;
                    case ERROR -> Severity.ERROR;
                    case LIMIT -> Severity.LIMIT;
                });
    }

    Problem(org.hindsight.model.internal.file.Problem found, Severity severity) {
        this.found = found;
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    /** As the caller named it; empty where no file is at fault. */
    public Optional<String> file() {
        return Optional.of(found.file()).filter(name -> !name.isEmpty());
    }

    /** Counted from 1; empty where no single line is at fault. */
    public OptionalInt line() {
        return found.line() > 0 ? OptionalInt.of(found.line()) : OptionalInt.empty();
    }

    /** What is wrong, for people. The wording may change, and names options as the command line does. */
    public String cause() {
        return found.cause();
    }

    /** What to do about it, for people. */
    public String mend() {
        return found.mend();
    }

    /** One line, in the form that editors and terminals turn into a link. */
    @Override
    public String toString() {
        return found.toString();
    }
}
