package org.hindsight.format.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Basis;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.Verdict;

/** What people call the things that results name by a key. */
public final class Labels {
    private Labels() {}

    /** "meanLength" becomes "Mean length". */
    public static String of(String key) {
        String words = key.replaceAll("(\\p{Lu})", " $1").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Such as "Response time (min)", where the model names its unit of time. */
    static String heading(Result result, Definition measure) {
        return of(measure.key())
                + Units.of(result, measure).map(Labels::bracketed).orElse("");
    }

    /** The same for a measure that goes by its full name. */
    static String heading(Result result, String measure) {
        return measure + Units.of(result, measure).map(Labels::bracketed).orElse("");
    }

    private static String bracketed(String unit) {
        return " (" + unit + ")";
    }

    /** A bound's value with its side, such as "<= 386.773"; rounding never moves it to the wrong side. */
    public static String bound(String side, double value) {
        if (side.equals("exact")) {
            return "= " + Words.number(value, 10);
        }
        boolean upper = side.equals("upper");
        // Twelve digits first, so that 110.00000000000001 is not shown as 110.001.
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(12))
                .round(new MathContext(6, upper ? RoundingMode.CEILING : RoundingMode.FLOOR));
        return (upper ? "<= " : ">= ") + Words.number(rounded.doubleValue(), 6);
    }

    /** Null if nothing could be tried. */
    static String basis(SizeTrial trial) {
        return trial.getBasis() == Basis.NONE ? null : trial.getBasis().getLiteral();
    }

    /** The basis for people, with a guarantee that is weaker than exact samples. */
    static String grounds(SizeTrial trial) {
        return trial.getVerdict() == Verdict.FAILS && trial.getBasis() == Basis.NONE
                ? "no steady state"
                : qualified(Objects.toString(basis(trial), ""), trial.getGuarantee());
    }

    /** The point's command, with a guarantee that is weaker than exact samples. */
    public static String source(SweepPoint point) {
        return qualified(point.getCommand().getLiteral(), point.getGuarantee());
    }

    private static String qualified(String source, String guarantee) {
        return Shown.followsCustomers(guarantee) ? source + ", " + guarantee : source;
    }

    /** What a sizing found, and how sure that is, in sentences. */
    public static String answer(SizeResult result) {
        String confidence = "at " + Digits.percent(result.getOptions().getConfidence()) + " confidence";
        SizeTrial answer = result.getAnswer();
        String target = String.join(" and ", result.getOptions().getUntil());
        if (answer == null) {
            String range = "No value in " + result.getOptions().getVary().get(0);
            return switch (result.getLeast()) {
                case UNDECIDED -> range + " was shown to meet " + target + ".";
                case DIRECTION -> range + " that was tried meets " + target + ".";
                case STATISTICAL -> range + " meets " + target + ", " + confidence + ".";
                case EXACT -> range + " meets " + target + ". This is exact.";
            };
        }
        String basis =
                switch (answer.getBasis()) {
                    case EXACT -> "This is exact.";
                    case BOUND -> "This is guaranteed by a bound.";
                    default ->
                        "This is statistical, " + confidence
                                + (Guarantee.WARM_UP.key().equals(answer.getGuarantee())
                                        ? ", after a warm-up that may leave some bias."
                                        : ".");
                };
        String smaller =
                switch (result.getLeast()) {
                    case UNDECIDED -> "A smaller value may do too.";
                    case DIRECTION -> "The value below it does not, nor does any smaller one that was tried.";
                    case STATISTICAL -> "No smaller value in the range does, " + confidence + ".";
                    case EXACT -> "No smaller value in the range does.";
                };
        return result.getParameter() + " = " + answer.getValue() + " meets " + target + ". " + basis + " " + smaller;
    }
}
