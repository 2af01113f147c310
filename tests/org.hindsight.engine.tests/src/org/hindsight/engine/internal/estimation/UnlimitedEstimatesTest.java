package org.hindsight.engine.internal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.hindsight.engine.internal.LengthModels;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.lanes.LaneNetworks;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every measure of models with patience and with unlimited queues, against their exact values. */
class UnlimitedEstimatesTest {
    private static final double FALSE_ALARM = 1e-3;

    /** What cutting an unlimited queue short can do to an exact value, as a share of 1 or of the value. */
    private static final double CUT = 2e-5;

    private static Estimates estimate(
            Simulation simulation, Estimator estimator, long samples, double confidence, int threads) {
        List<Measure> targets = List.of(new Measure.OfNetwork(NetworkMeasure.LOSS_RATE));
        return Runs.run(
                        Runs.estimation(simulation, estimator, targets),
                        StopRule.atSamples(samples),
                        confidence,
                        threads)
                .estimates();
    }

    private static boolean holds(LengthModel model, Interval interval, double truth) {
        double slack = (model.hasUnlimitedQueue() ? CUT : 1e-12) * Math.max(1, truth);
        return interval.low() - slack <= truth && truth <= interval.high() + slack;
    }

    /** Each interval misses with a chance of 1e-7, and the build's slice has under 10,000 of them in all. */
    @ParameterizedTest
    @CsvSource({
        "false, MONOTONE, TRAJECTORIES, 300",
        "false, SKIPPING, TRAJECTORIES, 150",
        "false, MONOTONE, SAMPLES, 8000",
        "false, MONOTONE, ANTITHETIC, 2000",
        "false, MONOTONE, REWARD, 4000",
        "true, MONOTONE, TRAJECTORIES, 300",
        "true, MONOTONE, SAMPLES, 8000",
        "true, MONOTONE, REWARD, 4000"
    })
    void everyMeasureHoldsItsExactValue(boolean unlimited, Method method, Estimator estimator, long samples) {
        boolean isMain = estimator == Estimator.TRAJECTORIES && method == Method.MONOTONE;
        for (int seed = 0; seed < (LengthModels.WHOLE ? 100 : isMain ? 20 : 6); seed++) {
            LengthModel model =
                    unlimited ? LengthModels.unlimited(seed) : LengthModels.impatient(RandomNetworks.of(seed), seed);
            Estimates estimates = estimate(LengthModels.simulate(model, method, seed), estimator, samples, 1 - 1e-7, 1);
            assertTrue(estimates
                    .value(new Measure.OfNetwork(NetworkMeasure.LOSS_RATE))
                    .isDefined());
            String label = "model " + seed + ", ";
            LengthModels.solve(model).values().forEach((measure, truth) -> {
                Interval value = estimates.value(measure);
                assertTrue(
                        value.isDefined()
                                ? holds(model, value, truth)
                                : truth.isNaN() || estimator == Estimator.REWARD || isSeldomVisited(estimates, measure),
                        () -> label + measure + ": " + value + " for " + truth);
            });
        }
    }

    @Test
    void aQueueThatNobodyReachesHasNoResponseTimeUnderSkipping() {
        LengthModel model = LengthModels.impatient(RandomNetworks.of(39), 39);
        Measure response = new Measure.OfQueue(2, QueueMeasure.RESPONSE_TIME);
        Estimates estimates =
                estimate(LengthModels.simulate(model, Method.SKIPPING, 39), Estimator.TRAJECTORIES, 150, 0.95, 1);

        assertTrue(LengthModels.solve(model).values().get(response).isNaN());
        assertFalse(estimates.value(response).isDefined());
    }

    private static boolean isSeldomVisited(Estimates estimates, Measure measure) {
        return measure.formula().form() != Formula.Form.MEAN
                && estimates
                                .value(new Measure.OfQueue(measure.place(), QueueMeasure.ARRIVAL_RATE))
                                .estimate()
                        == 0;
    }

    private static List<LengthModel> forCoverage() {
        Station loses = Station.withServers("loses", 3, 1, 1.2, List.of());
        return List.of(
                LengthModels.fed(9.5, List.of(0.5), LengthModels.unlimitedQueue(10, 1)),
                LengthModels.fed(0.8, List.of(0.0, 0.3), LengthModels.unlimitedQueue(1, 1, Routing.to(1)), loses),
                // A run sees about one wait, and so has seldom seen what anyone could give up.
                LengthModels.fed(1, List.of(2.0), LengthModels.unlimitedQueue(7, 1)),
                LengthModels.fed(
                        30,
                        List.of(1.0, 0.0),
                        Station.withServers(
                                "swamped", 40, 1, 1, List.of(Routing.to(1).blocking())),
                        loses),
                LengthModels.fed(0.95, List.of(0.0), LengthModels.unlimitedQueue(1, 1)));
    }

