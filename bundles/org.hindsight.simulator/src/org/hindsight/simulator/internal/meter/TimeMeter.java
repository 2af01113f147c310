package org.hindsight.simulator.internal.meter;

import java.util.Arrays;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** Counts the customers whose time falls between each two edges of a grid. Its memory does not grow with their number. */
public final class TimeMeter {
    /** A time is a difference of clock readings, so one that is meant to equal an edge can exceed it by rounding. */
    private static final double ROUNDING = 0x1p-49;

    private final boolean[] isTimed;
    private final double[] edges;
    private final long[] counts;
    private final boolean countsUnserved;
    private final boolean isMean;
    private final boolean goesByLastClass;
    private double sum;

    /** @param isTimed for each class */
    TimeMeter(boolean[] isTimed, double[] edges, MeasureSpec measure) {
        this.isTimed = isTimed;
        this.edges = edges;
        countsUnserved = measure instanceof MeasureSpec.Share;
        isMean = measure instanceof MeasureSpec.Mean;
        goesByLastClass =
                measure instanceof MeasureSpec.Mean mean && mean.time().customerClass() != CustomerNetwork.ANY_CLASS;
        counts = new long[edges.length + 1];
    }

    /** Whether one who passes through the network counts with the class with which it leaves. */
    public boolean goesByLastClass() {
        return goesByLastClass;
    }

    /** @param served false for one who was let in, and has given up or was lost */
    public void record(int someClass, double time, boolean served, double now) {
        if (isTimed[someClass]) {
            if (served) {
                sum += time;
                counts[Grids.below(edges, time - ROUNDING * now)]++;
            } else if (countsUnserved) {
                counts[edges.length]++;
            }
        }
    }

    /** Adds the number within each edge or the sum of the times, and then the number of all. */
    void read(Observation into, int firstVariable) {
        long within = 0;
        for (int edge = 0; edge < counts.length; edge++) {
            within += counts[edge];
            into.add(firstVariable + edge, isMean && edge == 0 ? sum : within);
        }
        sum = 0;
        Arrays.fill(counts, 0);
    }
}
