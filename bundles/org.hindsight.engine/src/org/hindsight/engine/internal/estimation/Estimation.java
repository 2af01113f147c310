package org.hindsight.engine.internal.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hindsight.engine.internal.LimitException;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.batch.BatchJob;
import org.hindsight.engine.internal.batch.BatchRunner;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.Measure;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.structure.Topology;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Station;

/** Estimates every steady-state measure of a network from independent observations. */
public final class Estimation {
    private final Simulation simulation;
    private final Variables variables;
    private final VariableRanges ranges;
    private final Function<Monitor, Observer> observers;
    private final long trajectorySteps;
    private final long places;

    public Estimation(Simulation simulation, Estimator estimator, List<Reward> rewards) {
        this.simulation = simulation;
        EventTable table = simulation.table();
        places = requireWithinLimit(table.network());
        variables = new Variables(table.queues(), rewards.size());
        TrajectoryPlan plan = estimator == Estimator.TRAJECTORIES
                ? new TrajectoryPlan(table, rewards, simulation.pilot().meanCouplingTime())
                : null;
        ranges = new VariableRanges(table, new Topology(table.network()), rewards, plan);
        trajectorySteps = plan == null ? 0 : plan.steps();
        if (plan == null) {
            observers = monitor -> new StateObserver(table, rewards, simulation.newSampler(monitor));
        } else {
            Walk.Step[] steps = Walk.compile(plan);
            observers = monitor -> new TrajectoryObserver(simulation, plan, new Walk(plan, steps), rewards, monitor);
        }
    }

    /**
     * Returns the number of lengths of all queues together.
     *
     * @throws LimitException if their distributions would not fit in memory
     */
    public static long requireWithinLimit(QueueingNetwork network) {
        long places = network.stations().stream().mapToLong(Station::capacity).sum();
        if (places > TrajectoryPlan.MAX_PLACES) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "the capacities add up to %,d, past the limit of %,d for estimates; lower those that are never reached",
                    places,
                    TrajectoryPlan.MAX_PLACES));
        }
        return places + network.size();
    }

    /** The length of each trajectory in events; 0 if there are none. */
    public long trajectorySteps() {
        return trajectorySteps;
    }

    /** The planned work for an observation, with its bookkeeping counted as events. */
    public double eventsPerSample() {
        return simulation.pilot().eventsPerSample()
                + trajectorySteps
                + 4.0 * (variables.size() + simulation.table().size());
    }

    /**
     * @param targets the measures that must reach the rule's precision
     * @param listener sees the estimates after each batch, on this thread; they change when it returns
     */
    public Outcome run(
            StopRule stop,
            List<Measure> targets,
            double confidence,
            BatchRunner runner,
            Monitor monitor,
            Consumer<Estimates> listener) {
        Estimates estimates = new Estimates(simulation.table(), variables, ranges, confidence);
        Ending ending = stop.run(
                runner,
                new Job(),
                stop.mostSamples(variables.queues(), eventsPerSample()),
                monitor,
                batch -> {
                    estimates.merge(batch);
                    listener.accept(estimates);
                    return estimates.samples();
                },
                () -> targets.stream()
                        .mapToDouble(estimates::relativeError)
                        .max()
                        .orElse(0));
        return new Outcome(estimates, ending);
    }

    /** The estimates at the end of a run, and why it ended. */
    public record Outcome(Estimates estimates, Ending ending) {}

    private final class Job implements BatchJob<Observations> {
        @Override
        public int batchSize() {
            return BatchJob.sizeFor(eventsPerSample());
        }

        @Override
        public long bytesPerWorker() {
            return 3 * Long.BYTES * places;
        }

        @Override
        public Worker<Observations> newWorker(Monitor monitor) {
            Observer observer = observers.apply(monitor);
            double[] observation = new double[variables.size()];
            return (firstIndex, count) -> {
                Observations batch = new Observations(variables.newMoments(), new LengthWeights(variables.queues()));
                for (int i = 0; i < count; i++) {
                    Arrays.fill(observation, 0);
                    observer.observe(firstIndex + i, observation, batch.weights());
                    batch.moments().add(observation);
                }
                return batch;
            };
        }
    }
}
