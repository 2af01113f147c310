package org.hindsight.engine.internal.dominating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hindsight.engine.internal.LengthModels;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;

/** The dominating network's past against the plain stepper, and the models that it refuses. */
class DominatingNetworkTest {
    private static final int HORIZON = 700;

    private static ReversedEvents reversed(LengthModel model) {
        EventTable table = LengthModels.table(model);
        return new ReversedEvents(table, new DominatingNetwork(model), EventSource.of(table.rates()));
    }

    private static List<Integer> events(DominatingPast past, long from, long to) {
        List<Integer> events = new ArrayList<>();
        past.replay(from, to, (page, earliest, latest) -> {
            for (int position = earliest; position >= latest; position--) {
                events.add(page[position]);
            }
        });
        return events;
    }

    @Test
    void theHighestStateStaysBelowTheCeilingAndEndsInTheSample() {
        int coupled = 0;
        for (int seed = 0; seed < 60; seed++) {
            LengthModel model = LengthModels.unlimited(seed);
            Simulation simulation = LengthModels.simulate(model, Method.MONOTONE, seed);
            RandomStream stream = RandomStream.of(seed, RandomStream.Purpose.SAMPLE, 3);
            DominatingPast past = new DominatingPast(reversed(model), Monitor.NONE);
            int[][] ceilings = new int[HORIZON + 1][model.queues()];
            IntStream.rangeClosed(0, HORIZON).forEach(back -> past.reach(stream, back, ceilings[back]));
            int[] low = new int[model.queues()];
            int[] high = ceilings[HORIZON].clone();
            Stepper stepper = new Stepper(simulation.table());
            int back = HORIZON;
            for (int event : events(past, -HORIZON, 0)) {
                stepper.applyToBox(event, low, high);
                int[] ceiling = ceilings[--back];
                assertTrue(
                        IntStream.range(0, high.length).allMatch(queue -> high[queue] <= ceiling[queue]),
                        "model " + seed);
            }
            if (Arrays.equals(low, high)) {
                coupled++;
                simulation.newSampler(Monitor.NONE).sample(3, high);
                assertArrayEquals(low, high, "model " + seed);
            }
        }
        assertTrue(coupled >= 45, "only " + coupled);
    }

    /** Each event, and the one after it, must be as likely as in a forward run. The false-alarm rate is 0.001. */
    @Test
    void theEventsOfThePastAreIndependentAndHaveTheirRates() {
        SamplerTrial trial = new SamplerTrial();
        for (int seed = 0; seed < 30; seed++) {
            LengthModel model = LengthModels.unlimited(seed);
            EventTable table = LengthModels.table(model);
            DominatingPast past = new DominatingPast(reversed(model), Monitor.NONE);
            past.reach(RandomStream.of(seed, RandomStream.Purpose.SAMPLE, 0), 200_000, new int[model.queues()]);
            List<Integer> events = events(past, -200_000, 0);
            int size = table.size();
            long[] counts = new long[size * size];
            for (int time = 0; time < events.size(); time += 2) {
                counts[events.get(time) * size + events.get(time + 1)]++;
            }
            double[] law = new double[counts.length];
            double[] rates = table.rates();
            Arrays.setAll(law, pair -> rates[pair / size] * rates[pair % size] / Math.pow(table.totalRate(), 2));
            // The test pools the unlikely pairs, and must be left with a last cell that is full enough.
            trial.add(Pools.counts(counts), Pools.law(law));
        }
        assertTrue(trial.passes(), trial::toString);
    }

    /** Folds many cells into a few hundred. */
    private static final class Pools {
        private static final int CELLS = 251;

        static long[] counts(long[] counts) {
            long[] folded = new long[CELLS];
            IntStream.range(0, counts.length).forEach(cell -> folded[cell % CELLS] += counts[cell]);
            return folded;
        }

        static double[] law(double[] law) {
            double[] folded = new double[CELLS];
            IntStream.range(0, law.length).forEach(cell -> folded[cell % CELLS] += law[cell]);
            return folded;
        }
    }

    @Test
    void pagesThatAreFoundAgainAreThoseThatWereKept() {
        LengthModel model = LengthModels.unlimited(1);
        DominatingPast whole = new DominatingPast(reversed(model), Monitor.NONE);
        DominatingPast paged = new DominatingPast(reversed(model), 16, 32, Monitor.NONE);
        int[] expected = new int[model.queues()];
        int[] found = new int[model.queues()];
        for (int index = 0; index < 3; index++) {
            RandomStream stream = RandomStream.of(1, RandomStream.Purpose.SAMPLE, index);
            for (long horizon : new long[] {5, 32, 33, 48, 70, 75, 500, 40}) {
                whole.reach(stream, horizon, expected);
                paged.reach(stream, horizon, found);
                assertArrayEquals(expected, found);
                assertEquals(events(whole, -horizon, -3), events(paged, -horizon, -3));
                assertEquals(events(whole, -horizon, 0), events(paged, -horizon, 0));
            }
        }
    }

    @Test
    void aWorkingCapacityIsAsRareAsItsQueueSays() {
        for (double load : new double[] {1e-9, 0.5, 0.95, 0.9999}) {
            int capacity = new DominatingNetwork(
                            LengthModels.fed(load, List.of(0.0), LengthModels.unlimitedQueue(1, 1)))
                    .capacities()[0];
            assertTrue(Math.pow(load, capacity) <= 1e-20 && capacity > 2, load + ": " + capacity);
            assertTrue(Math.pow(load, capacity - 4) > 1e-20 * (1 - load), load + ": " + capacity);
        }
    }

    @Test
    void aSampleThatReachesAWorkingCapacityIsAnError() {
        LengthModel model = LengthModels.fed(0.5, List.of(0.0), LengthModels.unlimitedQueue(1, 1));
        Sampler sampler = new Simulation(
                        new EventTable(model, new int[] {13}), Method.MONOTONE, 1, 1 << 30, Monitor.NONE)
                .newSampler(Monitor.NONE);
        int[] state = new int[1];
        LimitException limit = assertThrows(
                LimitException.class, () -> LongStream.range(0, 1_000_000).forEach(index -> {
                    sampler.sample(index, state);
                    assertTrue(state[0] < 13);
                }));
        assertTrue(limit.getMessage().contains("reached 13 customers"), limit::getMessage);
    }

    private static void assertRefused(String words, double arrivalRate, Station... stations) {
        LengthModel model = LengthModels.fed(arrivalRate, Collections.nCopies(stations.length, 0.0), stations);
        String cause = assertThrows(UnsuitableModelException.class, () -> new DominatingNetwork(model))
                .getMessage();
        assertTrue(cause.contains(words), cause);
    }

    @Test
    void itSaysWhyThereIsNone() {
        Station free = LengthModels.unlimitedQueue(1, 1);
        Station finite = Station.withServers("finite", 1, 1, 2, List.of());
        assertRefused("would be overloaded", 1.5, Station.withServers("gate", 1, 1, 2, List.of(Routing.to(1))), free);
        assertRefused(
                "a route that blocks",
                0.1,
                LengthModels.unlimitedQueue(1, 1, Routing.to(1).blocking()),
                finite);
        assertRefused("chooses", 0.1, LengthModels.unlimitedQueue(1, 1, Routing.shortest(List.of(1, 2))), free, finite);
        assertRefused(
                "lone customer",
                0.1,
                Station.loadDependent("pairs", LengthModel.UNLIMITED, List.of(0.0, 1.0), List.of()));
        assertRefused("add up to over", 0.999_999_9, free);
    }
}
