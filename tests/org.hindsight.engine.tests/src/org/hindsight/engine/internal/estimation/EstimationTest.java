package org.hindsight.engine.internal.estimation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Ending;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EstimationTest {
    private static final Measure LOSS = new Measure.OfNetwork(NetworkMeasure.LOSS_PROBABILITY);

    /** At most 28 measures of 200 models, each at confidence 1 - 1e-7: a false alarm below 0.001. */
    @ParameterizedTest
    @CsvSource({"TRAJECTORIES, 400", "SAMPLES, 10000"})
    void everyMeasureOfRandomNetworksAgreesWithTheExactValue(Estimator estimator, long samples) {
        for (int seed = 0; seed < 200; seed++) {
            QueueingNetwork network = RandomNetworks.of(seed);
            Estimates estimates = Runs.estimate(network, seed, estimator, StopRule.atSamples(samples), 1 - 1e-7);
            for (Map.Entry<Measure, Double> exact :
                    new ExactChain(network).values().entrySet()) {
                Interval value = estimates.value(exact.getKey());
                boolean neverSeen = exact.getKey() instanceof Measure.OfQueue of
                        && estimates
                                        .value(new Measure.OfQueue(of.queue(), QueueMeasure.THROUGHPUT))
                                        .estimate()
                                == 0;
                assertTrue(
                        value.isDefined()
                                ? Runs.covers(value, exact.getValue())
                                : neverSeen || exact.getValue().isNaN(),
                        "model " + seed + ": " + exact + " but " + value);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void threadsNeverChangeADigit(Estimator estimator) {
        QueueingNetwork network = Networks.helpDesk();
        Estimation estimation = Runs.estimation(Runs.simulate(network, 3), estimator, Runs.meanLengths(network));
        StopRule stop = StopRule.atPrecision(0.008);
        Estimates alone = Runs.run(estimation, stop, 0.95, 1).estimates();
        for (int threads : new int[] {2, 7}) {
            Estimates shared = Runs.run(estimation, stop, 0.95, threads).estimates();
            assertEquals(alone.samples(), shared.samples());
            new ExactChain(network)
                    .values()
                    .keySet()
                    .forEach(measure -> assertEquals(alone.value(measure), shared.value(measure)));
            assertArrayEquals(alone.distribution(0), shared.distribution(0));
        }
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void theDistributionHasTheEstimatedMeanAndEnds(Estimator estimator) {
        Estimates estimates = Runs.estimate(Networks.helpDesk(), 1, estimator, StopRule.atSamples(3000), 0.95);
        double[] distribution = estimates.distribution(0);
        double mean = IntStream.range(0, 9)
                .mapToDouble(length -> length * distribution[length])
                .sum();
        assertEquals(9, distribution.length);
        assertEquals(
                estimates
                        .value(new Measure.OfQueue(0, QueueMeasure.MEAN_LENGTH))
                        .estimate(),
                mean,
                1e-12);
        assertEquals(
                estimates
                        .value(new Measure.OfQueue(0, QueueMeasure.FULL_PROBABILITY))
                        .estimate(),
                distribution[8],
                1e-12);
    }

    @Test
    void aLossNeverSeenEndsAtTheLimitWithAPositiveUpperLimit() {
        Estimation estimation = Runs.estimation(
                Runs.simulate(Networks.singleQueue(0.1, 1, 40), 1), Estimator.TRAJECTORIES, List.of(LOSS));
        Experiment.Outcome outcome = Runs.run(estimation, new StopRule(500, 0.1), 0.95, 2);
        assertEquals(Ending.LIMIT, outcome.ending());
        assertEquals(0, outcome.estimates().value(LOSS).estimate());
        assertTrue(outcome.estimates().value(LOSS).high() > 0);
        assertEquals(1_000_000, StopRule.atPrecision(0.1).mostSamples(2, 10_000));
    }

    @Test
    void aQueueThatNobodyVisitsIsExactlyEmptyAndDoesNotHoldUpTheRun() {
        QueueingNetwork network = new QueueingNetwork(
                List.of(
                        Station.withServers("used", 3, 1, 1, List.of()),
                        Station.withServers("idle", 3, 1, 1, List.of())),
                List.of(new Arrivals("in", 1, List.of(Routing.to(0)))));
        Measure response = new Measure.OfQueue(1, QueueMeasure.RESPONSE_TIME);
        Measure length = new Measure.OfQueue(1, QueueMeasure.MEAN_LENGTH);
        Estimation estimation =
                Runs.estimation(Runs.simulate(network, 1), Estimator.TRAJECTORIES, List.of(response, length));
        Experiment.Outcome outcome = Runs.run(estimation, StopRule.atPrecision(0.01), 0.95, 2);
        assertEquals(Ending.COMPLETE, outcome.ending());
        assertEquals(Interval.exactly(0), outcome.estimates().value(length));
        assertFalse(outcome.estimates().value(response).isDefined());
    }

    @Test
    void aCancelledRunEqualsAShorterOne() {
        QueueingNetwork network = Networks.helpDesk();
        Estimation estimation = Runs.estimation(Runs.simulate(network, 9), Estimator.TRAJECTORIES, List.of());
        AtomicBoolean cancelled = new AtomicBoolean();
        Experiment.Outcome partial = estimation.run(
                StopRule.atSamples(Long.MAX_VALUE),
                0.95,
                new ThreadRunner(2),
                cancelled::get,
                soFar -> cancelled.set(soFar.samples() > 500));
        Estimates whole = Runs.run(
                        estimation, StopRule.atSamples(partial.estimates().samples()), 0.95, 1)
                .estimates();
        assertEquals(Ending.CANCELLED, partial.ending());
        assertEquals(whole.value(LOSS), partial.estimates().value(LOSS));
    }
}
