package org.hindsight.testing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.law.Laws;

/** One of the product's laws, beside a survival function that is known by other means. */
public record KnownLaw(Law law, DoubleUnaryOperator survival) {
    private static final int DRAWS = 100_000;
    /** The ends of the cells, in means. */
    private static final double[] ENDS =
            DoubleStream.iterate(0.004, end -> end < 40, end -> end * 1.15).toArray();

    @Override
    public String toString() {
        return law.kind().key() + Arrays.toString(law.parameters());
    }

    /** Some of every kind. */
    public static Stream<KnownLaw> all() {
        return Stream.of(
                of(Laws.exponential(2), ExponentialDistribution.of(2)),
                of(LawKind.UNIFORM.of(1, 4), UniformContinuousDistribution.of(1, 4)),
                of(LawKind.TRIANGULAR.of(1, 2, 6), TriangularDistribution.of(1, 2, 6)),
                of(LawKind.TRIANGULAR.of(0, 0, 3), TriangularDistribution.of(0, 0, 3)),
                of(LawKind.ERLANG.of(6, 3), GammaDistribution.of(3, 2)),
                of(LawKind.NORMAL.of(1, 2), TruncatedNormalDistribution.of(1, 2, 0, Double.POSITIVE_INFINITY)),
                of(LawKind.NORMAL.of(10, 1), TruncatedNormalDistribution.of(10, 1, 0, Double.POSITIVE_INFINITY)),
                byMoments(LawKind.GAMMA, GammaDistribution.of(0.4, 3)),
                byMoments(LawKind.GAMMA, GammaDistribution.of(7.5, 3)),
                byMoments(LawKind.LOGNORMAL, LogNormalDistribution.of(0.3, 0.9)),
                byMoments(LawKind.WEIBULL, WeibullDistribution.of(0.6, 2)),
                byMoments(LawKind.WEIBULL, WeibullDistribution.of(3.5, 2)),
                byMoments(LawKind.PARETO, ParetoDistribution.of(1.5, 4.5)),
                new KnownLaw(LawKind.HYPEREXPONENTIAL.of(0.8, 1, 5), t -> 0.8 * Math.exp(-t) + 0.2 * Math.exp(-t / 5)),
                new KnownLaw(LawKind.COXIAN.of(1, 0.3, 4), t -> 0.6 * Math.exp(-t) + 0.4 * Math.exp(-t / 4)),
                new KnownLaw(LawKind.COXIAN.of(4, 1, 1), t -> (4 * Math.exp(-t / 4) - Math.exp(-t)) / 3),
                new KnownLaw(LawKind.COXIAN.of(2, 0.5, 2), t -> (1 + t / 4) * Math.exp(-t / 2)),
                new KnownLaw(Laws.fixed(3), t -> t < 3 ? 1 : 0),
                new KnownLaw(Laws.empirical(new double[] {7, 0, 2, 2}), t -> t < 2 ? 0.75 : t < 7 ? 0.25 : 0));
    }

    public static KnownLaw of(Law law, ContinuousDistribution reference) {
        return new KnownLaw(law, reference::survivalProbability);
    }

    private static KnownLaw byMoments(LawKind kind, ContinuousDistribution reference) {
        return of(kind.of(reference.getMean(), Math.sqrt(reference.getVariance())), reference);
    }

    /** The p-value. The last cell takes all times beyond the end at which a hundredth is left. */
    public static double fit(ContinuousSampler sampler, double mean, DoubleUnaryOperator survival) {
        double[] ends = Arrays.stream(ENDS)
                .map(end -> end * mean)
                .takeWhile(end -> survival.applyAsDouble(end) > 0.01)
                .toArray();
        double[] law = new double[ends.length + 1];
        Arrays.setAll(
                law,
                cell -> (cell == 0 ? 1 : survival.applyAsDouble(ends[cell - 1]))
                        - (cell == ends.length ? 0 : survival.applyAsDouble(ends[cell])));
        long[] counts = new long[law.length];
        for (int draw = 0; draw < DRAWS; draw++) {
            int found = Arrays.binarySearch(ends, sampler.sample());
            counts[found >= 0 ? found : -found - 1]++;
        }
        return ChiSquare.of(counts, law).pValue();
    }
}
