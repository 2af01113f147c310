package org.hindsight.simulator.internal.clock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.testing.KnownLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Snapping must leave every law as it is. All these tests of fit together err once in 25,000 seeds. */
class DurationsTest {
    private static final double FALSE_ALARM = 1e-6;
    private static final long SHARED_KEY = 7;

    static Stream<KnownLaw> laws() {
        return KnownLaw.all();
    }

    /** Many start within one cell, some at one instant, and epochs change now and then. */
    private static double fit(Law drawn, KnownLaw known, double atOnce) {
        Agenda agenda = new Agenda(0);
        Draws draws = new Draws(agenda, 1);
        Durations durations = new Durations(agenda, draws, List.of(Optional.of(drawn)), atOnce);
        agenda.open();
        SplittableRandom gaps = new SplittableRandom(2);
        ContinuousSampler snapped = () -> {
            // A multiple of a power of two, so that a fixed time comes back without rounding.
            agenda.skipTo(agenda.now() + gaps.nextInt(8) / 16.0);
            draws.couple(SHARED_KEY, (long) (agenda.now() / 50));
            return durations.drawEnd(0) - agenda.now();
        };
        return KnownLaw.fit(snapped, known.law().mean(), known.survival());
    }

    @ParameterizedTest
    @MethodSource("laws")
    void snappedTimesFitTheLaw(KnownLaw known) {
        assertTrue(fit(known.law(), known, 1) > FALSE_ALARM);
        assertTrue(fit(known.law(), known, 6) > FALSE_ALARM);
    }

    @Test
    void theTestOfFitCatchesSnappingByTheWrongDensity() {
        KnownLaw known = KnownLaw.of(LawKind.ERLANG.of(6, 3), GammaDistribution.of(3, 2));
        assertTrue(fit(new WrongDensity(known.law(), LawKind.ERLANG.of(6, 4)), known, 1) < FALSE_ALARM);
    }

    @Test
    void timesThatStartApartOftenEndTogetherAndOnlyBySnapping() {
        assertTrue(endsTogether(1) > 200);
        assertEquals(0, endsTogether(0));
    }

    private static long endsTogether(double atOnce) {
        return IntStream.range(0, 1000)
                .filter(key -> end(key, 0, atOnce) == end(key, 0.2, atOnce))
                .count();
    }

    private static double end(long key, double start, double atOnce) {
        Agenda agenda = new Agenda(start);
        Draws draws = new Draws(agenda, 0);
        Durations durations = new Durations(agenda, draws, List.of(Optional.of(LawKind.LOGNORMAL.of(1, 0.5))), atOnce);
        agenda.open();
        draws.couple(key, 1);
        return durations.drawEnd(0);
    }

    private record WrongDensity(Law law, Law other) implements Law {
        @Override
        public double logDensity(double time) {
            return other.logDensity(time);
        }

        @Override
        public LawKind kind() {
            return law.kind();
        }

        @Override
        public double[] parameters() {
            return law.parameters();
        }

        @Override
        public double mean() {
            return law.mean();
        }

        @Override
        public double deviation() {
            return law.deviation();
        }

        @Override
        public ContinuousSampler sampler(UniformRandomProvider random) {
            return law.sampler(random);
        }

        @Override
        public ContinuousSampler residualSampler(UniformRandomProvider random) {
            return law.residualSampler(random);
        }
    }
}