    /** True 95% intervals fall below the binomial limit, for any measure of a model, with a chance of 0.001. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void intervalsCoverTheTruth(int position) {
        LengthModel model = forCoverage().get(position);
        int runs = LengthModels.WHOLE ? 1000 : position < 4 ? 60 : 20;
        Map<Measure, Double> truth = LengthModels.solve(model).values();
        Map<Measure, Integer> hits = new LinkedHashMap<>();
        // The cut leaves traces of losses where there are none.
        truth.replaceAll((measure, value) -> isRuledOut(model, measure) ? 0 : value);
        for (int seed = 0; seed < runs; seed++) {
            Estimates estimates =
                    estimate(LengthModels.simulate(model, Method.MONOTONE, seed), Estimator.TRAJECTORIES, 40, 0.95, 1);
            truth.forEach((measure, value) -> {
                Interval interval = estimates.value(measure);
                boolean isHit = Runs.covers(interval, value)
                        || interval.low() == interval.high() && holds(model, interval, value) && value > CUT;
                hits.merge(measure, isHit ? 1 : 0, Integer::sum);
            });
        }
        int least = BinomialDistribution.of(runs, 0.95).inverseCumulativeProbability(FALSE_ALARM / hits.size());
        assertTrue(hits.values().stream().allMatch(count -> count >= least), hits::toString);
    }

    private static boolean isRuledOut(LengthModel model, Measure measure) {
        Quantity first = measure.formula().first();
        return (first == Quantity.FULL || first == Quantity.REFUSED) && model.isUnlimited(measure.place())
                || first == Quantity.LOST
                        && !model.hasPatience()
                        && IntStream.range(0, model.queues()).allMatch(model::isUnlimited);
    }

    @Test
    void anUnlimitedQueueIsNeverFullAndAWaitThatWasNeverSeenIsNotRuledOut() {
        LengthModel model = LengthModels.fed(1, List.of(2.0), LengthModels.unlimitedQueue(60, 1));
        Estimates estimates =
                estimate(LengthModels.simulate(model, Method.MONOTONE, 1), Estimator.TRAJECTORIES, 100, 0.95, 1);
        for (QueueMeasure kind :
                List.of(QueueMeasure.FULL_PROBABILITY, QueueMeasure.LOSS_RATE, QueueMeasure.LOSS_PROBABILITY)) {
            assertEquals(Interval.exactly(0), estimates.value(new Measure.OfQueue(0, kind)));
        }
        for (Measure rare : List.of(
                new Measure.OfQueue(0, QueueMeasure.ABANDON_PROBABILITY),
                new Measure.OfNetwork(NetworkMeasure.LOSS_RATE))) {
            assertEquals(0, estimates.value(rare).estimate());
            assertTrue(estimates.value(rare).high() > 0);
            assertEquals(Rarity.Kind.WAIT, estimates.rarity(rare).orElseThrow().kind());
        }
        double[] distribution = estimates.distribution(0);
        assertTrue(distribution.length < 20 && distribution[distribution.length - 1] > 0);
    }

    @Test
    void aTrajectoryThatReachesAWorkingCapacityIsAnError() {
        LengthModel model = LengthModels.fed(0.5, List.of(0.0), LengthModels.unlimitedQueue(1, 1));
        Simulation cramped =
                new Simulation(new EventTable(model, new int[] {13}), Method.MONOTONE, 1, 1 << 30, Monitor.NONE);
        estimate(cramped, Estimator.SAMPLES, 200, 0.95, 1);
        assertThrows(LimitException.class, () -> estimate(cramped, Estimator.TRAJECTORIES, 200, 0.95, 1));
    }

    @Test
    void threadsAndLanesNeverChangeADigit() {
        LengthModel model = LengthModels.fed(
                1,
                List.of(0.4, 0.0),
                LengthModels.unlimitedQueue(2, 0.6, Routing.to(1)),
                LengthModels.unlimitedQueue(1, 2));
        Set<List<Interval>> results = new HashSet<>();
        for (String lanes : List.of("never", "always")) {
            for (int threads = 1; threads <= 2; threads++) {
                int own = threads;
                Estimates estimates = LaneNetworks.under(
                        lanes,
                        () -> estimate(
                                LengthModels.simulate(model, Method.MONOTONE, 2),
                                Estimator.TRAJECTORIES,
                                700,
                                0.95,
                                own));
                results.add(QueueMeasure.ALL.stream()
                        .flatMap(
                                kind -> Stream.of(0, 1).map(queue -> estimates.value(new Measure.OfQueue(queue, kind))))
                        .toList());
            }
        }
        assertEquals(1, results.size());
    }

    /** A lone queue that starts from its steady state meets the empty one when it is empty itself. The false-alarm rate is 0.001. */
    @Test
    void theCouplingTimeIsThatFromTheDominatingState() {
        LengthModel model = LengthModels.fed(0.6, List.of(0.0), LengthModels.unlimitedQueue(1, 1));
        CouplingTimes times = new CouplingTimes(
                LengthModels.simulate(model, Method.MONOTONE, 1),
                StopRule.atSamples(100_000),
                0.999,
                new ThreadRunner(2),
                Monitor.NONE);
        assertTrue(Runs.covers(times.mean(), 0.6 / 0.4 * 1.6 / 0.4), times.mean()::toString);
    }
}
