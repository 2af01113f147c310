package org.hindsight.testing.customers;

import java.util.HashMap;
import java.util.Map;

/** Counts of what became of customers, by place and class. */
final class Ledger {
    /** The place of the flows that belong to the whole network. */
    static final int NETWORK = -1;

    enum Flow {
        LET_IN,
        MADE_TO_WAIT,
        REFUSED,
        GAVE_UP,
        SERVED,
        LOST
    }

    private record Entry(Flow flow, int place, int customerClass) {}

    private final Map<Entry, Double> counts = new HashMap<>();

    void count(Flow flow, int place, int customerClass, int customers) {
        counts.merge(new Entry(flow, place, customerClass), (double) customers, Double::sum);
    }

    void add(Ledger other, double weight) {
        other.counts.forEach((entry, count) -> counts.merge(entry, weight * count, Double::sum));
    }

    double of(Flow flow, int place, int customerClass) {
        return counts.getOrDefault(new Entry(flow, place, customerClass), 0.0);
    }
}
