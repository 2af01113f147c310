package org.hindsight.model.internal.results;

import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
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

    /** The same, split into the original ones and the others. */
    public static List<QueueMeasure> ofQueues(SteadyStateResult result, boolean original) {
        return ofQueues(result).stream()
                .filter(measure -> measure.isOriginal() == original)
                .toList();
    }

    /** Those that the result has for the network. */
    public static List<NetworkMeasure> ofNetwork(SteadyStateResult result) {
        return NetworkMeasure.ALL.stream()
                .filter(measure -> find(result.getValues(), measure).isPresent())
                .toList();
    }

    private static Optional<Estimate> find(List<MeasureValue> values, Definition measure) {
        for (MeasureValue value : values) {
            if (measure.key().equals(value.getName()) && value.getCustomerClass() == null) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    private static Estimate undefined() {
        Estimate undefined = ResultsFactory.eINSTANCE.createEstimate();
        undefined.setEstimate(Double.NaN);
        undefined.setLow(Double.NaN);
        undefined.setHigh(Double.NaN);
        return undefined;
    }
}
