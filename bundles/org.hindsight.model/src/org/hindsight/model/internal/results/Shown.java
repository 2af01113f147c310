package org.hindsight.model.internal.results;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.RowScope;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/**
 * What tables for people leave out, where JSON and CSV keep everything: a class at a queue to which it never comes, and a
 * measure that is exactly 0 or undefined throughout. Of a network that is known by its lengths alone, they leave out only
 * the measures that no such network has.
 */
public final class Shown {
    private Shown() {}

    /** Whether the guarantee with this key, if there is one, comes from following customers. */
    public static boolean followsCustomers(String guarantee) {
        return guarantee != null && Guarantee.of(guarantee).followsCustomers();
    }

    /**
     * Whether it comes from a run that followed customers, from an exact method for such networks, or from exact samples of one
     * with patience or an unlimited queue.
     */
    public static boolean isOfCustomers(SteadyStateResult result) {
        return result instanceof ExactResult exact
                ? exact.isOfCustomers()
                : followsCustomers(result.getGuarantee())
                        || result.getQueues().stream().anyMatch(Shown::isUnlimitedOrImpatient);
    }

    private static boolean isUnlimitedOrImpatient(QueueResult queue) {
        return queue.getCapacity() == Integer.MAX_VALUE
                || queue.getValues().stream().anyMatch(value -> isAbandonment(value.getName(), value));
    }

    private static boolean isAbandonment(String measure, Estimate value) {
        return QueueMeasure.ABANDON_PROBABILITY.key().equals(measure) && !MeasureValues.isBlank(value);
    }

    /** The same for a point of a sweep. */
    public static boolean isOfCustomers(SweepPoint point) {
        return point.getMethod() != null
                || followsCustomers(point.getGuarantee())
                || point.getRows().stream().anyMatch(row -> isAbandonment(row.getMeasure(), row));
    }

    /** The columns for the queues. */
    public static List<QueueMeasure> ofQueues(SteadyStateResult result) {
        boolean isOfCustomers = isOfCustomers(result);
        return MeasureValues.ofQueues(result).stream()
                .filter(measure -> isOfCustomers
                        ? !result.getQueues().stream()
                                .allMatch(queue -> MeasureValues.isBlank(MeasureValues.of(queue, measure)))
                        : !measure.needsCustomers())
                .toList();
    }

    /** The same, split into the original ones and the others. */
    public static List<QueueMeasure> ofQueues(SteadyStateResult result, boolean original) {
        return ofQueues(result).stream()
                .filter(measure -> measure.isOriginal() == original)
                .toList();
    }

    /** The rows for the queues: each queue, followed by its classes unless the model has only one. */
    public static List<Slice> queues(SteadyStateResult result) {
        boolean hasSeveral = MeasureValues.classes(result).size() > 1;
        return result.getQueues().stream()
                .flatMap(queue -> Slice.ofQueue(queue).stream())
                .filter(slice -> !slice.isOfClass() || hasSeveral && !slice.isAbsent())
                .toList();
    }

    /** The rows for the classes in the whole network. */
    public static List<Slice> classes(SteadyStateResult result) {
        return Slice.ofNetwork(result).stream().filter(Slice::isOfClass).toList();
    }

    /** The columns for them. */
    public static List<NetworkMeasure> ofClasses(SteadyStateResult result) {
        List<Slice> classes = classes(result);
        return NetworkMeasure.ALL.stream()
                .filter(measure -> !classes.stream().allMatch(slice -> MeasureValues.isBlank(slice.of(measure))))
                .toList();
    }

    /** A sweep's rows. One that was asked for by name is always shown. */
    public static Predicate<Row> rows(SweepResult sweep) {
        if (!sweep.getOptions().getMeasures().isEmpty()) {
            return row -> true;
        }
        if (sweep.getPoints().stream().noneMatch(Shown::isOfCustomers)) {
            Set<String> never = QueueMeasure.ALL.stream()
                    .filter(Definition::needsCustomers)
                    .map(Definition::key)
                    .collect(Collectors.toSet());
            return row -> !never.contains(row.getMeasure());
        }
        Set<String> telling = sweep.getPoints().stream()
                .flatMap(point -> point.getRows().stream())
                .filter(row -> !MeasureValues.isBlank(row))
                .map(Rows::name)
                .collect(Collectors.toSet());
        return row -> row.getScope() != RowScope.QUEUE
                || row.getBound() != null
                || telling.contains(Rows.name(row))
                        && Stream.of(QueueMeasure.MEAN_LENGTH, QueueMeasure.ARRIVAL_RATE)
                                .anyMatch(presence -> telling.contains(Rows.name(row, presence.key())));
    }
}
