package org.hindsight.study.internal.compile;

import java.util.function.Supplier;
import org.hindsight.engine.internal.LimitException;
import org.hindsight.engine.internal.UnsuitableModelException;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Severity;

/** The engine words a refusal as a cause, a semicolon and a mend. */
public final class Refusals {
    private Refusals() {}

    static String cause(RuntimeException refusal) {
        String message = refusal.getMessage();
        return message.contains("; ") ? message.substring(0, message.lastIndexOf("; ")) : message;
    }

    static String mend(RuntimeException refusal) {
        String rest = refusal.getMessage().substring(cause(refusal).length());
        return rest.isEmpty()
                ? ""
                : Character.toUpperCase(rest.charAt(2)) + rest.substring(3).replaceAll("\\.$", "") + ".";
    }

    /** Asks a question, and gives the engine's refusals, which know no files, this file's name. */
    public static <T> T explained(String file, Supplier<T> question) {
        try {
            return question.get();
        } catch (LimitException limit) {
            throw new InputException(Severity.LIMIT, file, 0, cause(limit), mend(limit));
        } catch (UnsuitableModelException unsuitable) {
            throw new InputException(Severity.ERROR, file, 0, cause(unsuitable), mend(unsuitable));
        }
    }
}
