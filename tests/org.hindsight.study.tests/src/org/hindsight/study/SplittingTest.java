package org.hindsight.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user gets from splitting. Each comparison is at a confidence of 1 - 1e-5, so all raise a false alarm less than once in 1,000. */
class SplittingTest {
    private static final Measure LOSS = Measure.ofNetwork("lossProbability");

    private static final String TANDEM =
            """
            parameters: {K: 20}
            sources: {s: {rate: 1, to: a}}
            queues: {a: {capacity: K, rate: 3, to: b}, b: {capacity: K, rate: 3.2}}
            measures: {gap: a - b}
            """;

    private static final StudyOptions SURE =
            StudyOptions.defaults().withConfidence(1 - 1e-5).withSamples(2000);

    /** The simulator's observations are far longer. */
    private static final StudyOptions OF_CUSTOMERS = SURE.withSamples(100).withMeasures(LOSS);

    private static SteadyState run(String model, StudyOptions options) {
        return new Study(Model.parse(model), options).run();
    }

    private static void assertSplit(SteadyState result, Measure measure, double truth) {
        Estimate estimate = result.estimates().get(measure);
        assertTrue(estimate.low() <= truth && truth <= estimate.high(), () -> truth + " is not in " + estimate);
        assertTrue(
                estimate.low() > truth / 3 && estimate.high() < 3 * truth, () -> estimate + " says little of " + truth);
    }

    private static double solved(String model, Measure measure) {
        return new Study(Model.parse(model)).solve().estimates().get(measure).value();
    }

    @Test
    void aLossAtTwoPlacesIsTheSumOfItsPartsOnAnyThreads() {
        SteadyState result = run(TANDEM, SURE.withMeasures(LOSS).withThreads(1));
        assertSplit(result, LOSS, solved(TANDEM, LOSS));
        double parts = 0;
        for (String queue : List.of("a", "b")) {
            Measure part = Measure.ofQueue(queue, "lossRate");
            assertSplit(result, part, solved(TANDEM, part));
            parts += result.estimates().get(part).value();
        }
        assertEquals(1, parts / result.estimates().ofNetwork("lossRate").value(), 1e-12);
        assertEquals(SteadyState.Guarantee.EXACT_START, result.guarantee());
        assertEquals(
                result.estimates().get(LOSS),
                run(TANDEM, SURE.withMeasures(LOSS).withThreads(3)).estimates().get(LOSS));
    }

    @Test
    void autoSplitsOnlyWhatIsNamedAndRare() {
        StudyOptions named = SURE.withMeasures(LOSS);
        for (StudyOptions options :
                List.of(SURE, named.withSetting("K", 3), named.withEstimator(StudyOptions.Estimator.TRAJECTORIES))) {
            assertFalse(run(TANDEM, options).notes().toString().contains("plitting"));
        }
        String asked = run(TANDEM, named.withSetting("K", 3).withEstimator(StudyOptions.Estimator.SPLITTING))
                .notes()
                .toString();
        assertTrue(asked.contains("Estimated by splitting"), asked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "queues: {a: {capacity: 40, servers: 24, rate: 1/6, patience: exponential(1)}}",
                "queues: {a: {rate: 2.5, to: b}, b: {capacity: 16, rate: 4}}",
                "queues: {a: {capacity: 9, rates: [2, 4, 9], to: [b, c], choose: shortest}, b: {capacity: 5, rate: 2}, c: {capacity: 5, rate: 3}}"
            })
    void patienceUnlimitedQueuesAndRateTablesAreSplit(String queues) {
        String model = "sources: {s: {rate: 1, to: a}}\n" + queues;
        assertSplit(run(model, SURE.withMeasures(LOSS)), LOSS, solved(model, LOSS));
    }

    @Test
    void aQueueThatIsSeldomShortIsSplitDownward() {
        String model = "sources: {s: {rate: 2, to: a}}\nqueues: {a: {capacity: 40, rate: 1}}\nmeasures: {idle: a <= 2}";
        assertSplit(
                run(model, SURE.withMeasures(Measure.ofUser("idle"))),
                Measure.ofUser("idle"),
                7 / (Math.pow(2, 41) - 1));
    }

    @Test
    void aTooShortRunSaysThatItsIntervalCannotBeTrusted() {
        String notes = run(TANDEM, SURE.withMeasures(LOSS).withSamples(20).withSetting("K", 60))
                .notes()
                .toString();
        assertTrue(notes.contains("cannot be trusted"), notes);
    }

