package org.hindsight.model.internal.file;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hindsight.model.internal.validation.Severity;

/** The input cannot be used. It carries every problem that was found, in the order of their lines. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    private final boolean meansNoSteadyState;

    public InputException(List<Problem> problems) {
        this(problems, false);
    }

    public InputException(List<Problem> problems, boolean meansNoSteadyState) {
        this.meansNoSteadyState = meansNoSteadyState;
        this.problems = problems.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Problem::line))
                .toList();
    }

    public InputException(Severity severity, String file, int line, String cause, String mend) {
        this(List.of(new Problem(severity, file, line, cause, mend)));
    }

    /** A mistake in the options, for which no file is at fault. */
    public static InputException usage(String cause, String mend) {
        return new InputException(Severity.ERROR, "", 0, cause, mend);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** Whether the input is sound, and only too large. */
    public boolean isPastLimit() {
        return problems.stream().noneMatch(problem -> problem.severity() == Severity.ERROR);
    }

    /** Whether the model is well formed, and never settles. */
    public boolean meansNoSteadyState() {
        return meansNoSteadyState;
    }

    /** The first problem, for where only one line fits. */
    public String summary() {
        return problems.get(0) + (problems.size() > 1 ? " (And " + (problems.size() - 1) + " more.)" : "");
    }

    @Override
    public String getMessage() {
        return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
