package org.hindsight.engine.internal.skipping;

/** Weights that change one at a time, and draws in proportion to them, each in logarithmic time. Sums never drift. */
public final class SumTree {
    private final int leaves;
    private final double[] sums;

    public SumTree(int size) {
        leaves = Math.max(2, Integer.highestOneBit(2 * size - 1));
        sums = new double[2 * leaves];
    }

    public void set(int item, double weight) {
        int node = leaves + item;
        double sum = weight;
        for (; node > 1; node >>= 1) {
            sums[node] = sum;
            sum += sums[node ^ 1];
        }
        sums[1] = sum;
    }

    public double total() {
        return sums[1];
    }

    /** The item whose stretch holds a point from 0 up to the total; never one of weight zero, whatever the rounding. */
    public int find(double point) {
        int node = 1;
        double rest = point;
        while (node < leaves) {
            node *= 2;
            if (rest >= sums[node] && sums[node + 1] > 0) {
                rest -= sums[node++];
            }
        }
        return node - leaves;
    }
}
