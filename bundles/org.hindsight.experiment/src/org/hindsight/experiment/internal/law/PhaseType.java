package org.hindsight.experiment.internal.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** The time to leave a chain of exponential phases. */
final class PhaseType implements Law {

    private final double[] parameters;
    private final double[] start;
    private final double[] exits;
    private final PhaseChain chain;
    private final double[] stays;
    private final double deviation;

    private PhaseType(double[] parameters, int size) {
        this.parameters = parameters;
        start = Arrays.copyOf(parameters, size);
        ParameterRules.require(
                Arrays.stream(start).allMatch(chance -> chance >= 0)
                        && Math.abs(Arrays.stream(start).sum() - 1) <= PhaseChain.ROUNDING,
                "the first " + size + " numbers of phases are not chances that add up to 1",
                "give the chance of starting in each phase, and then the matrix");
        double[][] rates = PhaseChain.matrix(parameters, size, size);
        exits = new double[size];
        Arrays.setAll(exits, phase -> {
            double rest = -Arrays.stream(rates[phase]).sum();
            return rest > -rates[phase][phase] * 1e-14 ? rest : 0;
        });
        chain = new PhaseChain(LawKind.PHASES, rates, column(exits));
        stays = chain.stays(start);
        deviation = chain.deviation(stays);
    }

    private static double[][] column(double[] values) {
        return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }

    static Law of(double[] values) {
        int size = (int) Math.sqrt(values.length);
        ParameterRules.require(
                values.length == size + size * size && size <= PhaseChain.MOST_PHASES,
                "phases cannot take " + values.length + " numbers",
                "for n phases, up to " + PhaseChain.MOST_PHASES
                        + ", give n chances of starting and then n rows of n rates");
        PhaseType law = new PhaseType(values.clone(), size);
        return size == 1 ? new Exponential(law.mean()) : law;
    }

    @Override
    public LawKind kind() {
        return LawKind.PHASES;
    }

    @Override
    public double[] parameters() {
        return parameters.clone();
    }

    @Override
    public double mean() {
        return Arrays.stream(stays).sum();
    }

    @Override
    public double deviation() {
        return deviation;
    }

    @Override
    public double logDensity(double time) {
        if (time < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] chances = chain.after(start, time);
        return Math.log(IntStream.range(0, chain.size)
                .mapToDouble(phase -> chances[phase] * exits[phase])
                .sum());
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return from(start, random);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return from(stays, random);
    }

    private ContinuousSampler from(double[] weights, UniformRandomProvider random) {
        double[] sums = PhaseChain.runningSums(weights);
        Series.Bookmark mark = new Series.Bookmark();
        return () -> {
            mark.position = PhaseChain.pick(sums, random);
            return chain.walk(mark, random);
        };
    }
}
