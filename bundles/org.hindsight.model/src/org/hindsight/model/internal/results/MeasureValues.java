package org.hindsight.model.internal.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.UserMeasure;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.MeasureValue;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SteadyStateResult;

/** Finds the measures of a steady state, for all classes together. A result from an earlier release lacks the newer ones. */
public final class MeasureValues {
    private MeasureValues() {}

    /** Undefined if the result lacks it. */
    public static Estimate of(QueueResult queue, QueueMeasure measure) {
        return find(queue.getValues(), measure).orElseGet(MeasureValues::undefined);
    }

    /** Undefined if the result lacks it. */
    public static Estimate of(SteadyStateResult result, NetworkMeasure measure) {
        return find(result.getValues(), measure).orElseGet(MeasureValues::undefined);
    }

    /** Those that the result has for its queues, in the order in which they are shown. */
    public static List<QueueMeasure> ofQueues(SteadyStateResult result) {
        return QueueMeasure.ALL.stream()
                .filter(measure -> result.getQueues().stream()
                        .anyMatch(queue -> find(queue.getValues(), measure).isPresent()))
                .toList();
    }

    /** Those that the result has for the network. */
    public static List<NetworkMeasure> ofNetwork(SteadyStateResult result) {
        return NetworkMeasure.ALL.stream()
                .filter(measure -> find(result.getValues(), measure).isPresent())
                .toList();
    }

    /** Whether it is exactly 0 or undefined. */
    public static boolean isBlank(Estimate value) {
        return Double.isNaN(value.getEstimate())
                || value.getEstimate() == 0 && value.getLow() == 0 && value.getHigh() == 0;
    }

    /** What the user wrote for the measure of this name, on one line; empty if the model has none. */
    public static Optional<String> expression(Network network, String name) {
        return network.getMeasures().stream()
                .filter(measure -> name.equals(measure.getName()))
                .findFirst()
                .map(UserMeasure::getExpression)
                .map(text -> text.strip().replaceAll("\\s+", " "));
    }

    /** The names of the classes for which the result has measures. */
    public static List<String> classes(SteadyStateResult result) {
        return result.getValues().stream()
                .map(MeasureValue::getCustomerClass)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static Optional<Estimate> find(List<MeasureValue> values, Definition measure) {
        return find(values, measure, null);
    }

    static Optional<Estimate> find(List<MeasureValue> values, Definition measure, String customerClass) {
        for (MeasureValue value : values) {
            if (measure.key().equals(value.getName()) && Objects.equals(value.getCustomerClass(), customerClass)) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    static Estimate undefined() {
        Estimate undefined = ResultsFactory.eINSTANCE.createEstimate();
        undefined.setEstimate(Double.NaN);
        undefined.setLow(Double.NaN);
        undefined.setHigh(Double.NaN);
        return undefined;
    }
}
