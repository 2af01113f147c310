package org.hindsight.experiment.internal.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.testing.KnownLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each law to a survival function that is known by other means. All tests of fit together err once in 20,000 seeds. */
class LawsTest {
    private static final double FALSE_ALARM = 1e-6;

    static Stream<KnownLaw> laws() {
        return KnownLaw.all();
    }

    @Test
    void everyKindHasACase() {
        assertEquals(
                Stream.of(LawKind.values()).filter(LawKind::isPlain).collect(Collectors.toSet()),
                laws().map(each -> each.law().kind()).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void drawsFitTheLaw(KnownLaw each) {
        assertTrue(KnownLaw.fit(each.law().sampler(generator(1)), each.law().mean(), each.survival()) > FALSE_ALARM);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void residualsFitTheIntegralOfTheSurvival(KnownLaw each) {
        assertTrue(KnownLaw.fit(
                        each.law().residualSampler(generator(2)), each.law().mean(), residual(each))
                > FALSE_ALARM);
    }

    @Test
    void theTestOfFitTellsADrawFromAResidual() {
        KnownLaw erlang = KnownLaw.of(LawKind.ERLANG.of(6, 3), GammaDistribution.of(3, 2));
        assertTrue(KnownLaw.fit(erlang.law().sampler(generator(3)), 6, residual(erlang)) < FALSE_ALARM);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void momentsAreThoseOfTheSurvival(KnownLaw each) {
        Law law = each.law();
        double far = 500 * law.mean();
        assertEquals(integral(each.survival(), far), law.mean(), 1e-3 * law.mean());
        double second = law.mean() * law.mean() + law.deviation() * law.deviation();
        assertEquals(integral(t -> 2 * t * each.survival().applyAsDouble(t), far), second, 2e-3 * second);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theDensityIsTheSlopeOfTheSurvival(KnownLaw each) {
        Law law = each.law();
        assertEquals(Double.NEGATIVE_INFINITY, law.logDensity(-0.5));
        assertEquals(slope(each, law.mean()) > 0 && law.deviation() > 0, law.hasDensity());
        for (double share : law.hasDensity() ? new double[] {0.3, 0.7, 0.9, 1.3, 2.1} : new double[0]) {
            double time = share * law.mean();
            double ratio = slope(each, time) / slope(each, law.mean());
            assertEquals(ratio, Math.exp(law.logDensity(time) - law.logDensity(law.mean())), 1e-5 * (1 + ratio));
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void aSamplerKeepsNothingBetweenDraws(KnownLaw each) {
        UniformRandomProvider[] source = {generator(0)};
        UniformRandomProvider switched = () -> source[0].nextLong();
        for (Function<UniformRandomProvider, ContinuousSampler> make :
                List.<Function<UniformRandomProvider, ContinuousSampler>>of(
                        each.law()::sampler, each.law()::residualSampler)) {
            ContinuousSampler used = make.apply(switched);
            for (int seed = 0; seed < 200; seed++) {
                source[0] = generator(seed);
                assertEquals(make.apply(generator(seed)).sample(), used.sample());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void itsKindMakesItAgainFromItsParameters(KnownLaw each) {
        Law again = each.law().kind().of(each.law().parameters());
        assertEquals(
                each.law().sampler(generator(4)).sample(),
                again.sampler(generator(4)).sample());
    }

    @Test
    void aLawIsOfTheSimplestKind() {
        Stream.of(
                        LawKind.ERLANG.of(2, 1),
                        LawKind.GAMMA.of(2, 2),
                        LawKind.WEIBULL.of(2, 2),
                        LawKind.HYPEREXPONENTIAL.of(0, 7, 2),
                        LawKind.HYPEREXPONENTIAL.of(0.3, 2, 2),
                        LawKind.COXIAN.of(2, 0, 7),
                        LawKind.COXIAN.of(1, 0.5, 2))
                .forEach(law -> assertEquals(Laws.exponential(2), law));
        Stream.of(
                        LawKind.UNIFORM.of(2, 2),
                        LawKind.TRIANGULAR.of(2, 2, 2),
                        LawKind.NORMAL.of(2, 0),
                        LawKind.PARETO.of(2, 0),
                        Laws.empirical(new double[] {2, 2}))
                .forEach(law -> assertEquals(Laws.fixed(2), law));
    }

    @Test
    void onlyParetoHasATailIndex() {
        assertEquals(
                List.of(4.5),
                laws().map(each -> Math.round(each.law().tailIndex() * 1e9) / 1e9)
                        .filter(index -> index < 1e9)
                        .toList());
    }

    @Test
    void theWidestAndNarrowestLawsStillDraw() {
        for (LawKind kind :
                List.of(LawKind.GAMMA, LawKind.LOGNORMAL, LawKind.WEIBULL, LawKind.PARETO, LawKind.NORMAL)) {
            assertEquals(1, kind.of(1, 1e-6).sampler(generator(5)).sample(), 1e-4, kind.key());
            Law wide = kind.of(1, 1e6);
            assertTrue(Double.isFinite(wide.residualSampler(generator(5)).sample()), kind.key());
            assertFalse(Double.isNaN(wide.logDensity(wide.sampler(generator(5)).sample())), kind.key());
        }
    }

    @Test
    void badParametersAreRefusedWithAMend() {
        refuses("takes 2 numbers, not 1; write uniform(low, high)", LawKind.UNIFORM, 1);
        refuses("the low of uniform, 3, is above its high, 2.5", LawKind.UNIFORM, 3, 2.5);
        refuses("the mode of triangular, 5, is above its high, 4", LawKind.TRIANGULAR, 1, 5, 4);
        refuses("the mean of exponential is 0", LawKind.EXPONENTIAL, 0);
        refuses("the time of fixed is -1", LawKind.FIXED, -1);
        refuses("pareto has no finite mean", LawKind.PARETO, Double.POSITIVE_INFINITY, 1);
        refuses("the deviation of pareto is not finite", LawKind.PARETO, 1, Double.POSITIVE_INFINITY);
        refuses("erlang cannot have 2.5 stages", LawKind.ERLANG, 1, 2.5);
        refuses("the p of coxian is 1.5", LawKind.COXIAN, 1, 1.5, 1);
        refuses("the deviation of normal is not a number", LawKind.NORMAL, 1, Double.NaN);
        refuses("over a million times its mean", LawKind.GAMMA, 1, 1e7);
        refuses("write fixed(1)", LawKind.WEIBULL, 1, 1e-9);
        refuses("choose a unit", LawKind.EXPONENTIAL, 1e-200);
        refuses("no times", LawKind.EMPIRICAL);
        refuses("a time of empirical is -2", LawKind.EMPIRICAL, 1, -2);
    }

    private static void refuses(String words, LawKind kind, double... parameters) {
        String message = assertThrows(UnsuitableModelException.class, () -> kind.of(parameters))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    private static UniformRandomProvider generator(long seed) {
        return new SplittableRandom(seed)::nextLong;
    }

    private static double slope(KnownLaw each, double time) {
        double step = 1e-5 * time;
        return (each.survival().applyAsDouble(time - step) - each.survival().applyAsDouble(time + step)) / (2 * step);
    }

    private static DoubleUnaryOperator residual(KnownLaw each) {
        return time -> 1 - integral(each.survival(), time, 1000) / each.law().mean();
    }

    private static double integral(DoubleUnaryOperator function, double end) {
        return integral(function, end, 100_000);
    }

    /** By midpoints, which lie closer together near 0. */
    private static double integral(DoubleUnaryOperator function, double end, int steps) {
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            double root = (step + 0.5) / steps;
            sum += function.applyAsDouble(end * root * root) * 2 * end * root / steps;
        }
        return sum;
    }
}
