package org.hindsight.engine.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.hindsight.testing.RandomNetworks;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples against the exact law. Each trial raises a false alarm for fewer than one choice of seeds in a thousand. */
class ExactnessTest {
    private static final int MODELS = 300;
    private static final int SAMPLES = 4000;

    private static Simulation simulate(QueueingNetwork network, long seed) {
        return new Simulation(
                new EventTable(network), Method.MONOTONE, seed, Simulation.DEFAULT_HORIZON_LIMIT, Monitor.NONE);
    }

    private static LongFunction<int[]> states(Sampler sampler, int queues) {
        return index -> {
            int[] state = new int[queues];
            sampler.sample(index, state);
            return state;
        };
    }

    private static SamplerTrial trial(int models, Function<Simulation, LongFunction<int[]>> samplers) {
        SamplerTrial trial = new SamplerTrial();
        for (int seed = 0; seed < models; seed++) {
            QueueingNetwork network = RandomNetworks.of(seed);
            trial.add(new ExactChain(network), SAMPLES, samplers.apply(simulate(network, seed)));
        }
        return trial;
    }

    @Test
    void samplesFollowTheExactLaw() {
        SamplerTrial trial = trial(
                MODELS,
                simulation -> states(
                        simulation.newSampler(Monitor.NONE), simulation.table().queues()));
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void theTrialCatchesStoppingAtForwardCoupling() {
        SamplerTrial trial = trial(20, simulation -> new ReferenceSampler(simulation)::atForwardCoupling);
        assertFalse(trial.passes(), trial::toString);
    }

    @Test
    void theTrialCatchesRedrawingThePast() {
        SamplerTrial trial = trial(20, simulation -> new ReferenceSampler(simulation)::withoutReusingEvents);
        assertFalse(trial.passes(), trial::toString);
    }

    @Test
    void theKernelGivesTheReferenceStatesFromAnyFirstHorizon() {
        for (int seed = 0; seed < MODELS; seed++) {
            Simulation simulation = simulate(RandomNetworks.of(seed), seed);
            ReferenceSampler reference = new ReferenceSampler(simulation);
            for (long first : new long[] {0, simulation.pilot().firstHorizon(), 2500}) {
                LongFunction<int[]> fast = states(
                        simulation.newSampler(first, Monitor.NONE),
                        simulation.table().queues());
                for (long index = 20; index >= 0; index--) {
                    assertArrayEquals(reference.fromThePast(index), fast.apply(index), "model " + seed);
                }
            }
        }
    }

    @Test
    void theKernelIsRightAtLargeCapacities() {
        Simulation simulation = simulate(Networks.tandem(3, 200_000, 1, 3), 5);
        int[] state = states(simulation.newSampler(Monitor.NONE), 2).apply(0);
        assertArrayEquals(new ReferenceSampler(simulation).fromThePast(0), state);
        assertTrue(state[0] > 199_900 && state[1] < 100);
    }

    /** Either side of the largest capacity of the narrow layouts, with every kind of route beside it. */
    @ParameterizedTest
    @ValueSource(ints = {16_383, 16_384})
    void everyLayoutGivesTheReferenceStates(int capacity) {
        for (int seed = 0; seed < 12; seed++) {
            QueueingNetwork small = RandomNetworks.of(seed);
            int added = small.size();
            Station large = Station.withServers(
                    "large",
                    capacity,
                    2,
                    20,
                    List.of(Routing.to(0).withProbability(0.01).blocking()));
            Arrivals flood = new Arrivals(
                    "flood",
                    seed % 2 == 0 ? 200 : 5,
                    List.of(seed % 3 == 0 ? Routing.shortest(List.of(added, 0)) : Routing.to(added)));
            QueueingNetwork network = new QueueingNetwork(
                    Stream.concat(small.stations().stream(), Stream.of(large)).toList(),
                    Stream.concat(small.sources().stream(), Stream.of(flood)).toList());
            Simulation simulation = simulate(network, seed);
            assertArrayEquals(
                    new ReferenceSampler(simulation).fromThePast(5),
                    states(simulation.newSampler(Monitor.NONE), network.size()).apply(5),
                    "model " + seed);
        }
    }

    @Test
    void aNetworkOfManyEventsGivesTheReferenceStates() {
        Simulation simulation = simulate(
                Networks.tandem(
                        0.5, 3, DoubleStream.generate(() -> 1).limit(120).toArray()),
                2);
        LongFunction<int[]> fast = states(simulation.newSampler(Monitor.NONE), 120);
        LongStream.range(0, 12)
                .forEach(index ->
                        assertArrayEquals(new ReferenceSampler(simulation).fromThePast(index), fast.apply(index)));
    }

    @Test
    void aSlowSampleIsAnErrorAndIsNeverRedrawn() {
        Horizons horizons = new Horizons(10, 20);
        assertEquals(20, horizons.after(horizons.after(10)));
        assertThrows(LimitException.class, () -> horizons.after(20));
        EventTable critical = new EventTable(Networks.singleQueue(1, 1, 1000));
        assertThrows(LimitException.class, () -> new Simulation(critical, Method.MONOTONE, 1, 5000, Monitor.NONE));
    }

    @Test
    void aQueueThatEventsHardlyTouchIsRefusedWithoutTrying() {
        LimitException refusal = assertThrows(
                LimitException.class,
                () -> new Simulation(
                        new EventTable(Networks.tandem(1e15, 10, 1, 1)),
                        Method.MONOTONE,
                        1,
                        Simulation.DEFAULT_HORIZON_LIMIT,
                        () -> true));
        assertTrue(refusal.getMessage().contains("'q1'"), refusal::getMessage);
    }
}
