package org.hindsight.format.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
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

    /** The same for the run that a check foresees. */
    public static String guarantee(CheckResult result) {
        return meaning(result.getGuarantee()) + " " + result.getGuaranteeReason();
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
}
