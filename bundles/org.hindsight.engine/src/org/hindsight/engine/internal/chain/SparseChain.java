package org.hindsight.engine.internal.chain;

import java.util.Arrays;
import org.hindsight.experiment.internal.random.AliasTable;

/**
 * A finite Markov chain in discrete time, with an alias table for each row. Every state also stays put on a share of
 * the steps, which keeps the stationary law and lets a periodic chain couple.
 */
public final class SparseChain {
    private static final double LAZINESS = 0.2;

    private final int[][] targets;
    private final AliasTable[] tables;

    /**
     * From a transition matrix or a generator alike, since the law depends only on the entries off the diagonal.
     *
     * @param targets for each state the others that it leads to
     * @param weights their probabilities or rates, all positive
     */
    public SparseChain(int[][] targets, double[][] weights) {
        double fastest = Arrays.stream(weights)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .max()
                .orElse(0);
        double step = fastest > 0 ? fastest / (1 - LAZINESS) : 1;
        this.targets = new int[targets.length][];
        tables = new AliasTable[targets.length];
        for (int state = 0; state < targets.length; state++) {
            int self = targets[state].length;
            this.targets[state] = Arrays.copyOf(targets[state], self + 1);
            this.targets[state][self] = state;
            double[] row = Arrays.copyOf(weights[state], self + 1);
            row[self] = step - Arrays.stream(weights[state]).sum();
            tables[state] = new AliasTable(row);
        }
    }

    public int size() {
        return targets.length;
    }

    int next(int state, long bits) {
        return targets[state][tables[state].pick(bits)];
    }
}
