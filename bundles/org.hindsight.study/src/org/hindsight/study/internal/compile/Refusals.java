package org.hindsight.study.internal.compile;

import java.util.function.Supplier;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.SettingException;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Severity;

/** Words the methods' refusals as problems of a file, with the options that would help. */
public final class Refusals {
    private Refusals() {}

    static String cause(Refusal refusal) {
        return refusal.explanation().cause();
    }

    static String mend(Refusal refusal) {
        return mend(refusal.explanation());
    }

    /** The cause and the mend as a sentence each. */
    public static String sentences(Explanation explanation) {
        return sentence(explanation.cause()) + " " + mend(explanation);
    }

    /** The same in one sentence without its full stop, to stand inside another. */
    public static String clause(Refusal refusal) {
        return cause(refusal) + "; " + advice(refusal.explanation());
    }

    private static String mend(Explanation explanation) {
        return sentence(advice(explanation));
    }

    /** The mend as a clause, with the options that would help. */
    public static String advice(Explanation explanation) {
        return switch (explanation.remedy()) {
            case NONE -> explanation.mend();
            case LONGER_HORIZON -> "lower the capacities, bring the rates closer together, or raise --max-horizon";
            case ENVELOPE_METHOD -> "use --method envelope, or auto";
            case MONOTONE_METHOD -> explanation.mend() + ", or use --method monotone";
            case SAMPLING -> "use `hindsight run`, which samples exactly at any size, or smaller capacities";
        };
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
        } catch (SettingException setting) {
            throw InputException.usage(cause(setting), mend(setting));
        } catch (UnsuitableModelException unsuitable) {
            throw of(file, unsuitable);
        }
    }

    public static InputException of(String file, UnsuitableModelException unsuitable) {
        return new InputException(Severity.ERROR, file, 0, cause(unsuitable), mend(unsuitable));
    }

    /** For growth or a deadlock that a method has found. */
    public static InputException noSteadyState(String file, UnsuitableModelException found) {
        return new InputException(of(file, found).problems(), true);
    }
}
