package org.hindsight.engine.internal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.experiment.internal.statistics.TimeQuantiles;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each comparison is at confidence 1 - 1e-4, so the class's false-alarm rate is below 0.001. */
class CouplingTimesTest {
    private static CouplingTimes measure(QueueingNetwork network) {
        return new CouplingTimes(
                Runs.simulate(network, 1), StopRule.atSamples(200_000), 1 - 1e-4, new ThreadRunner(2), Monitor.NONE);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 23.0998318848", "0.45, 49.2243921283", "0.5, 55"})
    void oneQueueHasItsExactMean(double arrivalShare, double exact) {
        CouplingTimes times = measure(Networks.singleQueue(arrivalShare, 1 - arrivalShare, 10));
        assertTrue(Runs.covers(times.mean(), exact), times.mean()::toString);
        assertEquals(times.mean(), times.mean(0));
    }

    @Test
    void aQueuesOwnTimeIsItsTimeFromThePast() {
        // Queue 1 holds one customer: its last event from the past settles it, unless that is a service of queue 0.
        QueueingNetwork network = new QueueingNetwork(
                List.of(
                        Station.withServers("a", 1, 1, 1, List.of(Routing.to(1))),
                        Station.withServers("b", 1, 1, 1, List.of())),
                List.of(new Arrivals("in", 1, List.of(Routing.to(0)))));
        EventTable table = new EventTable(network);
        Stepper stepper = new Stepper(table);
        double[] exact = new double[2];
        Map<List<Integer>, Double> boxes = Map.of(List.of(0, 0, 1, 1), 1.0);
        for (int step = 0; step < 200; step++) {
            Map<List<Integer>, Double> next = new HashMap<>();
            boxes.forEach((box, probability) -> {
                Arrays.setAll(
                        exact, queue -> exact[queue] + (box.get(queue).equals(box.get(queue + 2)) ? 0 : probability));
                for (int event = 0; event < 3; event++) {
                    int[] low = {box.get(0), box.get(1)};
                    int[] high = {box.get(2), box.get(3)};
                    stepper.applyToBox(event, low, high);
                    next.merge(List.of(low[0], low[1], high[0], high[1]), probability / 3, Double::sum);
                }
            });
            boxes = next;
        }
        CouplingTimes times = measure(network);
        assertEquals(1.5, exact[0], 1e-12);
        assertTrue(Runs.covers(times.mean(0), exact[0]) && Runs.covers(times.mean(1), exact[1]));
    }

    @Test
    void aTimeThatNeverVariedIsExactOnlyIfTheModelFixesIt() {
        assertEquals(Interval.exactly(1), measure(Networks.singleQueue(1, 1, 1)).mean());
        // One service in a billion sends its customer round again, and settles nothing.
        QueueingNetwork network = new QueueingNetwork(
                List.of(Station.withServers("a", 1, 1, 1, List.of(Routing.to(0).withProbability(1e-9)))),
                List.of(new Arrivals("in", 1, List.of(Routing.to(0)))));
        Interval mean = measure(network).mean();
        assertTrue(mean.estimate() == 1 && Runs.covers(mean, 1 / (1 - 0.5e-9)), mean::toString);
    }

    @Test
    void quantilesAreExactForShortTimesAndCloseForLongOnes() {
        TimeQuantiles quantiles = new TimeQuantiles();
        LongStream.rangeClosed(1, 100).forEach(quantiles::add);
        assertEquals(
                List.of(50L, 99L, 100L),
                Stream.of(0.5, 0.99, 1.0).map(quantiles::quantile).toList());
        LongStream.rangeClosed(1, 900).forEach(i -> quantiles.add(i * 1_000_003));
        assertEquals(400 * 1_000_003L, quantiles.quantile(0.5), 400 * 1_000_003 * 0.00025);
        assertEquals(900 * 1_000_003L, quantiles.quantile(1));
    }
}
