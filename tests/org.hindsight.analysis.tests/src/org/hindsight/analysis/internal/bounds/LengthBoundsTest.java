package org.hindsight.analysis.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LossRoutes;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;

/** The bounds that cap intervals hold at every length, and for the losses. */
class LengthBoundsTest {
    private static final double ROUNDING = 1 + 1e-9;

    private static Optional<ExactChain> chainOf(QueueingNetwork network) {
        try {
            return Optional.of(new ExactChain(network));
        } catch (IllegalArgumentException severalSteadyStates) {
            return Optional.empty();
        }
    }

    /** Returns how many of the bounds were within a tenth of the truth, and not trivially so. */
    private static int judge(QueueingNetwork network, ExactChain chain, String name) {
        LengthBounds bounds = new LengthBounds(network);
        int close = 0;
        for (int queue = 0; queue < network.size(); queue++) {
            for (int length = 0; length <= network.station(queue).capacity(); length++) {
                int own = queue;
                int least = length;
                double truth = chain.mean(state -> state[own] >= least ? 1 : 0);
                double bound = bounds.atLeast(queue, length);
                assertTrue(truth <= bound * ROUNDING, name + ", queue " + queue + ", length " + length);
                close += truth < 0.5 && bound < 1.1 * truth ? 1 : 0;
            }
        }
        double lost = new LossRoutes(new EventTable(network)).atMost(NetworkMeasure.LOSS_RATE, bounds);
        assertTrue(chain.value(NetworkMeasure.LOSS_RATE) <= lost * ROUNDING, name + ", losses");
        return close;
    }

    @Test
    void theyHoldOnSeededNetworks() {
        int close = 0;
        for (int seed = 0; seed < 3300; seed++) {
            QueueingNetwork network = seed < 3000 ? TinyNetworks.of(seed) : RandomNetworks.of(seed);
            String name = "seed " + seed;
            close += chainOf(network).map(chain -> judge(network, chain, name)).orElse(0);
        }
        assertTrue(close > 1000, close + " were close");
    }

    @Test
    void anEventSpoilsOnlyThoseOfItsOwnQueuesAndTheOnesFromFlows() {
        for (int seed = 0; seed < 200; seed++) {
            QueueingNetwork plain = RandomNetworks.of(seed);
            int capacity = plain.station(0).capacity();
            MonotoneTransition fill = (lengths, tally) -> lengths[0] = capacity;
            QueueingNetwork network = new QueueingNetwork(
                    plain.stations(), plain.sources(), List.of(new CustomEvent("a flood", 5, List.of(0), fill)));
            judge(network, new ExactChain(network), "seed " + seed);
        }
    }

    @Test
    void behindALongBufferAQueueLosesAsIfItStoodAlone() {
        QueueingNetwork network =
                Networks.fed(0.5, Networks.queue("a", 60, 2, Routing.to(1)), Networks.queue("b", 4, 1));
        double lost =
                new LossRoutes(new EventTable(network)).atMost(NetworkMeasure.LOSS_RATE, new LengthBounds(network));
        assertEquals(0.5 / 31, lost, 1e-13);
        assertEquals(lost, new ExactChain(network).value(NetworkMeasure.LOSS_RATE), 1e-12);
    }
}
