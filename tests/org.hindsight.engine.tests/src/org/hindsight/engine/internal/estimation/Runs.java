package org.hindsight.engine.internal.estimation;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.batch.ThreadRunner;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.Interval;
import org.hindsight.engine.internal.measure.Measure;
import org.hindsight.engine.internal.measure.QueueMeasure;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.QueueingNetwork;

/** Short ways to estimate, for tests. */
final class Runs {
    private Runs() {}

    static Simulation simulate(QueueingNetwork network, long seed) {
        return new Simulation(new EventTable(network), seed, Simulation.DEFAULT_HORIZON_LIMIT, Monitor.NONE);
    }

    static Estimates estimate(
            QueueingNetwork network, long seed, Estimator estimator, StopRule stop, double confidence) {
        return run(
                        new Estimation(simulate(network, seed), estimator, List.of()),
                        stop,
                        meanLengths(network),
                        confidence,
                        2)
                .estimates();
    }

    static Estimation.Outcome run(
            Estimation estimation, StopRule stop, List<Measure> targets, double confidence, int threads) {
        return estimation.run(stop, targets, confidence, new ThreadRunner(threads), Monitor.NONE, estimates -> {});
    }

    static List<Measure> meanLengths(QueueingNetwork network) {
        return IntStream.range(0, network.size())
                .<Measure>mapToObj(queue -> new Measure.OfQueue(queue, QueueMeasure.MEAN_LENGTH))
                .toList();
    }

    /** Allows for the rounding of the exact value alone. */
    static boolean covers(Interval interval, double truth) {
        return interval.low() <= truth * (1 + 1e-12) && truth * (1 - 1e-12) <= interval.high();
    }
}
