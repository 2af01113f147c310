package org.hindsight.study;

import java.util.List;
import java.util.Optional;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;

/** What a sizing found: the least whole value of a parameter that meets the targets, and how sure that is. */
public final class LeastValue extends Answer {
    /** What rules out the smaller values, or all values if none was found. Later releases may add constants. */
    public enum Minimality {
        /** Each was solved exactly. */
        EXACT,
        /** Each was tried, some by sampling, at the options' confidence for the whole search. */
        STATISTICAL,
        /** Some were not tried, since the measures moved one way over all that were. */
        DIRECTION,
        /** Nothing: one of them may meet the targets. */
        UNDECIDED
    }

    /** Whether a value meets the targets. Later releases may add constants. */
    public enum Verdict {
        MEETS,
        FAILS,
        UNDECIDED,
        /** The model is invalid at that value. */
        INVALID
    }

    /** What a verdict rests on. Later releases may add constants. */
    public enum Basis {
        EXACT,
        BOUND,
        STATISTICAL,
        /** Nothing could be tried. */
        NONE
    }

    private final SizeResult result;

    LeastValue(SizeResult result) {
        super(result);
        this.result = result;
    }

    public String parameter() {
        return result.getParameter();
    }

    /** The least value that was shown to meet the targets; empty if there is none. */
    public Optional<Trial> found() {
        return Optional.ofNullable(result.getAnswer()).map(Trial::new);
    }

    public Minimality minimality() {
        return switch (result.getLeast()) {
            case EXACT -> Minimality.EXACT;
            case STATISTICAL -> Minimality.STATISTICAL;
            case DIRECTION -> Minimality.DIRECTION;
            case UNDECIDED -> Minimality.UNDECIDED;
        };
    }

    /** In rising order of value. */
    public List<Trial> trials() {
        return result.getTrials().stream().map(Trial::new).toList();
    }

    /** One value that was tried. */
    public static final class Trial {
        private final SizeTrial trial;

        private Trial(SizeTrial trial) {
            this.trial = trial;
        }

        public long value() {
            return trial.getValue();
        }

        public Verdict verdict() {
            return switch (trial.getVerdict()) {
                case MEETS -> Verdict.MEETS;
                case FAILS -> Verdict.FAILS;
                case UNDECIDED -> Verdict.UNDECIDED;
                case INVALID -> Verdict.INVALID;
            };
        }

        public Basis basis() {
            return switch (trial.getBasis()) {
                case EXACT -> Basis.EXACT;
                case BOUND -> Basis.BOUND;
                case STATISTICAL -> Basis.STATISTICAL;
                case NONE -> Basis.NONE;
            };
        }

        /** Empty unless a target is on this measure and it was computed. Of a bound only the high end is known. */
        public Optional<Estimate> estimate(Measure measure) {
            return trial.getMeasures().stream()
                    .filter(each -> each.getName().equals(measure.shortName()))
                    .findFirst()
                    .map(Estimate::new);
        }

        /** Why the value is invalid, undecided or without a steady state, for people. */
        public Optional<String> message() {
            return Optional.ofNullable(trial.getMessage());
        }
    }
}
