package org.hindsight.simulator.internal.meter;

import java.util.Arrays;

/**
 * Which controls a run adds up. It is cut into slices of a few events. A control is the sum over the slices of one
 * source's surprise in the slice, times 1 or a queue's length at the start of the slice.
 *
 * @param sources the run's own numbers of those that are used
 * @param weights for each of them, the queues whose lengths weigh it. Its controls stand together, that for 1 first
 * @param slice in ticks of the run's clock
 */
public record NoisePlan(int[] sources, int[][] weights, int slice) {
    /** Has a run keep its surprises, and add up none. */
    public static final NoisePlan SURVEY = new NoisePlan(new int[0], new int[0][], 1 << 12);

    /** A source of chance in a run, and the queue at which it acts. */
    public record Source(int queue, double occurrences) {}

    public int size() {
        return sources.length
                + Arrays.stream(weights).mapToInt(queues -> queues.length).sum();
    }
}
