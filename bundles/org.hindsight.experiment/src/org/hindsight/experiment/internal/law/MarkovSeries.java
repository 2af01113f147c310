package org.hindsight.experiment.internal.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The times between the events of a Markovian arrival process. Each starts in the phase that the last one left. */
final class MarkovSeries implements Series {

    private final LawKind kind;
    private final double[] parameters;
    private final PhaseChain chain;

    /** The long-run shares of the phases, each added to those before. */
    private final double[] shares;

    private final double mean;
    private final double deviation;

    private MarkovSeries(LawKind kind, double[] parameters, double[][] silent, double[][] events) {
        this.kind = kind;
        this.parameters = parameters;
        chain = new PhaseChain(kind, silent, events);
        double[] weights = longRun(silent, events);
        double rate = IntStream.range(0, chain.size)
                .mapToDouble(
                        phase -> weights[phase] * Arrays.stream(events[phase]).sum())
                .sum();
        shares = PhaseChain.runningSums(weights);
        mean = shares[chain.size - 1] / rate;
        deviation = chain.deviation(
                Arrays.stream(weights).map(weight -> weight / rate).toArray());
    }

    static Law of(LawKind kind, double[] given) {
        double[] values = kind == LawKind.MARKOV
                ? given
                : new double[] {-given[0] - given[2], given[2], given[3], -given[1] - given[3], given[0], 0, 0, given[1]
                };
        int size = (int) Math.sqrt(values.length / 2.0);
        ParameterRules.require(
                values.length == 2 * size * size && size <= PhaseChain.MOST_PHASES,
                "markov cannot take " + values.length + " numbers",
                "for n phases, up to " + PhaseChain.MOST_PHASES + ", give two matrices of n rows of n rates");
        MarkovSeries series = new MarkovSeries(
                kind, given.clone(), PhaseChain.matrix(values, 0, size), PhaseChain.matrix(values, size * size, size));
        return size == 1 || kind == LawKind.MODULATED && given[0] == given[1] ? new Exponential(series.mean) : series;
    }

    /** The time in each phase for a unit of time in the last, to which all must lead. */
    private double[] longRun(double[][] silent, double[][] events) {
        int last = chain.size - 1;
        double[][] all = new double[last + 1][last + 1];
        for (int from = 0; from <= last; from++) {
            for (int to = 0; to <= last; to++) {
                all[from][to] = to == from ? 0 : silent[from][to] + events[from][to];
            }
            all[from][from] = -Arrays.stream(all[from]).sum();
        }
        ParameterRules.require(
                IntStream.rangeClosed(0, last)
                        .allMatch(goal -> PhaseChain.leadingTo(all, phase -> phase == goal)
                                        .cardinality()
                                == chain.size),
                "some phases of " + kind.key() + " never lead to others",
                "let each phase lead to every other, or remove those that are left for good");
        double[] weights = Arrays.copyOf(PhaseChain.solve(all, Arrays.copyOf(all[last], last)), last + 1);
        weights[last] = 1;
        return weights;
    }

    @Override
    public LawKind kind() {
        return kind;
    }

    @Override
    public double[] parameters() {
        return parameters.clone();
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double deviation() {
        return deviation;
    }

    @Override
    public double next(Bookmark mark, UniformRandomProvider random) {
        return chain.walk(mark, random);
    }

    @Override
    public double start(Bookmark mark, UniformRandomProvider random) {
        mark.position = PhaseChain.pick(shares, random);
        return next(mark, random);
    }
}
