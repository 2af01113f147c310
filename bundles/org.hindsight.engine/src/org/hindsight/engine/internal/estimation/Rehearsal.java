package org.hindsight.engine.internal.estimation;

import java.util.List;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.StopRule;

/**
 * A tiny run whose result nobody reads. Most of a small run goes on loading, linking and compiling its code, and an idle
 * core can do that while the model is being read.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void run() {
        EventTable table = new EventTable(new QueueingNetwork(
                List.of(Station.withServers("queue", 4, 1, 1, List.of())),
                List.of(new Arrivals("source", 1, List.of(Routing.to(0))))));
        Simulation simulation = new Simulation(
                table,
                MethodChoice.automatic(table, true, Monitor.NONE).method(),
                0,
                Simulation.DEFAULT_HORIZON_LIMIT,
                Monitor.NONE);
        Plan<?> plan = new Estimation(
                        simulation,
                        new Estimation.Request(Estimator.TRAJECTORIES, List.of(), List.of(), 2),
                        Monitor.NONE)
                .withControls(Monitor.NONE);
        Estimates estimates = new Experiment(plan, List.of(), StopRule.atSamples(2))
                .run(0.95, new ThreadRunner(1), Monitor.NONE, soFar -> {})
                .estimates();
        QueueMeasure.ALL.forEach(kind -> estimates.value(new Measure.OfQueue(0, kind)));
        NetworkMeasure.ALL.forEach(kind -> estimates.value(new Measure.OfNetwork(kind)));
    }
}
