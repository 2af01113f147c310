package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.event.Transition;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.hindsight.testing.RandomNetworks;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Each method against the exact law. Each trial's false-alarm rate is below 0.001. */
class MethodsTest {
    private static final int SAMPLES = 3000;

    private static Simulation simulate(QueueingNetwork network, Method method, long seed) {
        return new Simulation(new EventTable(network), method, seed, Simulation.DEFAULT_HORIZON_LIMIT, Monitor.NONE);
    }

    private static LongFunction<int[]> states(Sampler sampler, QueueingNetwork network) {
        return index -> {
            int[] state = new int[network.size()];
            sampler.sample(index, state);
            return state;
        };
    }

    private static LongFunction<int[]> states(QueueingNetwork network, Method method, long seed) {
        return states(simulate(network, method, seed).newSampler(Monitor.NONE), network);
    }

    private static SamplerTrial trial(
            List<QueueingNetwork> networks, BiFunction<QueueingNetwork, Integer, LongFunction<int[]>> samplers) {
        SamplerTrial trial = new SamplerTrial();
        for (int seed = 0; seed < networks.size(); seed++) {
            trial.add(new ExactChain(networks.get(seed)), SAMPLES, samplers.apply(networks.get(seed), seed));
        }
        return trial;
    }

    private static List<QueueingNetwork> monotone(int count) {
        return Stream.concat(
                        IntStream.range(0, count).mapToObj(RandomNetworks::of),
                        EventNetworks.mixed(count).stream().filter(network -> new EventTable(network).isMonotone()))
                .toList();
    }

    @ParameterizedTest
    @FieldSource("org.hindsight.study.internal.EventNetworks#KINDS")
    void envelopesSampleEachKindExactly(String kind) {
        List<QueueingNetwork> networks = IntStream.range(0, 50)
                .mapToObj(seed -> EventNetworks.of(seed, kind))
                .flatMap(Optional::stream)
                .toList();
        SamplerTrial trial = trial(networks, (network, seed) -> states(network, Method.ENVELOPE, seed));
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void followingEveryStateIsExact() {
        SamplerTrial trial = trial(EventNetworks.mixed(25), (network, seed) -> states(network, Method.GENERAL, seed));
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void skippingIsExact() {
        SamplerTrial trial = trial(monotone(60), (network, seed) -> states(network, Method.SKIPPING, seed));
        assertTrue(trial.passes(), trial::toString);
    }

    /** From a past far too short, nearly every sample takes many rounds, in which any slip in the weaving would show. */
    @Test
    void skippingIsExactOverManyRounds() {
        SamplerTrial trial = trial(
                monotone(40),
                (network, seed) ->
                        states(simulate(network, Method.SKIPPING, seed).newSampler(1, Monitor.NONE), network));
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void skippingIsExactOnStiffNetworksAtAFlatCost() {
        List<QueueingNetwork> networks = DoubleStream.of(10, 1e3, 1e4, 1e12)
                .mapToObj(load -> Networks.tandem(load, 10, 1, 1))
                .toList();
        List<Sampler> samplers = new ArrayList<>();
        SamplerTrial trial = trial(networks, (network, seed) -> {
            samplers.add(simulate(network, Method.SKIPPING, seed).newSampler(Monitor.NONE));
            return states(samplers.get(seed), network);
        });
        assertTrue(trial.passes(), trial::toString);
        samplers.forEach(sampler ->
                assertEquals(1, (double) sampler.eventsDrawn() / samplers.get(0).eventsDrawn(), 0.3));
    }

    @Test
    void theTrialCatchesAnEnvelopeThatFollowsTheCornersAlone() {
        Transition whole = EventNetworks.kind("batch-arrival")
                .create(EventSetup.of(7).with("size", 4).with("accept", "all"));
        Transition corners = new EnvelopeTransition() {
            @Override
            public void apply(int[] lengths, Tally tally) {
                whole.apply(lengths, tally);
            }

            @Override
            public void applyToBox(int[] low, int[] high) {
                whole.apply(low, Stepper.UNCOUNTED);
                whole.apply(high, Stepper.UNCOUNTED);
                int least = Math.min(low[0], high[0]);
                high[0] = Math.max(low[0], high[0]);
                low[0] = least;
            }
        };
        QueueingNetwork network = new QueueingNetwork(
                List.of(Station.withServers("q", 7, 1, 1, List.of())),
                List.of(),
                List.of(new CustomEvent("corners", 0.5, List.of(0), corners)));
        assertFalse(trial(
                        Collections.nCopies(25, network),
                        (same, seed) ->
                                states(simulate(same, Method.ENVELOPE, seed).newSampler(1, Monitor.NONE), same))
                .passes());
    }

    @Test
    void monotoneEnvelopeAndGeneralGiveIdenticalStates() {
        for (QueueingNetwork network : Stream.concat(monotone(60).stream(), EventNetworks.mixed(100).stream())
                .toList()) {
            LongFunction<int[]> general = states(network, Method.GENERAL, 7);
            for (Method method : new EventTable(network).isMonotone()
                    ? List.of(Method.MONOTONE, Method.ENVELOPE)
                    : List.of(Method.ENVELOPE)) {
                LongFunction<int[]> other = states(network, method, 7);
                LongStream.range(0, 30).forEach(index -> assertArrayEquals(general.apply(index), other.apply(index)));
            }
        }
    }

    /** Batches in and out, and nothing else: each keeps the box as wide as a batch, so only splitting ends it. */
    @Test
    void splittingEndsAnEnvelopeThatStalls() {
        CustomEvent in = new CustomEvent(
                "in",
                1,
                List.of(0),
                EventNetworks.kind("batch-arrival")
                        .create(EventSetup.of(9).with("size", 3).with("accept", "all")));
        CustomEvent out = new CustomEvent(
                "out",
                1,
                List.of(0),
                EventNetworks.kind("batch-service").create(EventSetup.of(9).with("size", 2)));
        QueueingNetwork network =
                new QueueingNetwork(List.of(Station.withServers("q", 9, 1, 0, List.of())), List.of(), List.of(in, out));
        SamplerTrial trial = trial(List.of(network), (same, seed) -> states(same, Method.ENVELOPE, seed));
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void autoPicksByTheModelAlone() {
        Function<QueueingNetwork, Method> auto =
                network -> MethodChoice.automatic(new EventTable(network), true, Monitor.NONE)
                        .method();
        assertEquals(Method.MONOTONE, auto.apply(Networks.helpDesk()));
        assertEquals(Method.SKIPPING, auto.apply(Networks.tandem(1000, 10, 1, 1)));
        assertEquals(
                Method.ENVELOPE,
                auto.apply(EventNetworks.mixed(20).stream()
                        .filter(network -> !new EventTable(network).isMonotone())
                        .findFirst()
                        .orElseThrow()));
    }
}
