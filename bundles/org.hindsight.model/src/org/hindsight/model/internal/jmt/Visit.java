package org.hindsight.model.internal.jmt;

import java.util.Optional;

/** A class at a station. JMT keeps nearly every setting by that pair. */
record Visit(JmtStation station, JmtClass customers) {
    enum WhenFull {
        DROP,
        /** They wait at the station, beyond its size. */
        WAIT,
        /** Blocking after service. */
        BLOCK,
        RETRY
    }

    Optional<Element> setting(Element section, String type) {
        return section.part(type).flatMap(byClass -> byClass.partFor(customers));
    }

    /** Of service, or at a source between arrivals. */
    Optional<Element> times() {
        return setting(station.role == JmtStation.Role.SOURCE ? station.input : station.service, "ServiceStrategy");
    }

    /** @param kind Reneging or Balking */
    Optional<Element> impatience(String kind) {
        return setting(station.input, "Impatience").filter(given -> given.type().equals(kind) && !given.isNull());
    }

    /** Nobody finds an unbounded station full, whatever its rule. */
    WhenFull whenFull() {
        return station.size == JmtStation.UNBOUNDED ? WhenFull.DROP : station.whenFull.get(customers.position);
    }

    boolean mayBeDropped() {
        return station.size != JmtStation.UNBOUNDED && whenFull() == WhenFull.DROP;
    }
}
