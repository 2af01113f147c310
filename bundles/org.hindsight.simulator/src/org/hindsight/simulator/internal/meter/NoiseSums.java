package org.hindsight.simulator.internal.meter;

import java.util.Arrays;

/** The controls of a {@link NoisePlan} in one run. */
public final class NoiseSums {
    private final NoisePlan plan;
    private final double[] sums;

    /** By source: where its surprise stood as the slice began, and its first control. */
    private final double[] before;

    private final int[] firsts;
    private final int[][] weighing;

    /** The lengths as the slice began. */
    private final double[] weights;

    public NoiseSums(NoisePlan plan, int queues) {
        this.plan = plan;
        sums = new double[plan.size()];
        weighing = plan.weights();
        before = new double[weighing.length];
        firsts = new int[weighing.length];
        for (int source = 1; source < firsts.length; source++) {
            firsts[source] = firsts[source - 1] + 1 + weighing[source - 1].length;
        }
        weights = new double[queues];
    }

    public NoisePlan plan() {
        return plan;
    }

    /** Says where the surprise of the source at this position in the plan stands, as a slice ends. */
    public void note(int source, double surprise) {
        double change = surprise - before[source];
        before[source] = surprise;
        int control = firsts[source];
        sums[control] += change;
        for (int queue : weighing[source]) {
            sums[++control] += change * weights[queue];
        }
    }

    /** Once every source has been noted. */
    public void beginSlice(int[] lengths) {
        for (int queue = 0; queue < weights.length; queue++) {
            weights[queue] = lengths[queue];
        }
    }

    /** Adds the sums since the last reading, times the weight, after the layout's variables. */
    public void read(Observation into, double weight) {
        into.weigh(weight);
        for (int control = 0; control < sums.length; control++) {
            into.add(into.layout().size() + control, sums[control]);
        }
        Arrays.fill(sums, 0);
    }
}
