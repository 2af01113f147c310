package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.network.RegionSpec;

/** A limit on the customers in several queues together. */
final class Region {
    final RegionSpec spec;
    final Waiters.Room room = new Waiters.Room();
    private final int[] freeForClass;
    private int free;

    Region(RegionSpec spec) {
        this.spec = spec;
        free = spec.capacity();
        freeForClass =
                spec.classCapacities().stream().mapToInt(Integer::intValue).toArray();
    }

    boolean fits(int customerClass, int customers) {
        return customers <= free && customers <= freeForClass[customerClass];
    }

    void occupy(int customerClass, int customers) {
        free -= customers;
        freeForClass[customerClass] -= customers;
    }
}
