package org.hindsight.simulator.internal.network;

import java.util.Collections;
import java.util.List;

/**
 * A limit on the customers in several queues together.
 *
 * @param capacity in places. It may be {@link CustomerNetwork#UNLIMITED}, as may that of each class
 * @param waiting for each class, whether one who finds it full leaves its queue and waits in a line outside, or else is lost
 * @param sizes for each class, the places that one customer takes
 * @param heedsPriority whether the line outside goes by priority first
 */
public record RegionSpec(
        String name,
        List<Integer> queues,
        int capacity,
        List<Integer> classCapacities,
        List<Boolean> waiting,
        List<Integer> sizes,
        boolean heedsPriority) {

    /** One that treats all classes alike but for their limits. */
    public RegionSpec(String name, List<Integer> queues, int capacity, List<Integer> classCapacities, boolean waits) {
        this(
                name,
                queues,
                capacity,
                classCapacities,
                Collections.nCopies(classCapacities.size(), waits),
                Collections.nCopies(classCapacities.size(), 1),
                false);
    }

    /** Whether any class waits. */
    public boolean waits() {
        return waiting.contains(true);
    }

    public boolean waits(int customerClass) {
        return waiting.get(customerClass);
    }

    public boolean hasSizes() {
        return sizes.stream().anyMatch(size -> size != 1);
    }

    /** The most customers that it can hold; it may be unlimited, as may the two below. */
    public int most() {
        return customers(capacity, Collections.min(sizes));
    }

    public int most(int customerClass) {
        return customers(Math.min(capacity, classCapacities.get(customerClass)), sizes.get(customerClass));
    }

    /** How many of this class it takes at least, whatever the classes of the others are. */
    public int surely(int customerClass) {
        return Math.min(most(customerClass), customers(capacity, Collections.max(sizes)));
    }

    private static int customers(int places, int size) {
        return size == 0 || places == CustomerNetwork.UNLIMITED ? CustomerNetwork.UNLIMITED : places / size;
    }
}
