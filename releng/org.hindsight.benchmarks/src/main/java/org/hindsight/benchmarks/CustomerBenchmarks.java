package org.hindsight.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.method.LaggedPairs;
import org.hindsight.simulator.internal.method.Request;
import org.hindsight.simulator.internal.method.Tallies;
import org.hindsight.simulator.internal.method.WarmUp;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.run.Blueprint;
import org.hindsight.simulator.internal.run.Run;

/** The simulator of customers: its time an event, and its memory. */
final class CustomerBenchmarks {
    private static final String WITH_PERCENTILES = "examples/connection-pool.yaml";

    private CustomerBenchmarks() {}

    static void all() {
        againstTrajectories();
        growth("queues", List.of(10, 100, 1000), Models::mesh, queues -> Models.mesh(queues)
                .replace("rate: 1,", "time: 'lognormal(1, 1)',"));
        growth(
                "users who think",
                List.of(100, 1000, 10_000),
                users -> thinkers(users, "exponential(10)"),
                users -> thinkers(users, "lognormal(10, 10)"));
        memory();
    }

    private static void againstTrajectories() {
        Timing.heading(
                "Time an event, against trajectories without lanes",
                "model",
                "trajectory, ns",
                "simulator, ns",
                "ratio",
                "with a share of waits, ns",
                "ratio",
                "share of a trajectory's events that the simulator has too");
        for (String name : List.of("diamond", "ten-queues")) {
            ModelFile file = Models.read(name);
            EventTable table = Models.table(file, Map.of());
            DoubleSupplier trajectories = Models.withLanes("never", () -> GrowthBenchmarks.trajectoryNanos(table));
            // A share of waits makes the simulator follow each customer, where it would only count them.
            List<Plan<?>> plans = List.of(plan(file), plan(Models.withShareOfWaits(name, "Q1")));
            DoubleSupplier counted = nanosAnEvent(plans.get(0));
            DoubleSupplier followed = nanosAnEvent(plans.get(1));
            Timing.warmUp(counted);
            Timing.warmUp(followed);
            double[] nanos = Timing.inTurns(Timing.ROUNDS, trajectories, counted, followed);
            Timing.row(
                    label(name, plans.stream()),
                    nanos[0],
                    nanos[1],
                    nanos[1] / nanos[0],
                    nanos[2],
                    nanos[2] / nanos[0],
                    eventRate(file) / table.totalRate());
        }
    }

    /** Arrivals and ends of services a unit of time, in a model with no measures of its own. */
    private static double eventRate(ModelFile file) {
        CustomerNetwork network = Models.compile(file, Map.of()).customers();
        Blueprint blueprint = new Blueprint(
                new Layout(network, List.of()), new double[network.queues().size()]);
        Run run = new Run(blueprint, 0, 1, Monitor.NONE).begin();
        run.advanceBy(1 << 20);
        return run.events() / run.now();
    }

    private static void growth(
            String grows, List<Integer> sizes, IntFunction<String> exponential, IntFunction<String> lognormal) {
        String ratio = "over that at " + sizes.get(0);
        Timing.heading(
                "The simulator's time an event, by " + grows, grows, "exponential, ns", ratio, "lognormal, ns", ratio);
        List<Plan<?>> plans = sizes.stream()
                .flatMap(size -> Stream.of(exponential.apply(size), lognormal.apply(size)))
                .<Plan<?>>map(yaml -> plan(Models.parse(yaml)))
                .toList();
        double[] nanos = Timing.inTurns(
                Timing.ROUNDS,
                plans.stream().map(CustomerBenchmarks::nanosAnEvent).toArray(DoubleSupplier[]::new));
        for (int size = 0; size < sizes.size(); size++) {
            Timing.row(
                    label(Words.count(sizes.get(size)), plans.subList(2 * size, 2 * size + 2).stream()),
                    nanos[2 * size],
                    nanos[2 * size] / nanos[0],
                    nanos[2 * size + 1],
                    nanos[2 * size + 1] / nanos[1]);
        }
    }

    /** The server's speed grows with the users, so that its load stays near 0.7 and nearly all of them think. */
    private static String thinkers(int users, String thinking) {
        return """
                parameters: {users: %s}
                classes: {people: {population: users, start: think}}
                queues:
                  think: {servers: unlimited, time: '%s', to: server}
                  server: {rate: users / 7, to: think}
                """
                .formatted(users, thinking);
    }

    private static void memory() {
        Timing.heading("Peak memory of a run with percentiles, with a heap of 32 MB", "events", "MB", "over the first");
        double eventsPerSample = plan(ModelFile.read(Models.ROOT.resolve(WITH_PERCENTILES)))
                .job()
                .eventsPerSample();
        List<Double> lengths = List.of(1e7, 1e8, 1e9);
        double[] megabytes = lengths.stream()
                .mapToDouble(events -> Programs.hindsightMegabytes(
                        "32m", "run " + WITH_PERCENTILES + " --samples " + (long) Math.ceil(events / eventsPerSample)))
                .toArray();
        for (int run = 0; run < megabytes.length; run++) {
            Timing.row(Words.count(lengths.get(run).longValue()), megabytes[run], megabytes[run] / megabytes[0]);
        }
    }

    /** As a run chooses: lagged pairs if they meet. */
    private static Plan<?> plan(ModelFile file) {
        Request request = new Request(Models.compile(file, Map.of()).customers(), 1);
        LaggedPairs.Trial trial = LaggedPairs.pilot(request, Monitor.NONE);
        return trial.plan().orElseGet(() -> WarmUp.plan(request, trial.reason(), Monitor.NONE));
    }

    private static String label(String name, Stream<Plan<?>> plans) {
        return name + ": "
                + String.join(
                        ", ",
                        plans.map(plan -> plan.provenance().guarantee().key()).toList());
    }

    /** A rival that times whole observations, with their starts, their measures and their sums. */
    private static DoubleSupplier nanosAnEvent(Plan<?> plan) {
        int batch = plan.job().batchSize();
        BatchJob.Worker<?> worker = plan.job().newWorker(Monitor.NONE);
        LongAdder events = new LongAdder();
        LongAdder batches = new LongAdder();
        DoubleSupplier secondsABatch = Timing.each(index -> {
            events.add(((Tallies) worker.compute(index * batch, batch)).events());
            batches.increment();
        });
        return () -> 1e9 * secondsABatch.getAsDouble() * batches.sumThenReset() / events.sumThenReset();
    }
}
