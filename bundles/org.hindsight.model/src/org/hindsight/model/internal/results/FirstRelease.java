package org.hindsight.model.internal.results;

import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/** Brings results that release 0.1.0 stored up to date. It had an element for each measure, and named no guarantee. */
public final class FirstRelease {
    private FirstRelease() {}

    /** Whether its files have an element of this name for a measure. */
    public static boolean isMeasure(String element) {
        return Stream.<Definition>concat(QueueMeasure.ALL.stream(), NetworkMeasure.ALL.stream())
                .anyMatch(measure -> measure.isOriginal() && measure.key().equals(element));
    }

    /** It had only the solver and coupling from the past. A result that names its guarantee stays as it is. */
    public static void addGuarantee(Result result) {
        if (result instanceof SteadyStateResult steady && steady.getGuarantee() == null) {
            boolean isExact = steady instanceof ExactResult;
            steady.setGuarantee((isExact ? Guarantee.EXACT : Guarantee.EXACT_START).key());
            steady.setGuaranteeReason(
                    isExact
                            ? "The balance equations were solved."
                            : "Release 0.1.0 drew exact samples, but its intervals can be too narrow for rare events.");
        } else if (result instanceof SweepResult sweep) {
            sweep.getPoints().forEach(FirstRelease::addGuarantee);
        }
    }

    public static void addGuarantee(SweepPoint point) {
        boolean isSteady = point.getCommand() == Command.RUN || point.getCommand() == Command.SOLVE;
        if (isSteady && point.getGuarantee() == null && !point.getRows().isEmpty()) {
            point.setGuarantee((point.getCommand() == Command.SOLVE ? Guarantee.EXACT : Guarantee.EXACT_START).key());
        }
    }
}
