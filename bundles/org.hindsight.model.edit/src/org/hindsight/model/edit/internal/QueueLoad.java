package org.hindsight.model.edit.internal;

import java.util.HashMap;
import java.util.Map;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.SteadyStateResult;

/**
 * What a diagram shows of one queue's results, each from 0 to 1.
 *
 * @param busy the utilization of its servers
 * @param filled its mean length over its capacity
 * @param full the share of time in which it turns customers away
 */
public record QueueLoad(double busy, double filled, double full) {
    /** By the queue's name. */
    public static Map<String, QueueLoad> of(SteadyStateResult result) {
        Map<String, QueueLoad> loads = new HashMap<>();
        for (QueueResult queue : result.getQueues()) {
            double filled = queue.getCapacity() == 0
                    ? 1
                    : value(MeasureValues.of(queue, QueueMeasure.MEAN_LENGTH)) / queue.getCapacity();
            loads.put(
                    queue.getName(),
                    new QueueLoad(
                            value(MeasureValues.of(queue, QueueMeasure.UTILIZATION)),
                            filled,
                            value(MeasureValues.of(queue, QueueMeasure.FULL_PROBABILITY))));
        }
        return loads;
    }

    private static double value(Estimate estimate) {
        return estimate == null ? Double.NaN : estimate.getEstimate();
    }

    /** How grave the loss is, from 0 at one in ten thousand to 1 at one in ten: losses matter by their order of size. */
    public double gravity() {
        return full > 1e-4 ? Math.min(1, (Math.log10(full) + 4) / 3) : 0;
    }
}
