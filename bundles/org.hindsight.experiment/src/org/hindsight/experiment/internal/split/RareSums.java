package org.hindsight.experiment.internal.split;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.statistics.Moments;

/** The moments of some rare means, and each one's largest observation. */
public final class RareSums {
    final Moments moments;
    final double[] largest;

    RareSums(int means) {
        moments = new Moments(means, 0);
        largest = new double[means];
    }

    void add(double[] observation) {
        moments.add(observation);
        Arrays.setAll(largest, mean -> Math.max(largest[mean], Math.abs(observation[mean])));
    }

    void add(RareSums later) {
        moments.add(later.moments);
        Arrays.setAll(largest, mean -> Math.max(largest[mean], later.largest[mean]));
    }

    void write(DataOutput out) throws IOException {
        moments.write(out);
        Bytes.writeDoubles(largest, out);
    }

    void read(DataInput in) throws IOException {
        moments.read(in);
        Bytes.readDoubles(largest, in);
    }
}
