package org.hindsight.study;

import static org.hindsight.study.SingleQueue.LENGTH;
import static org.hindsight.study.SingleQueue.LOSS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.study.StudyOptions.Question;
import org.hindsight.study.internal.NetworkStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each question of the public API against a closed form. Each interval may miss with probability 1e-6. */
class AnswersTest {
    private static final Model MODEL = SingleQueue.model();
    private static final StudyOptions SURE =
            StudyOptions.defaults().withConfidence(1 - 1e-6).withThreads(2);

    private static void assertCovers(double truth, Estimate estimate) {
        assertTrue(estimate.low() <= truth && truth <= estimate.high(), truth + " is not in " + estimate);
    }

    @Test
    void solveIsExact() {
        SteadyState exact = new Study(MODEL, SURE.withSetting("C", 9).withSetting("C", 7)).solve();
        assertEquals(SteadyState.Guarantee.EXACT, exact.guarantee());
        assertEquals(SingleQueue.loss(0.8, 7), exact.estimates().get(LOSS).value(), 1e-12);
        assertEquals(
                SingleQueue.meanLength(0.8, 7),
                exact.estimates().ofQueue("q", "meanLength").high(),
                1e-12);
        assertEquals(
                SingleQueue.probability(0.8, 7, 6) + SingleQueue.loss(0.8, 7),
                exact.estimates().get(Measure.ofUser("crowded")).value(),
                1e-12);
        exact.distribution("q")[2] = 0;
        assertEquals(SingleQueue.probability(0.8, 7, 2), exact.distribution("q")[2], 1e-12);
        assertEquals(Optional.empty(), exact.estimates().find(LOSS.forClass("gold")));
    }

    @Test
    void aRunReachesThePrecisionOfItsMeasure() {
        SteadyState run = new Study(MODEL, SURE.withPrecision(0.005).withMeasures(LOSS)).run();
        Estimate loss = run.estimates().get(LOSS);
        assertEquals(Answer.Status.COMPLETE, run.status());
        assertEquals(SteadyState.Guarantee.EXACT_START, run.guarantee());
        assertCovers(SingleQueue.loss(0.8, 5), loss);
        assertTrue(loss.high() - loss.low() <= 2 * 0.005 * loss.value(), loss::toString);
    }

    @Test
    void everyMeasureOfAnAnswerCanBeAskedFor() {
        ModelBuilder model = Model.builder("Namesakes").measure("network.throughput", "network > 1");
        model.source("in").rate(0.5).route("network");
        model.queue("network").capacity(2).rate(1);
        Estimates all = new Study(model.build()).solve().estimates();
        model.parameter("unused", 1);
        for (Measure measure : all.measures()) {
            Estimates kept = new Study(
                            model.build(), SURE.withQuestions(Question.SOLVE).withMeasures(measure))
                    .sweep(Variation.of("unused", 1))
                    .points()
                    .get(0)
                    .estimates();
            assertEquals(all.get(measure), kept.get(measure));
        }
    }

    @Test
    void theSeedDecidesTheNumbersAndTheThreadsDoNot() {
        StudyOptions options = SURE.withSamples(500);
        Function<StudyOptions, Estimate> length =
                given -> new Study(MODEL, given).run().estimates().get(LENGTH);
        Estimate first = length.apply(options);
        assertNotEquals(first, length.apply(options.withSeed(2)));
        assertEquals(first, length.apply(options.withThreads(1)));
    }

    @Test
    void everyMethodAndEstimatorIsOfferedAndRight() {
        assertEquals(
                NetworkStudy.methods(),
                Stream.of(StudyOptions.Method.values())
                        .map(StudyOptions.Method::key)
                        .toList());
        assertEquals(
                NetworkStudy.estimators(),
                Stream.of(StudyOptions.Estimator.values())
                        .map(StudyOptions.Estimator::key)
                        .toList());
        StudyOptions options = SURE.withSamples(2000).withMethod(StudyOptions.Method.ENVELOPE);
        for (StudyOptions.Estimator estimator : StudyOptions.Estimator.values()) {
            SteadyState run = new Study(MODEL, options.withEstimator(estimator).withMeasures(LENGTH, LOSS)).run();
            assertEquals("envelope", run.method());
            assertCovers(SingleQueue.loss(0.8, 5), run.estimates().get(LOSS));
            assertCovers(SingleQueue.meanLength(0.8, 5), run.estimates().get(LENGTH));
        }
    }

