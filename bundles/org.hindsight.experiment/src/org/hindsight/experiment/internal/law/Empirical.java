package org.hindsight.experiment.internal.law;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** One of a list of times. */
final class Empirical implements Law {
    private final double[] sorted;
    private final double[] runningSums;
    private final double deviation;

    private Empirical(double[] sorted) {
        this.sorted = sorted;
        runningSums = sorted.clone();
        for (int i = 1; i < sorted.length; i++) {
            runningSums[i] += runningSums[i - 1];
        }
        double mean = mean();
        deviation = Math.sqrt(
                Arrays.stream(sorted).map(time -> (time - mean) * (time - mean)).sum() / sorted.length);
    }

    static Law of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[0] == sorted[sorted.length - 1] ? new Fixed(sorted[0]) : new Empirical(sorted);
    }

    @Override
    public LawKind kind() {
        return LawKind.EMPIRICAL;
    }

    @Override
    public double[] parameters() {
        return sorted.clone();
    }

    @Override
    public double mean() {
        return runningSums[sorted.length - 1] / sorted.length;
    }

    @Override
    public double deviation() {
        return deviation;
    }

    @Override
    public double logDensity(double time) {
        return Arrays.binarySearch(sorted, time) >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return () -> sorted[random.nextInt(sorted.length)];
    }

    /** With the times laid end to end, it is the way from a random instant to the next end. */
    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return () -> {
            double instant = random.nextDouble() * runningSums[sorted.length - 1];
            int found = Arrays.binarySearch(runningSums, instant);
            return found >= 0 ? 0 : runningSums[-found - 1] - instant;
        };
    }
}
