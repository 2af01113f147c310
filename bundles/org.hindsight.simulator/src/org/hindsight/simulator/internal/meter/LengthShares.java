package org.hindsight.simulator.internal.meter;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hindsight.experiment.internal.batch.Bytes;

/** The weight of each length of each queue, up to the longest seen. A correction can make one negative. */
public final class LengthShares {
    private static final double[] NONE = {};

    private final double[][] weights;

    public LengthShares(int queues) {
        weights = new double[queues][];
        Arrays.fill(weights, NONE);
    }

    void add(int queue, double[] times, double factor) {
        int end = times.length;
        while (end > 0 && times[end - 1] == 0) {
            end--;
        }
        if (end > weights[queue].length) {
            weights[queue] = Arrays.copyOf(weights[queue], end);
        }
        for (int length = 0; length < end; length++) {
            weights[queue][length] += factor * times[length];
        }
    }

    public void add(LengthShares other) {
        for (int queue = 0; queue < weights.length; queue++) {
            add(queue, other.weights[queue], 1);
        }
    }

    public void write(DataOutput out) throws IOException {
        for (double[] ofQueue : weights) {
            out.writeInt(ofQueue.length);
            Bytes.writeDoubles(ofQueue, out);
        }
    }

    public void read(DataInput in) throws IOException {
        for (int queue = 0; queue < weights.length; queue++) {
            weights[queue] = new double[in.readInt()];
            Bytes.readDoubles(weights[queue], in);
        }
    }

    /** The shares of the lengths up to the longest that has one. A negative weight counts as 0. */
    public double[] distribution(int queue) {
        double[] ofQueue = weights[queue];
        int end = ofQueue.length;
        while (end > 0 && ofQueue[end - 1] <= 0) {
            end--;
        }
        double total = Arrays.stream(ofQueue).filter(weight -> weight > 0).sum();
        return Arrays.stream(ofQueue, 0, end)
                .map(weight -> Math.max(0, weight) / total)
                .toArray();
    }
}