    @Test
    void aSweepAnswersEachQuestionAtEachPoint() {
        SweepTable table = new Study(
                        MODEL, SURE.withSamples(300).withQuestions(Question.SOLVE, Question.RUN, Question.BOUNDS))
                .sweep(Variation.range("load", 0.1, 0.3, 0.1), Variation.of("C", 2, 4));
        assertEquals(18, table.points().size());
        assertEquals(0.3, table.points().get(17).value("load"));
        for (SweepTable.Point point : table.points()) {
            double truth = SingleQueue.loss(point.value("load"), (int) point.value("C"));
            assertEquals(point.question() == Question.BOUNDS, point.guarantee().isEmpty());
            assertEquals(point.question() == Question.BOUNDS, !point.bounds().isEmpty());
            if (point.question() == Question.SOLVE) {
                assertEquals(truth, point.estimates().get(LOSS).value(), 1e-12);
            } else if (point.question() == Question.RUN) {
                assertCovers(truth, point.estimates().get(LOSS));
            }
        }
    }

    @Test
    void aRefusedPointHasAMessageAndTheOthersGoOn() {
        SweepTable table = new Study(MODEL, SURE.withQuestions(Question.SOLVE)).sweep(Variation.of("C", -1, 3));
        assertEquals(Answer.Status.FAILED, table.status());
        assertTrue(table.points().get(0).message().orElseThrow().contains("capacity"));
        assertEquals(
                SingleQueue.loss(0.8, 3),
                table.points().get(1).estimates().get(LOSS).value(),
                1e-12);
    }

    @Test
    void aSizingFindsTheLeastValue() {
        int least = IntStream.range(1, 100)
                .filter(capacity -> SingleQueue.loss(0.8, capacity) <= 1e-3)
                .findFirst()
                .orElseThrow();
        LeastValue sized = new Study(MODEL, SURE.withEveryValue(true))
                .size(Variation.range("C", 1, 100), Target.atMost(LOSS, 1e-3));
        LeastValue.Trial found = sized.found().orElseThrow();
        assertEquals(least, found.value());
        assertEquals(LeastValue.Basis.EXACT, found.basis());
        assertEquals(LeastValue.Minimality.EXACT, sized.minimality());
        assertEquals(
                SingleQueue.loss(0.8, least), found.estimate(LOSS).orElseThrow().value(), 1e-12);
        assertEquals(LeastValue.Verdict.FAILS, sized.trials().get(least - 2).verdict());
        assertEquals(
                Optional.empty(),
                new Study(MODEL)
                        .size(Variation.range("C", 1, 3), Target.atLeast(LENGTH, 3))
                        .found());
    }

    @Test
    void theBoundsEncloseTheMeasuredCouplingTime() {
        Study study = new Study(MODEL, SURE.withSamples(5000));
        Bounds bounds = study.bounds();
        Measure time = Measure.ofNetwork("couplingTime");
        Estimate measured = study.coupling().mean();
        assertTrue(bounds.atLeast(time).orElseThrow() <= measured.high());
        assertTrue(bounds.atMost(time).orElseThrow() >= measured.low());
        double full = bounds.atMost(Measure.ofQueue("q", "fullProbability")).orElseThrow();
        assertTrue(full >= SingleQueue.loss(0.8, 5) - 1e-12 && full < 1);
        assertEquals(OptionalDouble.empty(), bounds.atMost(LENGTH));
    }

    @Test
    void checkDescribesTheModel() {
        ModelCheck check = new Study(MODEL).check();
        assertEquals(Optional.of(BigDecimal.valueOf(6)), check.states());
        assertEquals(Map.of("q", 0.8), check.loads());
        assertTrue(check.isMonotone());
    }

    @Test
    void samplesAreThoseOfTheSamplesEstimator() {
        List<Integer> lengths = new ArrayList<>();
        Study study = new Study(MODEL, SURE.withSamples(4000).withEstimator(StudyOptions.Estimator.SAMPLES));
        assertEquals(4000, study.sample(4000, state -> lengths.add(state[0])));
        Estimate estimate = study.run().estimates().get(LENGTH);
        assertEquals(
                estimate.value(),
                lengths.stream().mapToInt(Integer::intValue).average().orElseThrow(),
                1e-12);
        assertCovers(SingleQueue.meanLength(0.8, 5), estimate);
    }

    @Test
    void aChainHasItsStationaryLaw(@TempDir Path folder) throws IOException {
        MarkovChain chain = MarkovChain.read(Files.writeString(
                folder.resolve("two.mtx"),
                "%%MatrixMarket matrix coordinate real general\n2 2 4\n1 1 0.9\n1 2 0.1\n2 1 0.3\n2 2 0.7\n"));
        assertCovers(
                0.75,
                chain.estimate(SURE.withSamples(20_000), Study.Listener.NONE).probability(1));
        Set<Integer> seen = new HashSet<>();
        assertEquals(200, chain.sample(200, SURE, Study.Listener.NONE, seen::add));
        assertEquals(Set.of(1, 2), seen);
    }
}
