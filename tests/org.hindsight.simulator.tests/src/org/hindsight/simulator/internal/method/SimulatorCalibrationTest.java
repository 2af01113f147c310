package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.testing.Scores;
import org.hindsight.testing.customers.Feature;
import org.hindsight.testing.customers.MixedModels;
import org.hindsight.testing.customers.SolvedModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Counts how often 95% intervals hold the chain's values, by kind of measure, on even and on lopsided models. Each run
 * scores the share of its intervals that held, which varies no more than one coin does. So binomial limits apply: a
 * method that covers 95% fails those of the kinds, and those of the single models, each with a probability of about 0.001.
 */
class SimulatorCalibrationTest {
    private static final int SEEDS = Trials.ARE_WHOLE ? 20 : 4;
    private static final double EVENTS = 3e4;
    private static final double CONFIDENCE = 0.95;
    private static final double FALSE_ALARM = 1e-3;

    private final Scores byKind = new Scores();
    private final Scores byModel = new Scores();

    /** The same intervals at a third of their width, which a test of coverage must catch. */
    private final Scores narrowed = new Scores();

    @ParameterizedTest
    @ValueSource(strings = {"lagged", "warm-up"})
    void intervalsCoverOnEvenModels(String method) {
        int models = Feature.values().length * (Trials.ARE_WHOLE ? 2 : 1);
        IntStream.range(0, models).forEach(number -> score(method, number, MixedModels.even(1000 + number)));
        judge(method + ", even models");
        assertEquals(
                byKind.size(), narrowed.clearlyBelow(CONFIDENCE, FALSE_ALARM).size(), narrowed::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lagged", "warm-up"})
    void intervalsCoverOnLopsidedModels(String method) {
        IntStream.range(0, Trials.ARE_WHOLE ? 50 : 15)
                .forEach(number -> score(method, number, MixedModels.lopsided(number)));
        judge(method + ", lopsided models");
        assertNotEquals(List.of(), narrowed.clearlyBelow(CONFIDENCE, FALSE_ALARM));
    }

    private void judge(String title) {
        if (Trials.ARE_WHOLE) {
            System.out.println("Coverage, " + title + "\n" + byKind + "\n");
        }
        assertEquals(List.of(), byKind.clearlyBelow(CONFIDENCE, FALSE_ALARM));
        assertEquals(List.of(), byModel.clearlyBelow(CONFIDENCE, FALSE_ALARM));
    }

    private void score(String method, int number, SolvedModel solved) {
        for (long seed = (long) number * SEEDS; seed < (number + 1L) * SEEDS; seed++) {
            Plan<?> plan = method.equals("lagged")
                    ? Trials.lagged(solved.network(), seed)
                    : Trials.warmUp(solved.network(), seed);
            Estimates estimates = Trials.run(plan, EVENTS, CONFIDENCE);
            sharesThatHold(solved, estimates::value).forEach((kind, share) -> {
                byKind.add(kind, share);
                byModel.add("model " + number + " " + kind, share);
            });
            sharesThatHold(solved, measure -> third(estimates.value(measure))).forEach(narrowed::add);
        }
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
