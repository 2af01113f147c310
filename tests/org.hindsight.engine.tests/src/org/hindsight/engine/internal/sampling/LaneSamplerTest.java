package org.hindsight.engine.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.lanes.LaneNetworks;
import org.hindsight.engine.internal.lanes.VectorLanes;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Vector lanes, and the scalar layouts for the same routes, against the reference sampler. */
class LaneSamplerTest {
    private static final int MODELS = 90;
    private static final int SAMPLES = 260;

    private static Simulation simulate(String lanes, QueueingNetwork network, long seed, long limit) {
        return LaneNetworks.under(
                lanes, () -> new Simulation(new EventTable(network), Method.MONOTONE, seed, limit, Monitor.NONE));
    }

    private static int[] sample(Sampler sampler, long index, QueueingNetwork network) {
        int[] state = new int[network.size()];
        sampler.sample(index, state);
        return state;
    }

    /** A short first horizon makes for many tries, some of them longer than the snapshots that are kept. */
    @Test
    void lanesGiveTheReferenceStatesFromAnyFirstHorizon() {
        for (int seed = 0; seed < MODELS; seed++) {
            QueueingNetwork network = LaneNetworks.of(seed);
            Simulation simulation = simulate("always", network, seed, Simulation.DEFAULT_HORIZON_LIMIT);
            long first = simulation.pilot().firstHorizon() / (1 + seed % 7 * (seed % 7));
            Sampler lanes = simulation.newSampler(first, Monitor.NONE);
            Sampler scalar = simulation.newSampler(first, Monitor.NONE);
            assertTrue(lanes.lookAhead().wanted() > 0, "model " + seed + " does not fit");
            lanes.lookAhead().expect(3, 100);
            lanes.lookAhead().expect(1L << 40, (1L << 40) + SAMPLES);
            ReferenceSampler reference = new ReferenceSampler(simulation);
            for (long index = 3; index < (1L << 40) + SAMPLES; index = index == 99 ? 1L << 40 : index + 1) {
                int[] expected = sample(scalar, index, network);
                assertArrayEquals(expected, sample(lanes, index, network), "model " + seed + ", sample " + index);
                if (index % 10 == 0) {
                    assertArrayEquals(reference.fromThePast(index), expected, "model " + seed);
                }
            }
            assertNotEquals(scalar.eventsDrawn(), lanes.eventsDrawn(), "model " + seed + " never ran in lanes");
        }
    }

    @Test
    void anIndexThatWasNotExpectedIsAnsweredInPassing() {
        QueueingNetwork network = Networks.helpDesk();
        Simulation simulation = simulate("always", network, 1, Simulation.DEFAULT_HORIZON_LIMIT);
        ReferenceSampler reference = new ReferenceSampler(simulation);
        Sampler lanes = simulation.newSampler(Monitor.NONE);
        lanes.lookAhead().expect(0, 3 * VectorLanes.WINDOW);
        for (long index = 0; index < 3 * VectorLanes.WINDOW; index++) {
            assertArrayEquals(reference.fromThePast(index), sample(lanes, index, network));
            if (index % 100 == 0) {
                assertArrayEquals(reference.fromThePast(index + 7), sample(lanes, index + 7, network));
            }
        }
    }

    @Test
    void aCallerWhoCountsUpGetsLanesUnasked() {
        QueueingNetwork network = Networks.helpDesk();
        Simulation simulation = simulate("always", network, 1, Simulation.DEFAULT_HORIZON_LIMIT);
        Sampler scalar = simulation.newSampler(Monitor.NONE);
        Sampler guessing = new GuessingSampler(() -> simulation.newSampler(Monitor.NONE));
        for (long first : new long[] {0, 7, Long.MAX_VALUE - 4000}) {
            long scalarBefore = scalar.eventsDrawn();
            long guessingBefore = guessing.eventsDrawn();
            LongStream.rangeClosed(first, first + 4000)
                    .forEach(index ->
                            assertArrayEquals(sample(scalar, index, network), sample(guessing, index, network)));
            assertNotEquals(
                    scalar.eventsDrawn() - scalarBefore, guessing.eventsDrawn() - guessingBefore, "never in lanes");
        }
    }

    /** The pilot's longest run must pass, so the first slower sample is some thousands in. */
    @Test
    void theSameSampleIsTheFirstPastTheLimit() {
        QueueingNetwork network = Networks.singleQueue(1, 1, 10);
        List<List<Integer>> prefixes = new ArrayList<>();
        for (String lanes : List.of("always", "never")) {
            Sampler sampler = simulate(lanes, network, 1, 283).newSampler(Monitor.NONE);
            sampler.lookAhead().expect(0, Long.MAX_VALUE);
            List<Integer> prefix = new ArrayList<>();
            assertThrows(LimitException.class, () -> LongStream.range(0, 1_000_000)
                    .forEach(index -> prefix.add(sample(sampler, index, network)[0])));
            prefixes.add(prefix);
        }
        assertTrue(prefixes.get(0).size() > 500, () -> "only " + prefixes.get(0).size());
        assertEquals(prefixes.get(1), prefixes.get(0));
    }

    @ParameterizedTest
    @CsvSource({"16, 127, true", "17, 3, false", "2, 128, false"})
    void lanesServeUpToTheirLimits(int queues, int capacity, boolean served) {
        double[] rates = DoubleStream.generate(() -> 9).limit(queues).toArray();
        Simulation simulation =
                simulate("always", Networks.tandem(1, capacity, rates), 1, Simulation.DEFAULT_HORIZON_LIMIT);
        assertEquals(served, simulation.newSampler(Monitor.NONE).lookAhead().wanted() > 0);
    }

    @Test
    void thePilotIsTheSameOnAnyNumberOfThreads() {
        for (QueueingNetwork network : List.of(Networks.helpDesk(), Networks.tandem(1, 90, 1, 1))) {
            EventTable table = new EventTable(network);
            assertEquals(
                    new Simulation(table, Method.MONOTONE, 4, Simulation.DEFAULT_HORIZON_LIMIT, 1, Monitor.NONE)
                            .pilot(),
                    new Simulation(table, Method.MONOTONE, 4, Simulation.DEFAULT_HORIZON_LIMIT, 3, Monitor.NONE)
                            .pilot());
        }
    }
}
