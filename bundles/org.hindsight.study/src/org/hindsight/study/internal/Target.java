package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.model.internal.expression.ExpressionException;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.Verdict;

/** A goal for a measure, such as {@code network.lossProbability <= 1e-6}. */
record Target(String measure, Operator comparison, double threshold) {
    private static final Pattern FORM = Pattern.compile("(?s)(.*)([<>])(=?)(.*)");
    private static final Pattern JOINT = Pattern.compile("(?i)(\\band\\b|&&)|(\\bor\\b|\\|\\|)");
    private static final String MEND =
            "Write a measure, one of <=, <, >= and >, and a number, as in \"network.lossProbability <= 1e-6\".";

    /**
     * The targets that the text joins with "and". A name may hold that word too, so only one after a number joins.
     *
     * @param model whose unit of time the numbers are given in
     * @throws InputException if one has another form
     */
    static List<Target> parseAll(String text, Network model) {
        List<Target> targets = new ArrayList<>();
        int start = 0;
        for (Matcher joint = JOINT.matcher(text); joint.find(); ) {
            Matcher before = FORM.matcher(text.substring(start, joint.start()));
            if (before.matches() && isNumber(before.group(4), model)) {
                if (joint.group(2) != null) {
                    throw InputException.usage(
                            "--until cannot join targets with 'or'",
                            "Size for each on its own, and take the smaller answer.");
                }
                targets.add(parse(before.group(), model));
                start = joint.end();
            }
        }
        targets.add(parse(text.substring(start), model));
        return targets;
    }

    private static boolean isNumber(String text, Network model) {
        try {
            return Double.isFinite(Variation.constant(text, model));
        } catch (ExpressionException unreadable) {
            return false;
        }
    }

    private static Target parse(String text, Network model) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || parts.group(1).isBlank()) {
            throw InputException.usage("--until " + Words.quote(text) + " is no target", MEND);
        }
        boolean strict = parts.group(3).isEmpty();
        Operator comparison = parts.group(2).equals("<")
                ? strict ? Operator.LESS : Operator.AT_MOST
                : strict ? Operator.GREATER : Operator.AT_LEAST;
        return new Target(parts.group(1).strip(), comparison, Variation.number(parts.group(4), model, "--until", MEND));
    }

    boolean isCeiling() {
        return comparison == Operator.LESS || comparison == Operator.AT_MOST;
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
