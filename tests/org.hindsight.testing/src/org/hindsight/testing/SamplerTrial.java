package org.hindsight.testing;

import java.util.function.LongFunction;

/**
 * Holds a sampler to the exact law on many models: one chi-square test for each, and one of their sum, which sees a
 * bias that is too slight for any single model. Exact samples fail a trial with probability below {@link #FALSE_ALARM}.
 */
public final class SamplerTrial {
    public static final double FALSE_ALARM = 1e-3;

    private ChiSquare pooled = ChiSquare.NONE;
    private double leastP = 1;
    private int worstModel;
    private int models;

    /** @param sampler gives the state with an index */
    public void add(ExactChain chain, int samples, LongFunction<int[]> sampler) {
        long[] counts = new long[chain.states()];
        for (int index = 0; index < samples; index++) {
            counts[chain.indexOf(sampler.apply(index))]++;
        }
        add(counts, chain.law());
    }

    public void add(long[] counts, double[] law) {
        ChiSquare test = ChiSquare.of(counts, law);
        pooled = pooled.plus(test);
        if (test.pValue() < leastP) {
            leastP = test.pValue();
            worstModel = models;
        }
        models++;
    }

    /** Half of the false-alarm rate goes to the sum, and the other half is shared among the models. */
    public boolean passes() {
        return pooled.degreesOfFreedom() > 0 && pooled.pValue() > FALSE_ALARM / 2 && leastP > FALSE_ALARM / 2 / models;
    }

    @Override
    public String toString() {
        return models + " models: " + pooled + " has p = " + pooled.pValue() + "; model " + worstModel
                + " has the least p, " + leastP;
    }
}
