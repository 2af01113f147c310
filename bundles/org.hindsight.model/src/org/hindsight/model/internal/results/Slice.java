package org.hindsight.model.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.MeasureValue;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.SteadyStateResult;

/**
 * The measures of one class of customers, or of all, at one queue or in the network.
 *
 * @param queue null for the network
 * @param customerClass null for all customers together
 */
public record Slice(String queue, String customerClass, List<MeasureValue> values) {
    /** That of all customers, and then that of each class. */
    public static List<Slice> ofQueue(QueueResult queue) {
        return split(queue.getName(), queue.getValues());
    }

    /** That of all customers, and then that of each class. */
    public static List<Slice> ofNetwork(SteadyStateResult result) {
        return split(null, result.getValues());
    }

    private static List<Slice> split(String queue, List<MeasureValue> values) {
        Map<String, List<MeasureValue>> byClass = new LinkedHashMap<>();
        byClass.put(null, new ArrayList<>());
        values.forEach(value -> byClass.computeIfAbsent(value.getCustomerClass(), first -> new ArrayList<>())
                .add(value));
        return byClass.entrySet().stream()
                .map(own -> new Slice(queue, own.getKey(), own.getValue()))
                .toList();
    }

    public boolean isOfClass() {
        return customerClass != null;
    }

    /** Undefined if the result lacks it. */
    public Estimate of(Definition measure) {
        return MeasureValues.find(values, measure, customerClass).orElseGet(MeasureValues::undefined);
    }

    /** Whether its customers never come to its queue. */
    boolean isAbsent() {
        return MeasureValues.isBlank(of(QueueMeasure.MEAN_LENGTH))
                && MeasureValues.isBlank(of(QueueMeasure.ARRIVAL_RATE));
    }
}
