package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RegionSpec;

/** A limit on the customers in several queues together. */
final class Region {
    final RegionSpec spec;
    final Waiters.Room room = new Waiters.Room();
    private final long[] freeForClass;
    private final int[] sizes;
    private long free;

    Region(RegionSpec spec) {
        this.spec = spec;
        free = places(spec.capacity());
        sizes = spec.sizes().stream().mapToInt(Integer::intValue).toArray();
        freeForClass = spec.classCapacities().stream().mapToLong(Region::places).toArray();
    }

    /** Large customers could use up the number that stands for no limit. */
    private static long places(int capacity) {
        return capacity == CustomerNetwork.UNLIMITED ? Long.MAX_VALUE : capacity;
    }

    boolean fits(int customerClass, int customers) {
        long places = (long) customers * sizes[customerClass];
        return places <= free && places <= freeForClass[customerClass];
    }

    void occupy(int customerClass, int customers) {
        long places = (long) customers * sizes[customerClass];
        free -= places;
        freeForClass[customerClass] -= places;
    }
}
