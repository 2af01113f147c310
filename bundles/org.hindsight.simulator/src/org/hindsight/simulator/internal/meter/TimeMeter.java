package org.hindsight.simulator.internal.meter;

import java.util.Arrays;

/** Counts the customers whose time falls between each two edges of a grid. Its memory does not grow with their number. */
public final class TimeMeter {
    /** A time is a difference of clock readings, so one that is meant to equal an edge can exceed it by rounding. */
    private static final double ROUNDING = 0x1p-49;

    private final boolean[] isTimed;
    private final double[] edges;
    private final long[] counts;
    private final boolean countsUnserved;

    /** @param isTimed for each class */
    TimeMeter(boolean[] isTimed, double[] edges, boolean countsUnserved) {
        this.isTimed = isTimed;
        this.edges = edges;
        this.countsUnserved = countsUnserved;
        counts = new long[edges.length + 1];
    }

    /** @param served false for one who was let in, and has given up or was lost */
    public void record(int someClass, double time, boolean served, double now) {
        if (isTimed[someClass]) {
            if (served) {
                counts[Grids.below(edges, time - ROUNDING * now)]++;
            } else if (countsUnserved) {
                counts[edges.length]++;
            }
        }
    }

    /** Adds the number within each edge, and then the number of all. */
    void read(Observation into, int firstVariable) {
        long within = 0;
        for (int edge = 0; edge < counts.length; edge++) {
            within += counts[edge];
            into.add(firstVariable + edge, within);
        }
        Arrays.fill(counts, 0);
    }
}
