package org.hindsight.engine.internal.estimation;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often 95% intervals hold the truth, over independent runs. Each measure's count is held to binomial limits that
 * true 95% intervals break, for any measure of one test, with probability below 0.001.
 */
class CoverageTest {
    private static final int RUNS = 600;
    private static final double FALSE_ALARM = 1e-3;

    private static Map<Measure, Integer> hits(QueueingNetwork network, LongFunction<Estimates> run) {
        Map<Measure, Double> truth = new ExactChain(network).values();
        // What the structure rules out is given exactly, and so is always covered.
        truth.values().removeIf(value -> value == 0);
        Map<Measure, Integer> hits = new LinkedHashMap<>();
        for (long seed = 0; seed < RUNS; seed++) {
            Estimates estimates = run.apply(seed);
            truth.forEach((measure, value) ->
                    hits.merge(measure, Runs.covers(estimates.value(measure), value) ? 1 : 0, Integer::sum));
        }
        return hits;
    }

    private static int limit(double share) {
        return BinomialDistribution.of(RUNS, 0.95).inverseCumulativeProbability(share);
    }

    private static boolean isAbout95(Map<Measure, Integer> hits) {
        double tail = FALSE_ALARM / 2 / hits.size();
        return hits.values().stream().allMatch(count -> count >= limit(tail) && count <= limit(1 - tail));
    }

    @ParameterizedTest
    @CsvSource({"TRAJECTORIES, 40, 0", "SAMPLES, 4000, 0", "TRAJECTORIES, 0, 0.04", "SAMPLES, 0, 0.06"})
    void intervalsCoverAbout95Percent(Estimator estimator, long samples, double precision) {
        QueueingNetwork network = Networks.helpDesk();
        Map<Measure, Integer> hits =
                hits(network, seed -> Runs.estimate(network, seed, estimator, new StopRule(samples, precision), 0.95));
        assertTrue(isAbout95(hits), hits::toString);
    }

    @Test
    void theTestCatchesIntervalsThatAreTooNarrowOrTooWide() {
        QueueingNetwork network = Networks.helpDesk();
        for (double confidence : new double[] {0.88, 0.995}) {
            assertFalse(isAbout95(hits(
                    network,
                    seed -> Runs.estimate(network, seed, Estimator.SAMPLES, StopRule.atSamples(500), confidence))));
        }
    }

    /** From a loss that is mostly never seen to one seen some tens of times. */
    @ParameterizedTest
    @CsvSource({
        "TRAJECTORIES, 20, 12",
        "TRAJECTORIES, 20, 10",
        "TRAJECTORIES, 20, 8",
        "SAMPLES, 1000, 9",
        "SAMPLES, 1000, 5"
    })
    void rareEventsAreCoveredToo(Estimator estimator, long samples, int capacity) {
        QueueingNetwork network = Networks.singleQueue(0.45, 1, capacity);
        Map<Measure, Integer> hits =
                hits(network, seed -> Runs.estimate(network, seed, estimator, StopRule.atSamples(samples), 0.95));
        assertTrue(hits.values().stream().allMatch(count -> count >= limit(FALSE_ALARM / hits.size())), hits::toString);
    }
}
