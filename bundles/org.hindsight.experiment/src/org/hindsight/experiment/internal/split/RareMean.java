package org.hindsight.experiment.internal.split;

import java.util.List;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;

/**
 * A mean that is estimated by splitting.
 *
 * @param measure the one that is just this mean
 * @param parts the positions of the efforts that add up to it
 * @param unseen about the most that its other parts can add, which the pilot never saw
 */
record RareMean(Measure measure, int[] parts, double unseen) {
    /** For a share, the measure of its rare top. */
    static Measure topOf(Measure measure) {
        if (measure instanceof Measure.OfQueue of && of.kind() == QueueMeasure.LOSS_PROBABILITY) {
            return new Measure.OfQueue(of.queue(), of.customerClass(), QueueMeasure.LOSS_RATE);
        }
        return measure instanceof Measure.OfNetwork of && of.kind() == NetworkMeasure.LOSS_PROBABILITY
                ? new Measure.OfNetwork(of.customerClass(), NetworkMeasure.LOSS_RATE)
                : measure;
    }

    /** For a share, the measures that add up to its bottom. */
    static List<Measure> bottomOf(Measure share) {
        return share instanceof Measure.OfQueue of
                ? List.of(new Measure.OfQueue(of.queue(), of.customerClass(), QueueMeasure.ARRIVAL_RATE))
                : List.of(
                        topOf(share),
                        new Measure.OfNetwork(((Measure.OfNetwork) share).customerClass(), NetworkMeasure.THROUGHPUT));
    }
}
