package org.hindsight.study;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.study.internal.scale.Cluster;

/** A model cannot be read, or a question cannot be answered. The message has a line for each problem. */
public final class StudyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    private StudyException(List<Problem> problems, RuntimeException cause) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), cause);
        this.problems = problems;
    }

    static StudyException of(InputException refused) {
        return new StudyException(refused.problems().stream().map(Problem::new).toList(), refused);
    }

    /** A mistake for which no file is at fault. */
    static StudyException usage(String cause, String mend) {
        return of(InputException.usage(cause, mend));
    }

    /** Does the work, and throws its refusals as this type. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refused) {
            throw of(refused);
        } catch (Cluster.Failure failure) {
            throw new StudyException(List.of(new Problem(failure.problem(), Problem.Severity.FAILURE)), failure);
        }
    }

    /** All that were found, warnings included, in the order of their lines. There is at least one. */
    public List<Problem> problems() {
        return problems;
    }

    /** That of the problem which decides: an error if there is any, and never a warning. */
    public Problem.Severity severity() {
        return Stream.of(Problem.Severity.ERROR, Problem.Severity.FAILURE)
                .filter(grave -> problems.stream().anyMatch(problem -> problem.severity() == grave))
                .findFirst()
                .orElse(Problem.Severity.LIMIT);
    }
}
