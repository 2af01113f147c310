package org.hindsight.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.estimation.Estimation;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.StudyListener;

/** How time and memory grow with the model and the run. */
final class GrowthBenchmarks {
    private static final String ONE_QUEUE = " examples/papers/single-queue.yaml ";

    private GrowthBenchmarks() {}

    static void growth() {
        Timing.heading(
                "Time an event, on meshes",
                "queues",
                "sampler, ns",
                "over that at 100",
                "trajectory, ns",
                "over that at 100");
        List<Integer> sizes = List.of(100, 1000, 10_000);
        double[] nanos = Timing.inTurns(
                3, sizes.stream().flatMap(GrowthBenchmarks::perEvent).toArray(DoubleSupplier[]::new));
        for (int size = 0; size < sizes.size(); size++) {
            Timing.row(
                    Words.count(sizes.get(size)),
                    nanos[2 * size],
                    nanos[2 * size] / nanos[0],
                    nanos[2 * size + 1],
                    nanos[2 * size + 1] / nanos[1]);
        }

        Timing.heading("Reading and validating a mesh", "queues", "seconds", "µs a queue");
        for (int queues : new int[] {1000, 10_000, 100_000}) {
            String yaml = Models.mesh(queues);
            double seconds = Timing.inTurns(3, Timing.each(index -> Models.table(Models.parse(yaml), Map.of())))[0];
            Timing.row(Words.count(queues), seconds, 1e6 * seconds / queues);
        }

        Timing.heading("Peak memory of the process, with a heap of 32 MB", "run", "MB");
        Timing.row(
                "1e4 samples",
                Programs.hindsightMegabytes("32m", "run" + ONE_QUEUE + "--set C=2 --estimator samples --samples 1e4"));
        Timing.row(
                "1e8 samples",
                Programs.hindsightMegabytes("32m", "run" + ONE_QUEUE + "--set C=2 --estimator samples --samples 1e8"));
        Timing.row(
                "a sample with a coupling time of 1e9",
                Programs.hindsightMegabytes("32m", "sample" + ONE_QUEUE + "--set C=1e8 --set q=0.55 --samples 1"));
        Timing.row(
                "mesh-1000, 100 trajectories",
                Programs.hindsightMegabytes(
                        "32m", "run releng/org.hindsight.benchmarks/models/mesh-1000.yaml --samples 100"));
    }

    /** The nanoseconds an event of the sampler, and of whole observations under the default estimator. */
    private static Stream<DoubleSupplier> perEvent(int queues) {
        EventTable table = Models.table(Models.parse(Models.mesh(queues)), Map.of());
        SamplerBenchmarks.Timed sampler = new SamplerBenchmarks.Timed(table, Method.MONOTONE);
        return Stream.of(() -> 1e9 * sampler.secondsPerSample() / sampler.eventsPerSample(), trajectoryNanos(table));
    }

    static DoubleSupplier trajectoryNanos(EventTable table) {
        Estimation estimation = new Estimation(
                Models.simulate(table, Method.MONOTONE),
                new Estimation.Request(Estimator.TRAJECTORIES, List.of(), List.of(), 2),
                Monitor.NONE);
        long samples = (long) Math.ceil(5e7 / estimation.eventsPerSample());
        return () -> 1e9
                * Timing.seconds(() -> estimation.run(
                        StopRule.atSamples(samples), 0.95, new ThreadRunner(1), Monitor.NONE, soFar -> {}))
                / samples
                / estimation.eventsPerSample();
    }

    static void analysis() {
        Timing.heading("Bounds and exact solutions, one run each with a heap of 2 GB", "command and model", "seconds");
        for (int queues : new int[] {1000, 10_000}) {
            Timing.row(
                    "`bounds`, a mesh of " + Words.count(queues), Timing.seconds(study(Models.mesh(queues))::bounds));
        }
        for (int queues : new int[] {1, 2, 3, 6}) {
            long capacity = Math.round(Math.pow(1e6, 1.0 / queues)) - 1;
            String tandem = IntStream.range(0, queues)
                    .mapToObj(queue -> "  q" + queue + ": {capacity: " + capacity + ", rate: 1"
                            + (queue + 1 < queues ? ", to: q" + (queue + 1) : "") + "}\n")
                    .collect(Collectors.joining("", "sources: {in: {rate: 1, to: q0}}\nqueues:\n", ""));
            Timing.row(
                    "`solve`, a million states: " + queues + " in tandem at load 1",
                    Timing.seconds(study(tandem)::solve));
        }
    }

    private static NetworkStudy study(String yaml) {
        return new NetworkStudy(
                Models.parse(yaml), NetworkStudy.defaultOptions(), Environment.local(1, StudyListener.SILENT));
    }
}
