package org.hindsight.study;

import java.util.Objects;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Region;

/** A limit on several queues together that has been added to a {@link ModelBuilder}. By default it loses the excess. */
public final class RegionBuilder {
    private final Region region;
    private final References references;

    RegionBuilder(Region region, References references) {
        this.region = region;
        this.references = references;
    }

    /** The most customers in its queues together. */
    public RegionBuilder capacity(String expression) {
        region.setCapacity(Objects.requireNonNull(expression));
        return this;
    }

    /** The most customers of one class. */
    public RegionBuilder capacity(String customerClass, String expression) {
        references.put(region.getCapacityByClass(), customerClass, expression);
        return this;
    }

    /** A customer who finds no room waits outside. */
    public RegionBuilder waiting() {
        region.setIfFull(IfFull.WAIT);
        return this;
    }
}
