package org.hindsight.engine.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.hindsight.engine.internal.LengthModels;
import org.hindsight.engine.internal.coupling.BackwardSampler;
import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.lanes.LaneNetworks;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.testing.RandomNetworks;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples with patience and with unlimited queues against exact laws. Exact samples fail each trial with a chance of 0.001. */
class UnlimitedExactnessTest {
    private static final int MODELS = LengthModels.WHOLE ? 300 : 30;
    private static final int SAMPLES = LengthModels.WHOLE ? 30_000 : 10_000;

    private static LongFunction<int[]> states(Simulation simulation, Sampler sampler) {
        return index -> {
            int[] state = new int[simulation.table().queues()];
            sampler.sample(index, state);
            return state;
        };
    }

    private static LongFunction<int[]> exact(Simulation simulation) {
        return states(simulation, simulation.newSampler(Monitor.NONE));
    }

    @ParameterizedTest
    @CsvSource({"MONOTONE, 1", "SKIPPING, 4"})
    void customersWhoGiveUp(Method method, int fewer) {
        SamplerTrial trial = new SamplerTrial();
        for (int seed = 0; seed < MODELS; seed++) {
            LengthModel model = LengthModels.impatient(RandomNetworks.of(seed), seed);
            LengthModels.solve(model).addTo(trial, SAMPLES / fewer, exact(LengthModels.simulate(model, method, seed)));
        }
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void withPatienceEveryKernelGivesTheReferenceStates() {
        for (int seed = 0; seed < 24; seed++) {
            long own = seed;
            boolean inLanes = seed % 2 == 0;
            LengthModel model =
                    LengthModels.impatient(inLanes ? LaneNetworks.of(seed / 2) : RandomNetworks.of(seed), seed);
            for (Method method : inLanes ? List.of(Method.MONOTONE) : List.of(Method.ENVELOPE, Method.GENERAL)) {
                Simulation simulation = LaneNetworks.under(
                        inLanes ? "always" : "never", () -> LengthModels.simulate(model, method, own));
                Sampler sampler = simulation.newSampler(Monitor.NONE);
                assertEquals(inLanes, sampler.lookAhead().wanted() > 0);
                sampler.lookAhead().expect(0, 200);
                ReferenceSampler reference = new ReferenceSampler(simulation);
                for (long index = 0; index < 30; index++) {
                    assertArrayEquals(
                            reference.fromThePast(index),
                            states(simulation, sampler).apply(index),
                            "model " + seed);
                }
            }
        }
    }

    @Test
    void unlimitedQueues() {
        SamplerTrial trial = new SamplerTrial();
        for (int seed = 0; seed < MODELS; seed++) {
            LengthModel model = LengthModels.unlimited(seed);
            LengthModels.solve(model).addTo(trial, SAMPLES, exact(LengthModels.simulate(model, Method.MONOTONE, seed)));
        }
        assertTrue(trial.passes(), trial::toString);
    }

    /** In each, losses or patience make the law differ from that of the dominating network. */
    private static List<LengthModel> atLoad95() {
        Station small =
                Station.withServers("small", 2, 1, 1.5, List.of(Routing.to(0).withProbability(0.2)));
        Station overloaded = Station.withServers("overloaded", 2, 1, 0.95, List.of(Routing.to(1)));
        return List.of(
                LengthModels.fed(0.76, List.of(0.0, 0.0), LengthModels.unlimitedQueue(1, 1, Routing.to(1)), small),
                LengthModels.fed(8, List.of(0.0, 0.0), overloaded, LengthModels.unlimitedQueue(4, 0.25)),
                LengthModels.fed(
                        9.5,
                        List.of(0.01),
                        LengthModels.unlimitedQueue(10, 1, Routing.to(0).withProbability(0.05))));
    }

    @Test
    void unlimitedQueuesAtLoad95() {
        SamplerTrial trial = new SamplerTrial();
        for (LengthModel model : atLoad95()) {
            LengthModels.solve(model)
                    .addTo(
                            trial,
                            LengthModels.WHOLE ? 100_000 : 4000,
                            exact(LengthModels.simulate(model, Method.MONOTONE, 1)));
        }
        assertTrue(trial.passes(), trial::toString);
    }

    /** Three queues in a ring, each at load 0.95, whose lengths are independent and geometric. Each falls in one of four classes. */
    @Test
    void aJacksonNetworkAtLoad95HasItsProductForm() {
        double flow = 1 / (1 - 0.25);
        LengthModel ring = LengthModels.fed(
                1,
                List.of(0.0, 0.0, 0.0),
                LengthModels.unlimitedQueue(1, flow / 0.95, Routing.to(1)),
                LengthModels.unlimitedQueue(1, flow / 0.95, Routing.to(2)),
                LengthModels.unlimitedQueue(1, flow / 0.95, Routing.to(0).withProbability(0.25)));
        int width = 12;
        IntToDoubleFunction share = own -> Math.pow(0.95, width * own) * (own == 3 ? 1 : 1 - Math.pow(0.95, width));
        double[] law = new double[64];
        Arrays.setAll(
                law,
                cell -> share.applyAsDouble(cell & 3)
                        * share.applyAsDouble(cell >> 2 & 3)
                        * share.applyAsDouble(cell >> 4));
        long[] counts = new long[law.length];
        LongStream.range(0, LengthModels.WHOLE ? 30_000 : 1500)
                .mapToObj(exact(LengthModels.simulate(ring, Method.MONOTONE, 1)))
                .forEach(state -> counts[
                        Arrays.stream(state).reduce(0, (cell, length) -> 4 * cell + Math.min(3, length / width))]++);
        SamplerTrial trial = new SamplerTrial();
        trial.add(counts, law);
        assertTrue(trial.passes(), trial::toString);
    }

    /** Takes a length that the queue passes one time in five for its full state. */
    @Test
    void theTrialCatchesASamplerThatStartsFromAFixedCorner() {
        LengthModel model = atLoad95().get(1);
        EventTable table = LengthModels.table(model);
        BoxCodes codes = new BoxCodes(table, EventSource.of(table.rates()));
        Sampler biased = new BackwardSampler(
                2, BoxCoupling.below(new int[] {2, 30}, codes, Monitor.NONE), new Horizons(64, Long.MAX_VALUE), 1);
        SamplerTrial trial = new SamplerTrial();
        LengthModels.solve(model)
                .addTo(trial, 12_000, states(LengthModels.simulate(model, Method.MONOTONE, 1), biased));
        assertFalse(trial.passes(), trial::toString);
    }

    @Test
    void theTrialCatchesASamplerThatRedrawsThePast() {
        SamplerTrial trial = new SamplerTrial();
        for (int seed = 0; seed < 5; seed++) {
            LengthModel model = LengthModels.unlimited(seed);
            Coupling coupling =
                    LengthModels.simulate(model, Method.MONOTONE, seed).newCoupling(Monitor.NONE);
            LengthModels.solve(model).addTo(trial, 10_000, index -> {
                long horizon = 1;
                do {
                    horizon *= 2;
                    RandomStream fresh = RandomStream.of(horizon, RandomStream.Purpose.SAMPLE, index);
                    coupling.start(fresh, -horizon);
                    coupling.advance(fresh, -horizon, 0);
                } while (!coupling.hasMet());
                int[] state = new int[model.queues()];
                coupling.corners(state, state.clone());
                return state;
            });
        }
        assertFalse(trial.passes(), trial::toString);
    }

    @Test
    void aSampleDoesNotDependOnTheFirstHorizonOrOnThoseBeforeIt() {
        for (int seed = 0; seed < 20; seed++) {
            Simulation simulation = LengthModels.simulate(LengthModels.unlimited(seed), Method.MONOTONE, seed);
            LongFunction<int[]> usual = exact(simulation);
            for (long first : new long[] {0, 7, 3000}) {
                LongFunction<int[]> other = states(simulation, simulation.newSampler(first, Monitor.NONE));
                for (long index : new long[] {5, 5, 4, 1L << 40, 0, 9, 17, 3}) {
                    assertArrayEquals(usual.apply(index), other.apply(index), "model " + seed);
                }
            }
        }
    }
}
