package org.hindsight.engine.internal.statistics;

import java.util.Map;
import java.util.TreeMap;

/** Quantiles of whole numbers in bounded memory: exact up to 8,191 and within 0.025% above. */
public final class TimeQuantiles {
    private static final int KEPT_BITS = 13;

    private final TreeMap<Long, Long> counts = new TreeMap<>();
    private long total;
    private long largest;

    public void add(long value) {
        int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(value) - KEPT_BITS);
        counts.merge(value >> dropped << dropped, 1L, Long::sum);
        total++;
        largest = Math.max(largest, value);
    }

    /** The least value with at least this share of all values at or below it. */
    public long quantile(double share) {
        long rest = (long) Math.ceil(share * total - 1e-9);
        for (Map.Entry<Long, Long> entry : counts.headMap(largest).entrySet()) {
            rest -= entry.getValue();
            if (rest <= 0 && share < 1) {
                return entry.getKey();
            }
        }
        return largest;
    }
}
