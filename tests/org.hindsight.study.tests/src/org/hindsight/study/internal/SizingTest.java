package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.SizeResult;
import org.hindsight.testing.ExactChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizingTest {
    private static final String QUEUE =
            "parameters: {C: 1}\nsources: {in: {rate: 0.8, to: q}}\nqueues: {q: {capacity: %s, rate: 1}}";

    private static SizeResult size(String capacity, String range, String target, double budget, String... commands) {
        Options options = Fixtures.options(own -> {
            own.getVary().add("C=" + range);
            own.getUntil().add(target);
            own.getCommands().addAll(Sizing.commands(List.of(commands)));
        });
        return new Sizing(Fixtures.model(QUEUE.formatted(capacity)), options, Fixtures.QUIET, budget).run();
    }

    /** The least capacity of M/M/1 at load 0.8 whose loss is at most the target. */
    private static long closedForm(double target) {
        return IntStream.iterate(1, capacity -> capacity + 1)
                .filter(capacity -> 0.2 * Math.pow(0.8, capacity) / (1 - Math.pow(0.8, capacity + 1)) <= target)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> summary(SizeResult result) {
        return result.getAnswer() == null
                ? List.of("none", result.getLeast().getLiteral())
                : List.of(
                        Long.toString(result.getAnswer().getValue()),
                        result.getAnswer().getBasis().getLiteral(),
                        result.getLeast().getLiteral());
    }

    /** The statistical search errs with probability 0.05 at most by design; its margin here is over ten standard errors. */
    @ParameterizedTest
    @CsvSource({"solve, 1e-6, exact, exact", "bounds, 1e-9, bound, undecided", "run, 0.02, statistical, statistical"})
    void findsTheLeastValueAndSaysHowSureItIs(String command, double target, String basis, String least) {
        assertEquals(
                List.of(Long.toString(closedForm(target)), basis, least),
                summary(size("C", "1:500", "network.lossProbability <= " + target, Double.MAX_VALUE, command)));
    }

    @Test
    void saysSoWhenNoValueDoes() {
        assertEquals(List.of("none", "exact"), summary(size("C", "1:50", "q.throughput > 0.9", Double.MAX_VALUE)));
    }

    @Test
    void findsADipThatBothEndsOfTheRangeMiss() {
        assertEquals(
                List.of("19", "exact", "exact"),
                summary(size("21 - abs(C - 20)", "1:40", "q.fullProbability < 0.0025", Double.MAX_VALUE)));
    }

    @Test
    void stridesOnlyAlongADirectionThatItHasSeenAndSaysSo() {
        SizeResult result = size("C", "1:5000", "lossProbability <= 1e-40", 0);
        assertEquals(List.of(Long.toString(closedForm(1e-40)), "exact", "direction"), summary(result));
        assertTrue(result.getTrials().size() < 30 && result.getNotes().get(0).contains("were not tried"));
        // The strides pass over the dip, see the measure turn, and go back to every value.
        assertEquals(
                List.of("20", "exact", "exact"),
                summary(size("41 - abs(C - 20)", "1:60", "q.fullProbability < 2.2e-5", 0)));
    }

    @Test
    void anInvalidValueIsPassedOverButAnInvalidModelIsRefused() {
        assertEquals(
                List.of("6", "exact", "exact"),
                summary(size("C - 3", "1:9", "q.fullProbability < 0.2", Double.MAX_VALUE)));
        Fixtures.assertRefused(() -> size("C / 100", "1:9", "q.fullProbability < 0.2", 0), "whole number");
        Fixtures.assertRefused(
                () -> size("C", "1:9", "q.fulProbability < 0.2", 0), "Did you mean 'q.fullProbability'?");
    }

    @Test
    void theLossBoundHoldsOnRandomNetworks() {
        SplittableRandom random = new SplittableRandom(5);
        int informative = 0;
        for (int trial = 0; trial < 200; trial++) {
            NetworkStudy study = Fixtures.study(String.format(
                    Locale.ROOT,
                    "sources: {in: {rate: %f, to: %s}}\nqueues: {a: {capacity: %d, rate: 1, to: b, probability: 0.7, if-full: %s}, b: {capacity: %d, servers: 2, rate: 0.6, to: a, probability: %f}}",
                    Math.exp(random.nextDouble(-4, 1)),
                    random.nextBoolean() ? "a" : "[a, b]",
                    1 + random.nextInt(8),
                    random.nextBoolean() ? "lose" : "block",
                    1 + random.nextInt(8),
                    random.nextDouble(0.5)));
            double bound = new ModelBounds(study).atMost(new Measure.OfNetwork(NetworkMeasure.LOSS_PROBABILITY));
            assertTrue(new ExactChain(study.model().network()).value(NetworkMeasure.LOSS_PROBABILITY)
                    <= bound * (1 + 1e-12));
            informative += bound < 0.1 ? 1 : 0;
        }
        assertTrue(informative > 20, informative + " informative");
    }
}
