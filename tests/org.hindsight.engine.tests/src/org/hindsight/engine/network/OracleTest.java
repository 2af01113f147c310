package org.hindsight.engine.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;

/** The exact solution that judges the samplers is itself held to closed forms. */
class OracleTest {
    @Test
    void reproducesErlangsLossFormula() {
        ExactChain chain = new ExactChain(new QueueingNetwork(
                List.of(Station.withServers("trunks", 12, 12, 1, List.of())),
                List.of(new Arrivals("calls", 9, List.of(Routing.to(0))))));
        double blocking = 1;
        for (int servers = 1; servers <= 12; servers++) {
            blocking = 9 * blocking / (servers + 9 * blocking);
        }
        assertEquals(blocking, chain.value(NetworkMeasure.LOSS_PROBABILITY), 1e-14);
        assertEquals(1, chain.value(0, QueueMeasure.RESPONSE_TIME), 1e-14);
    }

    @Test
    void reproducesAnIndependentSolutionOfTheHelpDesk() {
        ExactChain chain = new ExactChain(Networks.helpDesk());
        assertEquals(5.506836246, chain.value(0, QueueMeasure.MEAN_LENGTH), 1e-9);
        assertEquals(3.33615215, chain.value(0, QueueMeasure.THROUGHPUT), 1e-9);
        assertEquals(0.09296041543, chain.value(NetworkMeasure.LOSS_PROBABILITY), 1e-11);
    }

    /** These look-ups are all that the exact chain takes from the engine. */
    @Test
    void tablesAreReadAsTheyWereGiven() {
        Station station = Station.loadDependent("q", 5, List.of(0.5, 0.75, 2.0), List.of());
        assertEquals(
                List.of(0.5, 0.75, 2.0, 2.0, 2.0),
                IntStream.rangeClosed(1, 5).mapToObj(station::rateAt).toList());
        assertEquals(0.25, Station.withServers("q", 5, 3, 0.25, List.of()).rateAt(1));
        Station single = Station.withServers("q", 3, 1, 0.25, List.of());
        assertEquals(
                List.of(0.25, 0.25, 0.25),
                IntStream.rangeClosed(1, 3).mapToObj(single::rateAt).toList());

        Routing route = Routing.byIndex(List.of(1, 0), List.of(List.of(3.0), List.of(-1.0, 4.0, 6.0)));
        assertEquals(List.of(3.0, 3.0), List.of(route.rank(0, 0), route.rank(0, 1)));
        assertEquals(
                List.of(-1.0, 4.0, 6.0, 6.0),
                IntStream.range(0, 4).mapToObj(length -> route.rank(1, length)).toList());
    }
}
