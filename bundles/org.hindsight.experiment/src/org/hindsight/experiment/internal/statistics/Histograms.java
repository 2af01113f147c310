package org.hindsight.experiment.internal.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hindsight.experiment.internal.batch.Bytes;

/** How much each length of each queue was seen. Only the stretch of lengths that was reached takes memory. */
public final class Histograms {
    private final int[] starts;
    private final double[][] windows;

    public Histograms(int queues) {
        starts = new int[queues];
        windows = new double[queues][];
    }

    public void add(int queue, int length, double weight) {
        double[] window = windows[queue];
        if (window == null || length < starts[queue] || length - starts[queue] >= window.length) {
            widen(queue, length);
        }
        windows[queue][length - starts[queue]] += weight;
    }

    private void widen(int queue, int length) {
        double[] old = windows[queue] == null ? new double[0] : windows[queue];
        int oldStart = old.length == 0 ? length : starts[queue];
        int spare = 4 + old.length / 2;
        int start = length <= oldStart ? Math.max(0, length - spare) : oldStart;
        int end = length >= oldStart + old.length ? length + spare : oldStart + old.length;
        windows[queue] = new double[end - start];
        System.arraycopy(old, 0, windows[queue], oldStart - start, old.length);
        starts[queue] = start;
    }

    public void add(Histograms other) {
        for (int queue = 0; queue < windows.length; queue++) {
            double[] window = other.windows[queue];
            for (int slot = 0; window != null && slot < window.length; slot++) {
                if (window[slot] > 0) {
                    add(queue, other.starts[queue] + slot, window[slot]);
                }
            }
        }
    }

    public void write(DataOutput out) throws IOException {
        for (int queue = 0; queue < windows.length; queue++) {
            double[] window = windows[queue] == null ? new double[0] : windows[queue];
            out.writeInt(starts[queue]);
            out.writeInt(window.length);
            Bytes.writeDoubles(window, out);
        }
    }

    /** Takes on what the weights of as many queues wrote. */
    public void read(DataInput in) throws IOException {
        for (int queue = 0; queue < windows.length; queue++) {
            starts[queue] = in.readInt();
            windows[queue] = new double[in.readInt()];
            Bytes.readDoubles(windows[queue], in);
        }
    }

    public Histogram seen(int queue) {
        double[] window = windows[queue];
        int from = 0;
        int to = window.length;
        while (window[from] == 0) {
            from++;
        }
        while (window[to - 1] == 0) {
            to--;
        }
        double total = total(queue);
        return new Histogram(
                starts[queue] + from,
                Arrays.stream(window, from, to).map(weight -> weight / total).toArray());
    }

    /** Even zeros can move a compensated sum, and how many the window has depends on how it grew. */
    private double total(int queue) {
        return Arrays.stream(windows[queue]).filter(weight -> weight > 0).sum();
    }

    /** The weights of the lengths from 0 to the capacity, scaled to add up to 1. */
    public double[] distribution(int queue, int capacity) {
        double[] window = windows[queue];
        double total = total(queue);
        double[] distribution = new double[capacity + 1];
        for (int slot = 0; slot < window.length && starts[queue] + slot <= capacity; slot++) {
            distribution[starts[queue] + slot] = window[slot] / total;
        }
        return distribution;
    }
}
