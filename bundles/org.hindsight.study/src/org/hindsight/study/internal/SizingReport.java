package org.hindsight.study.internal;

import java.util.List;
import java.util.Objects;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Basis;
import org.hindsight.model.results.Minimality;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.Verdict;

/** Says what a sizing's trials add up to, and how sure that is. */
final class SizingReport {
    private static final int MOST_NAMED = 8;

    private SizingReport() {}

    /**
     * @param answer null if no value was shown to meet the targets
     * @param skipped the number of values below the answer, or in all, that were not tried
     */
    static void conclude(SizeResult result, SizeTrial answer, int skipped, boolean stopped) {
        result.setAnswer(answer);
        List<SizeTrial> below =
                result.getTrials().stream().takeWhile(trial -> trial != answer).toList();
        List<String> undecided = valuesWith(Verdict.UNDECIDED, below);
        boolean statistical = below.stream().anyMatch(trial -> trial.getBasis() == Basis.STATISTICAL);
        result.setLeast(
                stopped || !undecided.isEmpty()
                        ? Minimality.UNDECIDED
                        : skipped > 0 ? Minimality.DIRECTION : statistical ? Minimality.STATISTICAL : Minimality.EXACT);
        result.setStatus(
                stopped ? Status.PARTIAL : answer == null && !undecided.isEmpty() ? Status.LIMIT : Status.COMPLETE);
        List<String> notes = result.getNotes();
        String others = answer == null ? "values" : "smaller values";
        if (stopped) {
            notes.add("PARTIAL: the search was stopped after "
                    + result.getTrials().size() + " values.");
        } else if (skipped > 0) {
            notes.add(Words.count(skipped) + " "
                    + (skipped == 1 ? others.replace("values", "value was") : others + " were")
                    + " not tried, since the measures moved one way over all "
                    + result.getTrials().size() + " that were. --every-value tries them too.");
        }
        if (!undecided.isEmpty()) {
            String cause = below.stream()
                    .filter(trial -> trial.getVerdict() == Verdict.UNDECIDED)
                    .map(SizeTrial::getMessage)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(message -> " (" + message + ")")
                    .orElse("");
            notes.add("These " + others + " could not be decided, and may meet the target: "
                    + Words.list(undecided, MOST_NAMED) + cause
                    + ". A bound cannot rule a value out; --samples N allows more samples for each.");
        }
        below.stream()
                .filter(trial -> trial.getVerdict() == Verdict.INVALID)
                .findFirst()
                .ifPresent(trial -> notes.add("The model is invalid at "
                        + Words.list(valuesWith(Verdict.INVALID, below), MOST_NAMED) + ": " + trial.getMessage()));
        List<SizeTrial> unsettled =
                below.stream().filter(SizingReport::hasNoSteadyState).toList();
        if (!unsettled.isEmpty()) {
            SizeTrial last = unsettled.get(unsettled.size() - 1);
            notes.add("There is no steady state at " + Words.list(valuesWith(Verdict.FAILS, unsettled), MOST_NAMED)
                    + ". At " + last.getValue() + ": " + last.getMessage());
        }
    }

    /** Nothing else fails with nothing measured. */
    static boolean hasNoSteadyState(SizeTrial trial) {
        return trial.getVerdict() == Verdict.FAILS && trial.getBasis() == Basis.NONE;
    }

    /** For an answer that a smaller one may yet replace. */
    static String soFar(String parameter, SizeTrial answer, Options options) {
        String basis =
                switch (answer.getBasis()) {
                    case EXACT -> "exactly";
                    case BOUND -> "guaranteed by a bound";
                    default -> "at " + Words.number(100 * options.getConfidence()) + "% confidence";
                };
        return parameter + " = " + answer.getValue() + " meets the target (" + basis
                + "). Looking for a smaller value.";
    }

    private static List<String> valuesWith(Verdict verdict, List<SizeTrial> trials) {
        return trials.stream()
                .filter(trial -> trial.getVerdict() == verdict)
                .map(trial -> Long.toString(trial.getValue()))
                .toList();
    }
}
