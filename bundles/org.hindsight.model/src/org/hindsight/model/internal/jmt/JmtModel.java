package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parts of a JMT model, by name and in the file's order. */
record JmtModel(Element sim, Map<String, JmtClass> classes, Map<String, JmtStation> stations, List<JmtRegion> regions) {
    /** A lone open class needs no name. */
    boolean needsClasses() {
        return classes.size() > 1 || classes.values().stream().anyMatch(customers -> customers.isClosed);
    }

    Optional<JmtStation> reference(JmtClass customers) {
        return Optional.ofNullable(stations.get(customers.element.attribute("referenceSource")));
    }
}
