package org.hindsight.engine.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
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
}
