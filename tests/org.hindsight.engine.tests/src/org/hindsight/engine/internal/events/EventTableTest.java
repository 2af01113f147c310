package org.hindsight.engine.internal.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hindsight.engine.internal.guard.GuardedTransition;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;

/** The events of random networks, over all their states, against the chain written out independently. */
class EventTableTest {
    private static final int MODELS = 400;

    @Test
    void everyEventIsMonotone() {
        for (int seed = 0; seed < MODELS; seed++) {
            QueueingNetwork network = RandomNetworks.of(seed);
            EventTable table = new EventTable(network);
            ExactChain chain = new ExactChain(network);
            Stepper stepper = new Stepper(table);
            for (int event = 0; event < table.size(); event++) {
                for (int state = 0; state < chain.states(); state++) {
                    // Neighbours suffice: any two ordered states are joined by a chain of them.
                    for (int queue = 0; queue < network.size(); queue++) {
                        int[] low = chain.stateAt(state);
                        int[] high = chain.stateAt(state);
                        if (++high[queue] <= table.capacity(queue)) {
                            stepper.applyToBox(event, low, high);
                            assertTrue(GuardedTransition.isBelow(low, high), "model " + seed);
                        }
                    }
                }
            }
        }
    }

    @Test
    void theEventsAddUpToTheChain() {
        for (int seed = 0; seed < MODELS; seed++) {
            QueueingNetwork network = RandomNetworks.of(seed);
            EventTable table = new EventTable(network);
            ExactChain chain = new ExactChain(network);
            Stepper stepper = new Stepper(table);
            assertEquals(network.uniformizationRate(), table.totalRate(), 1e-12);
            for (int from = 0; from < chain.states(); from++) {
                double[] rates = new double[chain.states()];
                for (int event = 0; event < table.size(); event++) {
                    int[] state = chain.stateAt(from);
                    stepper.apply(event, state, Stepper.UNCOUNTED);
                    rates[chain.indexOf(state)] += table.event(event).rate();
                }
                for (int to = 0; to < rates.length; to++) {
                    assertTrue(to == from || Math.abs(chain.rate(from, to) - rates[to]) < 1e-12, "model " + seed);
                }
            }
        }
    }

    @Test
    void theRandomNetworksUseEveryFeature() {
        Set<String> seen = new TreeSet<>();
        for (int seed = 0; seed < MODELS; seed++) {
            QueueingNetwork network = RandomNetworks.of(seed);
            for (int queue = 0; queue < network.size(); queue++) {
                Station station = network.station(queue);
                seen.add(
                        station.capacity() == 0
                                ? "no room"
                                : station.servers() > station.capacity() ? "idle servers" : "room");
                seen.add(station.servers() > 1 ? "servers" : station.saturationLength() > 1 ? "table" : "one server");
                for (Routing route : station.routes()) {
                    seen.add(route.policy() + " " + route.destinations().size() + " " + route.blocks() + " "
                            + route.destinations().contains(queue));
                }
            }
        }
        assertEquals(3 + 3 + 3 * 3 * 2 * 2, seen.size(), seen::toString);
    }

    @Test
    void tooManyEventsAreRefusedBeforeTheyAreBuilt() {
        Station huge = Station.withServers("pool", 10_000_000, 10_000_000, 1, List.of());
        QueueingNetwork network = new QueueingNetwork(Collections.nCopies(1000, huge), List.of());
        assertTrue(assertThrows(LimitException.class, () -> new EventTable(network))
                .getMessage()
                .contains("10,000,000,000 events"));
    }
}
