package org.hindsight.engine.internal.rare;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.interval.Seen;

/** The highest few of many values, whatever the order in which they came. */
final class Extremes {
    /** From the highest down. */
    private final double[] kept = new double[Seen.OFTEN];

    Extremes() {
        Arrays.fill(kept, Double.NEGATIVE_INFINITY);
    }

    void add(double value) {
        int rank = kept.length - 1;
        if (value > kept[rank]) {
            for (; rank > 0 && value > kept[rank - 1]; rank--) {
                kept[rank] = kept[rank - 1];
            }
            kept[rank] = value;
        }
    }

    void add(Extremes other) {
        for (double value : other.kept) {
            add(value);
        }
    }

    /** The value that so many have reached, from 1 to {@link BlindSpot#OFTEN}. */
    double reachedBy(int count) {
        return kept[count - 1];
    }

    long countAbove(double value) {
        return Arrays.stream(kept).filter(own -> own > value).count();
    }

    void write(DataOutput out) throws IOException {
        Bytes.writeDoubles(kept, out);
    }

    void read(DataInput in) throws IOException {
        Bytes.readDoubles(kept, in);
    }
}
