package org.hindsight.experiment.internal.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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

    public void add(TimeQuantiles other) {
        other.counts.forEach((value, count) -> counts.merge(value, count, Long::sum));
        total += other.total;
        largest = Math.max(largest, other.largest);
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(largest);
        out.writeInt(counts.size());
        for (Map.Entry<Long, Long> entry : counts.entrySet()) {
            out.writeLong(entry.getKey());
            out.writeLong(entry.getValue());
        }
    }

    public static TimeQuantiles read(DataInput in) throws IOException {
        TimeQuantiles read = new TimeQuantiles();
        read.largest = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            long value = in.readLong();
            long count = in.readLong();
            read.counts.put(value, count);
            read.total += count;
        }
        return read;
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