    @Test
    void whatCannotBeSplitIsRefusedOrSaidSo() {
        StudyOptions asked = SURE.withEstimator(StudyOptions.Estimator.SPLITTING);
        assertRefused("none is named", TANDEM, asked);
        assertRefused("it may be negative", TANDEM, asked.withMeasures(Measure.ofUser("gap")));
        String bursts = TANDEM + "events: [{kind: batch-arrival, rate: 1e-9, queues: [a], size: 15}]";
        assertRefused("rare by its rate", bursts, asked.withMeasures(LOSS));
        String notes = run(bursts, SURE.withMeasures(LOSS)).notes().toString();
        assertTrue(notes.contains("Splitting cannot take network.lossProbability, since it may rest on"), notes);
        assertRefused(
                "can be very long",
                TANDEM.replace("rate: 3.2", "time: 'lognormal(0.3, 0.3)'"),
                asked.withMeasures(LOSS));
        assertRefused("wait for room", TANDEM.replace("to: b", "to: b, if-full: wait"), asked.withMeasures(LOSS));
    }

    private static void assertRefused(String words, String model, StudyOptions options) {
        String message =
                assertThrows(StudyException.class, () -> run(model, options)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aSweepAndASizingReachWhatNoTrajectorySees() {
        Study study = new Study(
                Model.parse(TANDEM),
                SURE.withMeasures(LOSS).withSamples(0).withConfidence(0.999).withQuestions(StudyOptions.Question.RUN));
        double between = Math.sqrt(solved(TANDEM, LOSS) * solved(TANDEM.replace("K: 20", "K: 19"), LOSS));
        assertEquals(
                20,
                study.size(Variation.ofText("K=18:21"), Target.ofText("network.lossProbability <= " + between))
                        .found()
                        .orElseThrow()
                        .value());
        String notes = new Study(Model.parse(TANDEM), SURE.withMeasures(LOSS))
                .sweep(Variation.ofText("K=19,20"))
                .notes()
                .toString();
        assertTrue(notes.contains("Splitting estimated"), notes);
    }

    /** M/D/1/K, from the chain at its departures: a level is crossed upward as often as downward. */
    private static double lossWithFixedService(double load, int capacity) {
        double[] moreThan = new double[capacity + 1];
        for (int count = 0; count <= capacity; count++) {
            moreThan[count] = PoissonDistribution.of(load).survivalProbability(count);
        }
        double[] left = new double[3 * capacity];
        left[0] = 1;
        for (int level = 1; level < left.length; level++) {
            for (int from = 0; from < level; from++) {
                left[level] += left[from] * moreThan[Math.min(capacity, level - Math.max(1, from))] / Math.exp(-load);
            }
        }
        double tail = Arrays.stream(left, capacity, left.length).sum() * (1 - load);
        return (1 - load) * tail / (1 - load * tail);
    }

    @Test
    void theSimulatorSplitsFixedServicesWithoutBias() {
        SteadyState result =
                run("sources: {s: {rate: 0.5, to: a}}\nqueues: {a: {capacity: 14, time: fixed(1)}}", OF_CUSTOMERS);
        assertSplit(result, LOSS, lossWithFixedService(0.5, 14));
        assertEquals(SteadyState.Guarantee.UNBIASED, result.guarantee());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sources: {s: {interval: 'erlang(1, 2)', to: a}}\nqueues: {a: {capacity: 9, servers: 2, time: 'erlang(0.6, 3)'}}",
                "sources: {s: {rate: 1, to: [a, b], choose: round-robin}}\nqueues: {a: {capacity: 7, rate: 2}, b: {capacity: 7, rate: 2.2}}",
                "sources: {s: {rate: 1, to: a}}\nqueues: {a: {rate: 4, to: b}, b: {rate: 5}}\nregions: {r: {queues: [a, b], capacity: 13, if-full: lose}}",
                "classes: {x: {priority: 1}, y: {priority: 2}}\nsources: {s: {rate: 0.4, class: x, to: a}, t: {rate: 0.6, class: y, to: a}}\n"
                        + "queues: {a: {capacity: 12, order: priority, time: {x: exponential(0.2), y: exponential(0.25)}}}"
            })
    void theSimulatorsSplittingAgreesWithTheChain(String model) {
        assertSplit(run(model, OF_CUSTOMERS), LOSS, solved(model, LOSS));
    }
}
