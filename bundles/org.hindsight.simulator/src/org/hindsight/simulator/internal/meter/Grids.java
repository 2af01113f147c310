package org.hindsight.simulator.internal.meter;

/** The search in a rising grid. */
public final class Grids {
    private Grids() {}

    /** How many of the edges, of which there is at least one, lie below the value. */
    public static int below(double[] edges, double value) {
        int low = 0;
        for (int left = edges.length; left > 1; left -= left >> 1) {
            low += edges[low + (left >> 1) - 1] < value ? left >> 1 : 0;
        }
        return edges[low] < value ? low + 1 : low;
    }
}
