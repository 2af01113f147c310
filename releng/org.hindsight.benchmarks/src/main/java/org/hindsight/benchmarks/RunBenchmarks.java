package org.hindsight.benchmarks;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hindsight.engine.internal.lanes.VectorLanes;
import org.hindsight.experiment.internal.SpareThreads;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.StudyListener;

/** Whole runs: on one thread and two, and as processes. */
final class RunBenchmarks {
    private static final String MODELS = "releng/org.hindsight.benchmarks/models/";
    private static final String TANDEM = "tests/cases/tandem-loss.yaml";

    /** As many samples as the baseline draws in this time take Hindsight about 15 seconds. */
    private static final double BASELINE_SECONDS = 130;

    private RunBenchmarks() {}

    static void threads() {
        Timing.heading("Two threads, after warm-up", "run", "one thread, ms", "two, ms", "ratio", "ceiling");
        compare("diamond, 100,000 samples alone", "tests/cases/diamond.yaml", "samples", 100_000, 0);
        compare("mesh-1000, 100 samples alone", MODELS + "mesh-1000.yaml", "samples", 100, 0);
        compare("tandem-loss to 1%", TANDEM, "trajectories", 0, 0.01);
        compare("tandem-loss to 0.3%", TANDEM, "trajectories", 0, 0.003);
        compare("mesh-100 to 2%", MODELS + "mesh-100.yaml", "trajectories", 0, 0.02);
    }

    /** The ceiling is what this machine gives two runs that share nothing, each on one thread. */
    private static void compare(String label, String model, String estimator, long samples, double precision) {
        IntFunction<Runnable> on = threads -> {
            ModelFile file = ModelFile.read(Models.ROOT.resolve(model));
            Options options = NetworkStudy.defaultOptions();
            options.setEstimator(estimator);
            options.setSamples(samples);
            options.setPrecision(precision);
            return () -> new NetworkStudy(file, options, Environment.local(threads, StudyListener.SILENT)).run();
        };
        Runnable alone = on.apply(1);
        Runnable shared = on.apply(2);
        Runnable beside = on.apply(1);
        DoubleSupplier one = Timing.each(index -> alone.run());
        Timing.warmUp(one);
        double[] seconds =
                Timing.inTurns(Timing.MANY_ROUNDS, one, Timing.each(index -> shared.run()), Timing.each(index -> {
                    CompletableFuture<Void> other = CompletableFuture.runAsync(beside, SpareThreads::start);
                    alone.run();
                    other.join();
                }));
        Timing.row(label, 1e3 * seconds[0], 1e3 * seconds[1], seconds[0] / seconds[1], 2 * seconds[0] / seconds[2]);
    }

    /** What vector lanes give a whole process, warm-up included. */
    static void lanes() {
        Timing.heading("Vector lanes in whole processes", "command", "without, s", "with, s", "ratio");
        for (String command : List.of(
                "run examples/help-desk.yaml --precision 0.001",
                "run examples/help-desk.yaml --precision 0.0004",
                "run examples/papers/ten-queues.yaml --precision 0.002",
                "run examples/papers/ten-queues.yaml --estimator samples --samples 5e4",
                "run examples/papers/ten-queues.yaml --estimator samples --samples 4e5")) {
            double[] seconds = Timing.inTurns(
                    3,
                    () -> Programs.hindsightSeconds("-D" + VectorLanes.PROPERTY + "=never", command),
                    () -> Programs.hindsightSeconds("", command));
            Timing.row("`" + command + "`", seconds[0], seconds[1], seconds[0] / seconds[1]);
        }
    }

    static void exactAnswers() {
        String models = "releng/org.hindsight.benchmarks/models/";
        List<String> commands = List.of(
                "solve examples/papers/single-queue.yaml --set C=3",
                "size " + models + "large-team.yaml --vary agents=1:400 --until level>=0.8",
                "solve " + models + "large-pool.yaml");
        double[] seconds = Timing.inTurns(
                Timing.MANY_ROUNDS,
                commands.stream()
                        .<DoubleSupplier>map(command -> () -> Programs.hindsightSeconds("", command))
                        .toArray(DoubleSupplier[]::new));
        Timing.heading("Exact answers, as whole processes", "command", "seconds", "over the first");
        for (int position = 0; position < commands.size(); position++) {
            Timing.row(
                    "`" + commands.get(position).replace(models, "") + "`",
                    seconds[position],
                    seconds[position] / seconds[0]);
        }
    }

    static void wholeProcesses() {
        List<String> commands = List.of(
                "run " + TANDEM + " --precision 0.003",
                "run examples/papers/single-queue.yaml --set C=3",
                "run examples/help-desk.yaml");
        double[] seconds = Timing.inTurns(
                Timing.MANY_ROUNDS,
                Stream.<DoubleSupplier>concat(
                                Stream.of(Programs::baselineRunSeconds),
                                commands.stream().map(command -> () -> Programs.hindsightSeconds("", command)))
                        .toArray(DoubleSupplier[]::new));
        Timing.heading("Whole processes", "command", "seconds", "over the baseline's");
        Timing.row("the baseline, 100,000 diamond samples", seconds[0], 1);
        for (int position = 0; position < commands.size(); position++) {
            Timing.row("`" + commands.get(position) + "`", seconds[position + 1], seconds[position + 1] / seconds[0]);
        }
    }

    /** Exact samples as a user gets them: with Java's start, its compiler, the pilot and the sums. */
    static void wholeSamplers() {
        Timing.heading(
                "Exact samples as whole processes, on one thread with AVX2 alone",
                "model",
                "samples",
                "seconds",
                "baseline's seconds for as many",
                "ratio");
        double mean = Timing.geometricMean(Models.GENERAL.stream().mapToDouble(RunBenchmarks::againstTheBaseline));
        Timing.row("geometric mean", Double.NaN, Double.NaN, Double.NaN, mean);
    }

    private static double againstTheBaseline(String model) {
        DoubleSupplier baseline = Programs.baseline(model);
        double before = Timing.inTurns(Timing.ROUNDS, baseline)[0];
        long samples = (long) (BASELINE_SECONDS / before);
        double seconds = Programs.hindsightSeconds(
                "-XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2",
                "run " + MODELS + model + ".yaml --estimator samples --threads 1 --samples " + samples);
        double theirs = samples * (before + Timing.inTurns(Timing.ROUNDS, baseline)[0]) / 2;
        Timing.row(model, samples, seconds, theirs, theirs / seconds);
        return theirs / seconds;
    }
}
