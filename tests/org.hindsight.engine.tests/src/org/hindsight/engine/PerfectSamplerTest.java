package org.hindsight.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;

class PerfectSamplerTest {
    private static final QueueingNetwork NETWORK = Networks.helpDesk();

    @Test
    void samplesFollowTheExactLaw() {
        SamplerTrial trial = new SamplerTrial();
        trial.add(new ExactChain(NETWORK), 20_000, new PerfectSampler(NETWORK, 1)::sample);
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void threadsMayShareASampler() {
        PerfectSampler sampler = new PerfectSampler(NETWORK, 1);
        assertArrayEquals(
                LongStream.range(0, 2000).mapToObj(sampler::sample).toArray(),
                LongStream.range(0, 2000).parallel().mapToObj(sampler::sample).toArray());
    }

    /** Within twice the interval's width, about 8 standard errors, so there is no false alarm to speak of. */
    @Test
    void estimatesAnswerToTheirNames() {
        ExactChain exact = new ExactChain(NETWORK);
        Measures measures = new PerfectSampler(NETWORK, 1).estimate(500);
        BiConsumer<Double, Measures.Value> near = (truth, value) ->
                assertEquals(truth, value.estimate(), Math.min(0.1 * truth, 2 * (value.high() - value.low())));
        for (QueueMeasure kind : QueueMeasure.values()) {
            near.accept(exact.value(2, kind), measures.ofQueue(2, kind.key()));
        }
        for (NetworkMeasure kind : NetworkMeasure.values()) {
            near.accept(exact.value(kind), measures.ofNetwork(kind.key()));
        }
        assertThrows(IllegalArgumentException.class, () -> measures.ofQueue(0, "length"));
        assertThrows(IndexOutOfBoundsException.class, () -> measures.ofQueue(3, "meanLength"));
    }

    @Test
    void aNetworkThatNeverEmptiesIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new PerfectSampler(Networks.singleQueue(1, 0, 3), 1));
    }

    @Test
    void aFalseClaimOfMonotonicityIsRefused() {
        QueueingNetwork queue = Networks.singleQueue(1, 100, 50);
        MonotoneTransition flush = (lengths, tally) -> lengths[0] = lengths[0] == 25 ? 0 : lengths[0];
        QueueingNetwork network = new QueueingNetwork(
                queue.stations(), queue.sources(), List.of(new CustomEvent("flush", 1e-9, List.of(0), flush)));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> new PerfectSampler(network, 1))
                .getMessage()
                .contains("claims to be monotone"));
    }

    @Test
    void anInterruptEndsAnEstimate() {
        PerfectSampler sampler = new PerfectSampler(NETWORK, 1);
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> sampler.estimate(1_000_000_000));
        } finally {
            Thread.interrupted();
        }
    }
}
