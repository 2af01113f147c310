package org.hindsight.analysis.internal.chain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.analysis.internal.chain.rules.Stages;
import org.hindsight.analysis.internal.chain.rules.TooLargeException;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Solves a network whose times are all made of exponential stages, by the balance equations of its Markov chain. */
public final class MarkovChainMethod implements ExactMethod {
    /** Each transition costs time for every queue. */
    private static final int MOST_QUEUES = 1000;

    @Override
    public Optional<String> objectionTo(CustomerNetwork network) {
        if (network.queues().size() > MOST_QUEUES) {
            return Optional.of(Explanation.format("it has more than %,d queues", MOST_QUEUES));
        }
        return Stream.concat(
                        network.sources().stream().flatMap(MarkovChainMethod::objectionsTo),
                        network.queues().stream().flatMap(MarkovChainMethod::objectionsTo))
                .findFirst();
    }

    private static Stream<String> objectionsTo(SourceSpec source) {
        return source.arrivals() instanceof SourceSpec.Renewal renewal
                ? objectionsTo(Stream.of(renewal.interval()), "interval", "source '" + source.name() + "'")
                : Stream.empty();
    }

    private static Stream<String> objectionsTo(QueueSpec queue) {
        String name = "queue '" + queue.name() + "'";
        boolean hasLine = queue.servers() < queue.capacity();
        List<Optional<Law>> services = queue.service() instanceof QueueSpec.Times times ? times.laws() : List.of();
        return Stream.of(
                        Stream.of(name + " serves the shortest job first")
                                .filter(cause -> hasLine && queue.order() == QueueSpec.Order.SHORTEST_JOB),
                        objectionsTo(services.stream().flatMap(Optional::stream), "time", name),
                        objectionsTo(
                                queue.patience().stream()
                                        .flatMap(Optional::stream)
                                        .filter(law -> hasLine),
                                "patience",
                                name),
                        objectionsTo(
                                queue.breakdowns().map(QueueSpec.Breakdowns::workingTime).stream(),
                                "working time",
                                name),
                        objectionsTo(queue.breakdowns().map(QueueSpec.Breakdowns::repair).stream(), "repair", name))
                .flatMap(causes -> causes);
    }

    private static Stream<String> objectionsTo(Stream<Law> laws, String what, String owner) {
        return laws.filter(law -> Stages.of(law).isEmpty())
                .map(law -> "the " + what + " of " + owner
                        + switch (law.kind()) {
                            case ERLANG -> Explanation.format(" has more than %,d stages", Stages.MOST);
                            case GAMMA ->
                                Explanation.format(
                                        " is gamma, and its shape is not a whole number up to %,d", Stages.MOST);
                            default -> " is " + law.kind().key() + ", which is not made of exponential stages";
                        });
    }

    @Override
    public ExactValues solve(CustomerNetwork network, Patience patience, Monitor monitor) {
        objectionTo(network).ifPresent(objection -> {
            throw new IllegalArgumentException("the model has no chain, since " + objection);
        });
        Limits limits = Limits.of(patience);
        requireWithin(limits, network);
        monitor.stage(Monitor.Stage.SOLVING);
        // How many chains will be solved cannot be foreseen, so none reports its progress.
        CutSearch search = new CutSearch(network, limits, monitor::isCancelled);
        try {
            ChainValues values = search.solve();
            values.requireNoDeadlock();
            monitor.progress(1);
            return values;
        } catch (TooLargeException tooLarge) {
            throw refusal(tooLarge.getMessage() + search.whereCut(), limits);
        }
    }

    @Override
    public Optional<String> objectionTo(CustomerNetwork network, MeasureSpec.Time time) {
        return TimedMeasures.objectionTo(network, time);
    }

    @Override
    public void requireWithinLimit(CustomerNetwork network) {
        requireWithin(Limits.of(Patience.FULL), network);
    }

    private static void requireWithin(Limits limits, CustomerNetwork network) {
        if (LeastStates.of(network) > limits.states()) {
            throw refusal(limits.tooManyStates("has").getMessage(), limits);
        }
    }

    private static LimitException refusal(String cause, Limits limits) {
        return new LimitException(new Explanation(
                "the model is past the limit of " + (limits.brief() ? "a quick" : "an") + " exact solution: " + cause,
                "use smaller capacities, lighter loads, or fewer classes and stages",
                Explanation.Remedy.SAMPLING));
    }
}
