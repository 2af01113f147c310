package org.hindsight.format.internal;

import java.util.Objects;
import java.util.Optional;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/** Says what a steady state rests on and what is guaranteed of it, for every printer, report and view. */
public final class Provenance {
    private Provenance() {}

    /** Such as "896 exact samples", or "121 states". */
    public static String basis(SteadyStateResult result) {
        return result instanceof ExactResult exact
                ? Words.count(exact.getStates()) + " states"
                : Words.count(result.getSamples()) + " "
                        + Guarantee.of(result.getGuarantee()).observations();
    }

    /** The same, and how long each observation is. */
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

    /** Those of a sweep's points; empty if none has one. */
    public static Optional<String> guarantees(SweepResult sweep) {
        return sweep.getPoints().stream()
                .map(SweepPoint::getGuarantee)
                .filter(Objects::nonNull)
                .distinct()
                .map(Provenance::meaning)
                .reduce((first, second) -> first + " " + second);
    }

    private static String meaning(String key) {
        return "Guarantee " + key + ": the numbers are " + Guarantee.of(key).meaning() + ".";
    }
}
