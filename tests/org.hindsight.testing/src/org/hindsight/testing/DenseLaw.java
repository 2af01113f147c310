package org.hindsight.testing;

import java.util.Arrays;
import java.util.BitSet;

/** The stationary law of a small chain, by the subtraction-free elimination of Grassmann, Taksar and Heyman. */
public final class DenseLaw {
    private DenseLaw() {}

    /**
     * @param rates the rate or probability from each state to each other; the diagonal is ignored
     * @throws IllegalArgumentException if the chain has more than one closed class
     */
    public static double[] of(double[][] rates) {
        int[] closed = closedClass(rates);
        int size = closed.length;
        double[][] reduced = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                reduced[from][to] = rates[closed[from]][closed[to]];
            }
        }
        for (int last = size - 1; last > 0; last--) {
            double leaving = Arrays.stream(reduced[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                double share = reduced[from][last] / leaving;
                reduced[from][last] = share;
                for (int to = 0; share > 0 && to < last; to++) {
                    reduced[from][to] += share * reduced[last][to];
                }
            }
        }
        double[] weights = new double[size];
        weights[0] = 1;
        for (int to = 1; to < size; to++) {
            for (int from = 0; from < to; from++) {
                weights[to] += weights[from] * reduced[from][to];
            }
        }
        double total = Arrays.stream(weights).sum();
        double[] law = new double[rates.length];
        for (int state = 0; state < size; state++) {
            law[closed[state]] = weights[state] / total;
        }
        return law;
    }

    /** With one closed class, its states are those that every state reaches. */
    private static int[] closedClass(double[][] rates) {
        BitSet[] reaches = new BitSet[rates.length];
        for (int from = 0; from < rates.length; from++) {
            reaches[from] = new BitSet();
            for (int to = 0; to < rates.length; to++) {
                reaches[from].set(to, from == to || rates[from][to] > 0);
            }
        }
        for (int via = 0; via < rates.length; via++) {
            for (BitSet reached : reaches) {
                if (reached.get(via)) {
                    reached.or(reaches[via]);
                }
            }
        }
        BitSet common = (BitSet) reaches[0].clone();
        Arrays.stream(reaches).forEach(common::and);
        if (common.isEmpty()) {
            throw new IllegalArgumentException("the chain has several closed classes");
        }
        return common.stream().toArray();
    }
}
