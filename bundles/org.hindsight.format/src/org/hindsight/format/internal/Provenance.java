package org.hindsight.format.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.MissingMeasure;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.SolveOutlook;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/** Says what a steady state rests on and what is guaranteed of it, for every printer, report and view. */
public final class Provenance {
    private static final int MOST_NAMED = 3;

    private Provenance() {}

    /** Such as "896 exact samples", "121 states" or "method formula". */
    public static String basis(SteadyStateResult result) {
        return result instanceof ExactResult exact
                ? exact.getStates() == 0 ? "method " + exact.getMethod() : Words.count(exact.getStates()) + " states"
                : Words.count(result.getSamples()) + " "
                        + Guarantee.of(result.getGuarantee()).observations();
    }

    /** Completes "The values are exact,". */
    public static String origin(ExactResult result) {
        return result.getStates() == 0 ? "in closed form" : "from the balance equations of " + basis(result);
    }

    /** The basis, and how long each observation is. */
    public static String observations(SteadyStateResult result) {
        return basis(result)
                + (result.getTrajectoryLength() == 0
                        ? ""
                        : ", each followed for " + Words.count(result.getTrajectoryLength()) + " events");
    }

    /** Such as "Guarantee exact-start: the numbers are unbiased, from exact samples." and the reason. */
    public static String guarantee(SteadyStateResult result) {
        return meaning(result.getGuarantee()) + " " + result.getGuaranteeReason();
    }

    /** The same for the run that a check foresees; empty if it is from an earlier release. */
    public static Optional<String> guarantee(CheckResult result) {
        return Optional.ofNullable(result.getGuarantee()).map(key -> meaning(key) + " " + result.getGuaranteeReason());
    }

    /** What a check foresees of an exact solution, in sentences; empty if it is from an earlier release. */
    public static Optional<String> solving(CheckResult result) {
        return Optional.ofNullable(result.getSolve()).map(outlook -> switch (outlook.getProspect()) {
            case YES -> "`hindsight solve` is exact for this model, " + way(outlook) + "." + missing(outlook);
            case NO -> "`hindsight solve` cannot take this model: " + outlook.getObstacle() + ".";
            case UNKNOWN ->
                "`hindsight solve` may take this model, but only its whole work can tell: " + outlook.getObstacle()
                        + ".";
        });
    }

    private static String way(SolveOutlook outlook) {
        String states = Words.count(outlook.getStates()) + " states";
        if ("balance-equations".equals(outlook.getMethod())) {
            return "by the balance equations of " + states;
        }
        return "by the method " + outlook.getMethod()
                + (outlook.getStates() == 0 ? ", which lists no states" : " and a chain of " + states);
    }

    private static String missing(SolveOutlook outlook) {
        List<MissingMeasure> missing = outlook.getMissing();
        List<String> names =
                missing.stream().map(measure -> Words.quote(measure.getName())).toList();
        return missing.isEmpty()
                ? ""
                : " A quick try left out " + Words.list(names, MOST_NAMED) + (missing.size() > 1 ? ": the first" : ",")
                        + " since " + missing.get(0).getReason() + ".";
    }

    /** Those of a sweep's points; empty if none has one. */
    public static Optional<String> guarantees(SweepResult sweep) {
        return meanings(sweep.getPoints().stream().map(SweepPoint::getGuarantee).filter(Objects::nonNull));
    }

    /** Those of a sizing's trials that are weaker than exact samples; empty if there are none. */
    public static Optional<String> guarantees(SizeResult sizing) {
        return meanings(sizing.getTrials().stream().map(SizeTrial::getGuarantee).filter(Shown::followsCustomers));
    }

    private static Optional<String> meanings(Stream<String> keys) {
        return keys.distinct().map(Provenance::meaning).reduce((first, second) -> first + " " + second);
    }

    private static String meaning(String key) {
        return "Guarantee " + key + ": the numbers are " + Guarantee.of(key).meaning() + ".";
    }

    /** Such as "estimator trajectories, with controls". */
    public static String estimator(SteadyStateResult result) {
        return "estimator " + result.getEstimator() + (result.isControls() ? ", with controls" : "");
    }

    static boolean isSplit(SteadyStateResult result) {
        return "splitting".equals(result.getEstimator());
    }
}
