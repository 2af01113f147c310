package org.hindsight.engine.internal.measure;

/**
 * One of the parts that add up to a {@link Reward}. Each is watched on its own, since a rare part with a large weight
 * leaves no trace in the variance of the sum until it occurs.
 *
 * @param queues those whose lengths the function reads; do not write to the array
 * @param isLength whether the function is just the length of its one queue
 */
public record Term(double weight, Reward function, int[] queues, boolean isLength) {
    public Term times(double factor) {
        return new Term(weight * factor, function, queues, isLength);
    }
}
