package org.hindsight.experiment.internal.measure;

/** Names one steady-state measure of a network. */
public sealed interface Measure {
    /** A measure of one queue. */
    record OfQueue(int queue, QueueMeasure kind) implements Measure {
        /** Another measure of the same queue. */
        public OfQueue with(QueueMeasure other) {
            return new OfQueue(queue, other);
        }
    }

    /** A measure of the whole network. */
    record OfNetwork(NetworkMeasure kind) implements Measure {}

    /** The mean of the user's reward at this position. */
    record OfReward(int position) implements Measure {}
}
