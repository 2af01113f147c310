package org.hindsight.engine.internal.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;

class TopologyTest {
    private static Station queue(double rate, Routing... routes) {
        return Station.withServers("q", 2, 1, rate, List.of(routes));
    }

    private static QueueingNetwork fedAtFirst(Station... stations) {
        return new QueueingNetwork(List.of(stations), List.of(new Arrivals("in", 1, List.of(Routing.to(0)))));
    }

    @Test
    void aBlockingCycleWithNoWayOutDeadlocks() {
        assertEquals(
                List.of(1, 2),
                new Topology(fedAtFirst(
                                queue(1, Routing.to(1)),
                                queue(1, Routing.to(2).blocking()),
                                queue(1, Routing.to(1).blocking())))
                        .deadlocked());
        assertEquals(
                List.of(),
                new Topology(fedAtFirst(
                                queue(1, Routing.to(1).blocking()),
                                queue(1, Routing.to(0).withProbability(0.9).blocking())))
                        .deadlocked());
        assertEquals(
                List.of(0), new Topology(fedAtFirst(queue(1, Routing.first(List.of(0, 1))), queue(1))).deadlocked());
    }

    @Test
    void aCycleIsGivenInOrder() {
        assertEquals(
                List.of(1, 2, 3),
                new Topology(fedAtFirst(
                                queue(1, Routing.to(1)),
                                queue(1, Routing.to(2)),
                                queue(1, Routing.to(3)),
                                queue(1, Routing.to(1))))
                        .cycle());
        assertEquals(List.of(0), new Topology(fedAtFirst(queue(1, Routing.to(0).withProbability(0.5)))).cycle());
        assertEquals(List.of(), new Topology(Networks.tandem(1, 2, 1, 1, 1)).cycle());
    }

    /** On networks with dead ends of every sort, a clean verdict must mean one steady state in which customers move. */
    @Test
    void verdictsAgreeWithTheChainOnRandomNetworks() {
        int refused = 0;
        for (int seed = 0; seed < 10_000; seed++) {
            QueueingNetwork network = withDeadEnds(new SplittableRandom(seed));
            Topology topology = new Topology(network);
            boolean healthy =
                    topology.deadlocked().isEmpty() && topology.stranded().isEmpty();
            assertEquals(isHealthy(network, topology), healthy, "model " + seed);
            refused += healthy ? 0 : 1;
        }
        assertTrue(refused > 2000 && refused < 8000, refused + " refused");
    }

    private static boolean isHealthy(QueueingNetwork network, Topology topology) {
        ExactChain chain;
        try {
            chain = new ExactChain(network);
        } catch (IllegalArgumentException severalSteadyStates) {
            return false;
        }
        return IntStream.range(0, network.size())
                .allMatch(queue -> topology.isVisited(queue)
                        ? chain.mean(state ->
                                        state[queue] < network.station(queue).capacity() ? 1 : 0)
                                > 0
                        : chain.value(queue, QueueMeasure.MEAN_LENGTH) == 0);
    }

    private static QueueingNetwork withDeadEnds(SplittableRandom random) {
        Station[] stations = new Station[3];
        Arrays.setAll(stations, queue -> {
            Routing route = Routing.first(random.ints(0, 3)
                            .distinct()
                            .limit(1 + random.nextInt(2))
                            .boxed()
                            .toList())
                    .withProbability(random.nextInt(3) == 0 ? 0.5 : 1);
            List<Double> rates = random.nextInt(8) == 0 ? List.of(0.0, (double) random.nextInt(2)) : List.of(1.0);
            return Station.loadDependent(
                    "q" + queue,
                    random.nextInt(8) == 0 ? 0 : 2,
                    rates,
                    List.of(random.nextBoolean() ? route : route.blocking()));
        });
        return fedAtFirst(stations);
    }

    @Test
    void nominalFlowsSolveTheTrafficEquationsAndSpillOver() {
        assertArrayEquals(
                new double[] {4, 3},
                NominalFlows.offeredRates(
                        fedAtFirst(queue(9, Routing.to(1).withProbability(0.75)), queue(9, Routing.to(0)))),
                1e-8);
        assertArrayEquals(new double[] {4.308, 0.6, 1.08}, NominalFlows.offeredRates(Networks.helpDesk()), 1e-8);
    }
}
