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
        return cause(refusal.getMessage());
    }

    static String mend(RuntimeException refusal) {
        return mend(refusal.getMessage());
    }

    /** The cause and the mend as a sentence each. */
    public static String sentences(String message) {
        return sentence(cause(message)) + " " + mend(message);
    }

    private static String cause(String message) {
        return message.contains("; ") ? message.substring(0, message.lastIndexOf("; ")) : message;
    }

    private static String mend(String message) {
        String rest = message.substring(cause(message).length());
        return rest.isEmpty() ? "" : sentence(rest.substring(2));
    }

    private static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1).replaceAll("\\.$", "") + ".";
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
