package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.testing.Scores;
import org.hindsight.testing.customers.MixedModels;
import org.hindsight.testing.customers.SolvedModel;
import org.junit.jupiter.api.Test;

/**
 * Counts how often 95% intervals hold the chain's values, by kind of measure, on even and on lopsided models. Each run
 * scores the share of its intervals that held, which varies no more than one coin does. So binomial limits apply: a
 * method that covers 95% fails those of the kinds, and those of the single models, each with a probability of about 0.001.
 */
class SimulatorCalibrationTest {
    private static final int EVEN_SEEDS = Trials.ARE_WHOLE ? 5 : 2;
    private static final int LOPSIDED_MODELS = Trials.ARE_WHOLE ? 25 : 5;
    private static final int LOPSIDED_SEEDS = Trials.ARE_WHOLE ? 5 : 3;
    private static final double CONFIDENCE = 0.95;
    private static final double FALSE_ALARM = 1e-3;

    private final Scores byKind = new Scores();
    private final Scores byModel = new Scores();

    /** The same intervals at a third of their width, which a test of coverage must catch. */
    private final Scores narrowed = new Scores();

    @Test
    void intervalsCoverOnEvenModels() {
        judge("even", Trials.evenNumbers().toArray(), EVEN_SEEDS, Trials::evenModel, 0);
    }

    @Test
    void intervalsCoverOnLopsidedModels() {
        judge(
                "lopsided",
                IntStream.range(0, LOPSIDED_MODELS).toArray(),
                LOPSIDED_SEEDS,
                MixedModels::lopsided,
                Trials.ARE_WHOLE ? 1 : 0);
    }

    /** @param unmetModels how many may be left to a warm-up alone, as a run leaves those whose pairs do not meet */
    private void judge(String title, int[] numbers, int seeds, IntFunction<SolvedModel> model, int unmetModels) {
        LongAdder unmet = new LongAdder();
        IntStream.of(numbers).parallel().forEach(number -> {
            SolvedModel solved = model.apply(number);
            for (int turn = 0; turn < seeds; turn++) {
                long seed = 1000 + 2L * (number * seeds + turn);
                Optional<Plan<?>> lagged = LaggedPairs.pilot(new Request(solved.network(), seed), Monitor.NONE)
                        .plan();
                lagged.ifPresentOrElse(plan -> score("lagged", number, solved, plan, 0), unmet::increment);
                score("warm-up", number, solved, Trials.warmUp(solved.network(), seed + 1), 0);
                if (turn == 0 && lagged.isPresent()) {
                    // Other streams, so that the scores are independent.
                    Plan<?> plan = LaggedPairs.pilot(new Request(solved.network(), -seed), Monitor.NONE)
                            .plan()
                            .orElse(lagged.get());
                    score("controls", number, solved, RunControls.around(plan, Monitor.NONE), StopRule.LEAST_SAMPLES);
                }
            }
        });
        if (Trials.ARE_WHOLE) {
            System.out.printf(
                    "Coverage on %d %s models, %d seeds each. Pilots whose pairs did not meet: %s%n%s%n%n",
                    numbers.length, title, seeds, unmet, byKind);
        }
        assertTrue(unmet.sum() <= unmetModels * seeds, () -> unmet + " pilots' pairs did not meet");
        assertEquals(List.of(), byKind.clearlyBelow(CONFIDENCE, FALSE_ALARM));
        assertEquals(List.of(), byModel.clearlyBelow(CONFIDENCE, FALSE_ALARM));
        List<String> caught = narrowed.clearlyBelow(CONFIDENCE, FALSE_ALARM);
        for (String kind : List.of("meanLength", "share", "percentile")) {
            assertTrue(caught.stream().anyMatch(line -> line.startsWith(kind + " ")), narrowed::toString);
        }
    }

    private void score(String method, int number, SolvedModel solved, Plan<?> plan, int samples) {
        Estimates estimates = Trials.run(plan, samples * plan.job().eventsPerSample(), CONFIDENCE);
        sharesThatHold(solved, estimates::value).forEach((kind, share) -> {
            byKind.add(method + " " + kind, share);
            byModel.add("model " + number + " " + kind, share);
        });
        sharesThatHold(solved, measure -> third(estimates.value(measure))).forEach(narrowed::add);
    }

    /** Values of 0 or 1 are left out: they are certain, and would flatter the score. */
    private static Map<String, Double> sharesThatHold(SolvedModel solved, Function<Measure, Interval> intervals) {
        Map<Measure, Double> truths = solved.values();
        return truths.keySet().stream()
                .filter(measure -> truths.get(measure) > 0 && Math.abs(truths.get(measure) - 1) > 1e-9)
                .filter(measure -> intervals.apply(measure).isDefined())
                .collect(Collectors.groupingBy(
                        solved::kindOf,
                        Collectors.averagingInt(
                                measure -> Trials.covers(intervals.apply(measure), truths.get(measure)) ? 1 : 0)));
    }

    private static Interval third(Interval interval) {
        double middle = interval.estimate();
        return new Interval(middle, middle - (middle - interval.low()) / 3, middle + (interval.high() - middle) / 3);
    }
}
