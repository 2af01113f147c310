package org.hindsight.model.internal.file;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.model.network.Queue;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.MeasureValue;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsPackage.Literals;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepResult;

/** Finds what a saved result lacks. XMI forces no part to be there, and reports and views count on these. */
final class RequiredParts {
    /** Every release that has their classes has written them. A feature that is added later cannot join them, since older files lack it. */
    private static final Set<EStructuralFeature> REQUIRED = Set.of(
            Literals.RESULT__OPTIONS,
            Literals.SETTING__NAME,
            Literals.SETTING__VALUE,
            Literals.NAMED_ESTIMATE__NAME,
            Literals.STEADY_STATE_RESULT__QUEUES,
            Literals.QUEUE_RESULT__NAME,
            Literals.GAIN__MEASURE,
            Literals.COUPLING_RESULT__COUPLING_TIME,
            Literals.QUEUE_SUMMARY__NAME,
            Literals.BOUND_ENTRY__ID,
            Literals.BOUND_ENTRY__QUANTITY,
            Literals.BOUND_ENTRY__SIDE,
            Literals.BOUND_ENTRY__STATUS,
            Literals.SHARE__QUEUE,
            Literals.CUT__PLACE,
            Literals.MISSING_MEASURE__NAME,
            Literals.MISSING_MEASURE__REASON,
            Literals.ROW__SCOPE,
            Literals.ROW__NAME,
            Literals.ROW__MEASURE,
            Literals.SWEEP_RESULT__PARAMETERS,
            Literals.SWEEP_POINT__COMMAND,
            Literals.SIZE_RESULT__PARAMETER,
            Literals.SIZE_RESULT__LEAST,
            Literals.CHAIN_RESULT__DISTRIBUTION);

    private RequiredParts() {}

    /** The name of the first part that is missing. */
    static Optional<String> missingFrom(Result result) {
        return unset(result).or(() -> Optional.ofNullable(unmatched(result)));
    }

    private static Optional<String> unset(EObject part) {
        return part.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> isRequired(part, feature) && !part.eIsSet(feature))
                .map(EStructuralFeature::getName)
                .findFirst()
                .or(() -> missingMeasure(part))
                .or(() -> part.eContents().stream()
                        .flatMap(inner -> unset(inner).stream())
                        .findFirst());
    }

    private static Optional<String> missingMeasure(EObject part) {
        if (part instanceof QueueResult queue) {
            return firstAbsent(QueueMeasure.ALL, queue.getValues());
        }
        return part instanceof SteadyStateResult steady
                ? firstAbsent(NetworkMeasure.ALL, steady.getValues())
                : Optional.empty();
    }

    /** Only the original measures are in the files of every release. */
    private static Optional<String> firstAbsent(List<? extends Definition> measures, List<MeasureValue> values) {
        return measures.stream()
                .filter(Definition::isOriginal)
                .map(Definition::key)
                .filter(key -> values.stream().map(MeasureValue::getName).noneMatch(key::equals))
                .findFirst();
    }

    private static boolean isRequired(EObject part, EStructuralFeature feature) {
        if (feature == Literals.RESULT__NETWORK) {
            return !(part instanceof ChainResult);
        }
        if (feature == Literals.ROW__SIDE || feature == Literals.ROW__STATUS) {
            return ((Row) part).getBound() != null;
        }
        if (feature == Literals.OPTIONS__VARY) {
            return part.eContainer() instanceof SizeResult;
        }
        return REQUIRED.contains(feature) || part instanceof Queue && feature == NetworkPackage.Literals.NAMED__NAME;
    }

    /** A part that another refers to by name or position; null if all are there. */
    private static String unmatched(Result result) {
        if (result instanceof SteadyStateResult steady) {
            Set<String> queues =
                    result.getNetwork().getQueues().stream().map(Queue::getName).collect(Collectors.toSet());
            return steady.getQueues().stream().allMatch(queue -> queues.contains(queue.getName())) ? null : "queues";
        }
        if (result instanceof SweepResult sweep) {
            return sweep.getPoints().stream()
                            .allMatch(point -> point.getValues().size()
                                    == sweep.getParameters().size())
                    ? null
                    : "values";
        }
        return null;
    }
}
