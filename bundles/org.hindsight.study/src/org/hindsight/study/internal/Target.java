package org.hindsight.study.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hindsight.engine.internal.measure.Interval;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Verdict;

/** A goal for a measure, such as {@code network.lossProbability <= 1e-6}. */
record Target(String measure, Operator comparison, double threshold) {
    private static final Pattern FORM = Pattern.compile("(?s)(.*)([<>])(=?)(.*)");
    private static final String MEND =
            "Write a measure, one of <=, <, >= and >, and a number, as in \"network.lossProbability <= 1e-6\".";

    /** @throws InputException if the text has another form */
    static Target parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || parts.group(1).isBlank()) {
            throw InputException.usage("--until " + Words.quote(text) + " is no target", MEND);
        }
        boolean strict = parts.group(3).isEmpty();
        Operator comparison = parts.group(2).equals("<")
                ? strict ? Operator.LESS : Operator.AT_MOST
                : strict ? Operator.GREATER : Operator.AT_LEAST;
        return new Target(parts.group(1).strip(), comparison, Variation.number(parts.group(4), "--until", MEND));
    }

    boolean isMetBy(double value) {
        return comparison.apply(value, threshold) == 1;
    }

    /** Decided only if the whole interval lies on one side. */
    Verdict judge(Interval value) {
        if (Double.isNaN(value.low()) || isMetBy(value.low()) != isMetBy(value.high())) {
            return Verdict.UNDECIDED;
        }
        return isMetBy(value.low()) ? Verdict.MEETS : Verdict.FAILS;
    }
}
