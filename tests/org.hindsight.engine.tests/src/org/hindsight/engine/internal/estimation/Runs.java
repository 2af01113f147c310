package org.hindsight.engine.internal.estimation;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.StopRule;

/** Short ways to estimate, for tests. */
final class Runs {
    private Runs() {}

    /** By the plain method that suits the network. */
    static Simulation simulate(QueueingNetwork network, long seed) {
        return simulate(network, Method.ENVELOPE, seed);
    }

    static Simulation simulate(QueueingNetwork network, Method method, long seed) {
        return new Simulation(new EventTable(network), method, seed, Simulation.DEFAULT_HORIZON_LIMIT, Monitor.NONE);
    }

    static Estimation estimation(Simulation simulation, Estimator estimator, List<Measure> targets) {
        return new Estimation(simulation, new Estimation.Request(estimator, List.of(), targets, 2), Monitor.NONE);
    }

    static Estimates estimate(
            QueueingNetwork network, long seed, Estimator estimator, StopRule stop, double confidence) {
        return run(estimation(simulate(network, seed), estimator, meanLengths(network)), stop, confidence, 2)
                .estimates();
    }

    static Experiment.Outcome run(Estimation estimation, StopRule stop, double confidence, int threads) {
        return estimation.run(stop, confidence, new ThreadRunner(threads), Monitor.NONE, estimates -> {});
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
