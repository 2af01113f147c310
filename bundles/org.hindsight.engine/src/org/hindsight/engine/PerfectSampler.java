package org.hindsight.engine;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.estimation.Estimation;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.TransitionCheck;
import org.hindsight.engine.internal.sampling.GuessingSampler;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.structure.Topology;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.control.ControlledPlan;
import org.hindsight.experiment.internal.run.Ending;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.StopRule;

/**
 * Draws exact samples of a network's steady state by coupling from the past (Propp and Wilson 1996). Within a release,
 * all that it gives depends on the network and the seed alone, and equals what the command line gives for them.
 *
 * <p>Any number of threads may share one. Interrupting a thread ends its call with a {@link CancellationException}. A
 * sample that has not coupled after 10^10 events ends it with an unchecked exception that says so.
 */
public final class PerfectSampler {
    private static final double CONFIDENCE = 0.95;

    private final Simulation simulation;
    private final ThreadLocal<Sampler> samplers = new ThreadLocal<>();

    /**
     * Picks the method, and plans the work by a short trial.
     *
     * @throws IllegalArgumentException if the network has no event, customers who can never leave, or a custom event that is not what it claims to be
     */
    public PerfectSampler(QueueingNetwork network, long seed) {
        EventTable table = new EventTable(network);
        if (table.size() == 0 || network.size() == 0) {
            throw new IllegalArgumentException("nothing ever happens in the network; give it a queue and a source");
        }
        Topology topology = new Topology(network);
        List<Integer> stuck = topology.deadlocked().isEmpty() ? topology.stranded() : topology.deadlocked();
        if (!stuck.isEmpty()) {
            throw new IllegalArgumentException("customers can stay in the queue "
                    + network.station(stuck.get(0)).name() + " for ever; give them a way out");
        }
        try {
            network.events()
                    .forEach(event -> TransitionCheck.run(
                            event,
                            network,
                            TransitionCheck.budgetAmong(network.events().size())));
        } catch (UnsuitableModelException fault) {
            throw new IllegalArgumentException(fault.getMessage(), fault);
        }
        Monitor monitor = untilInterrupted();
        simulation = new Simulation(
                table,
                MethodChoice.automatic(table, true, monitor).method(),
                seed,
                Simulation.DEFAULT_HORIZON_LIMIT,
                monitor);
    }

    /** The length of each queue in the sample with this index, from 0. Different indexes give independent samples. */
    public int[] sample(long index) {
        if (index < 0) {
            throw new IllegalArgumentException("an index must not be negative");
        }
        // Put back only after a success, since a sampler that threw may be left in mid-sample.
        Sampler sampler = Objects.requireNonNullElseGet(
                samplers.get(), () -> new GuessingSampler(() -> simulation.newSampler(untilInterrupted())));
        samplers.remove();
        int[] state = new int[simulation.table().queues()];
        sampler.sample(index, state);
        samplers.set(sampler);
        return state;
    }

    /**
     * Estimates every measure, on all cores, from time averages onward from each of the first so many samples. Where a
     * measure rests on something seldom seen, the command line may give a narrower interval, since it has the proven bounds.
     */
    public Measures estimate(long samples) {
        if (samples < 1) {
            throw new IllegalArgumentException("an estimate needs at least one sample");
        }
        Monitor monitor = untilInterrupted();
        Estimation estimation = new Estimation(
                simulation, new Estimation.Request(Estimator.TRAJECTORIES, List.of(), List.of(), 1), monitor);
        Plan<?> plan = ControlledPlan.repaysItsPilot(samples) ? estimation.withControls(monitor) : estimation;
        Experiment.Outcome outcome = new Experiment(plan, List.of(), StopRule.atSamples(samples))
                .run(CONFIDENCE, new ThreadRunner(Runtime.getRuntime().availableProcessors()), monitor, soFar -> {});
        if (outcome.ending() == Ending.CANCELLED) {
            throw new CancellationException();
        }
        return new NamedMeasures(outcome.estimates(), simulation.table().queues());
    }

    private static Monitor untilInterrupted() {
        return Thread.currentThread()::isInterrupted;
    }
}
