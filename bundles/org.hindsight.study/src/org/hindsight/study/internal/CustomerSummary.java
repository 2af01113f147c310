package org.hindsight.study.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.sampling.Stopwatch;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.flow.Digraph;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CostBasis;
import org.hindsight.model.results.QueueSummary;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.JoinSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.steady.NominalLoad;
import org.hindsight.study.internal.compile.CompiledModel;

/** Says what a valid model is, and how the simulator would run it. It runs the same pilot as a run does. */
final class CustomerSummary {
    /** Observations are timed for no longer than this. */
    private static final long PATIENCE_NANOS = 2_000_000_000L;

    private CustomerSummary() {}

    static CheckResult of(NetworkStudy study, SteadyStateMethod method) {
        CompiledModel model = study.model();
        CustomerNetwork network = model.customers();
        CheckResult result = study.stamped(ResultsFactory.eINSTANCE.createCheckResult());
        result.setSources(network.sources().size());
        result.getClasses().addAll(model.classNames());
        network.joins().forEach(join -> result.getJoins().add(join.name()));
        network.regions().forEach(region -> result.getRegions().add(region.name()));
        cycle(network).forEach(result.getCycle()::add);
        for (int queue = 0; queue < model.queueCount(); queue++) {
            result.getQueues()
                    .add(summary(
                            network.queues().get(queue), model.nominalLoads().get(queue)));
        }
        result.setUniformizationRate(Double.NaN);
        result.setPilotCouplingTime(Double.NaN);
        result.setSecondsAtBound(Double.NaN);

        SteadyStateMethod.Choice choice = method.plan(method.defaultTargets());
        result.setMethod(choice.name());
        result.setMethodReason(choice.reason());
        result.setGuarantee(choice.plan().provenance().guarantee().key());
        result.setGuaranteeReason(method.guaranteeReason(choice.plan().provenance()));
        addCost(result, choice.plan().job(), study.listener());
        result.getNotes().addAll(model.heavyTails());
        result.getNotes().addAll(method.unusedOptions());
        new ReadingNotes(model).redrawnRoutes().ifPresent(result.getNotes()::add);
        return result;
    }

    static QueueSummary summary(QueueSpec queue, NominalLoad load) {
        QueueSummary summary = ResultsFactory.eINSTANCE.createQueueSummary();
        summary.setName(queue.name());
        summary.setCapacity(queue.capacity());
        summary.setServers(queue.servers());
        summary.setOfferedRate(load.offeredRate());
        summary.setPeakRate(load.peakRate());
        summary.setLoad(load.load());
        return summary;
    }

    /** The queues and joins along one cycle of routes, whichever classes these are for. */
    private static Stream<String> cycle(CustomerNetwork network) {
        int queues = network.queues().size();
        List<List<Integer>> next = Stream.concat(
                        network.queues().stream().map(QueueSpec::routes),
                        network.joins().stream().map(JoinSpec::routes))
                .map(routes -> routes.stream()
                        .filter(route -> !route.probability().isConstant()
                                || route.probability().value() > 0)
                        .flatMap(route -> route.destinations().stream())
                        .map(to -> to.position() + (to.isJoin() ? queues : 0))
                        .toList())
                .toList();
        List<Integer> cycle = new Digraph(
                        next.size(),
                        node -> next.get(node).stream().filter(to -> to != node).toList())
                .cycle();
        Stream<Integer> nodes = cycle.isEmpty()
                ? IntStream.range(0, next.size())
                        .boxed()
                        .filter(node -> next.get(node).contains(node))
                        .limit(1)
                : cycle.stream();
        return nodes.map(node -> node < queues
                ? network.queues().get(node).name()
                : network.joins().get(node - queues).name());
    }

    private static void addCost(CheckResult result, SummableJob<?> job, Monitor listener) {
        result.setEventsPerSample(job.eventsPerSample());
        result.setCostBasis(CostBasis.PILOT);
        long start = System.nanoTime();
        BatchJob.Worker<?> worker =
                job.newWorker(() -> listener.isCancelled() || System.nanoTime() - start > PATIENCE_NANOS);
        AtomicLong finished = new AtomicLong();
        try {
            result.setSecondsPerSample(Stopwatch.secondsEach(index -> {
                worker.compute(index, 1);
                finished.incrementAndGet();
            }));
        } catch (CancellationException tooSlow) {
            listener.checkCancelled();
            result.setSecondsPerSample(PATIENCE_NANOS / 1e9 / Math.max(1, finished.get()));
            result.setCostBasis(finished.get() == 0 ? CostBasis.UNFINISHED_PILOT : CostBasis.PILOT);
        }
    }
}
