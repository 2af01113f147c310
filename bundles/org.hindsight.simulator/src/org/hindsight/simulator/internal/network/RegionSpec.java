package org.hindsight.simulator.internal.network;

import java.util.List;

/**
 * A limit on the customers in several queues together.
 *
 * @param capacity may be {@link CustomerNetwork#UNLIMITED}, as may that of each class
 * @param waits whether one who finds it full leaves its queue and waits in a line outside, or else is lost
 */
public record RegionSpec(
        String name, List<Integer> queues, int capacity, List<Integer> classCapacities, boolean waits) {}
