package org.hindsight.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.Study;
import org.hindsight.study.internal.StudyListener;

/** Whole runs: on one thread and two, and as processes. */
final class RunBenchmarks {
    private static final String TANDEM = "tests/cases/tandem-loss.yaml";

    private RunBenchmarks() {}

    static void threads() {
        Timing.heading("Two threads, after warm-up", "run", "one thread, ms", "two, ms", "ratio");
        compare("diamond, 100,000 samples alone", "tests/cases/diamond.yaml", "samples", 100_000, 0);
        compare("tandem-loss to 1%", TANDEM, "trajectories", 0, 0.01);
        compare("tandem-loss to 0.3%", TANDEM, "trajectories", 0, 0.003);
        compare("mesh-100 to 2%", "releng/org.hindsight.benchmarks/models/mesh-100.yaml", "trajectories", 0, 0.02);
    }

    private static void compare(String label, String model, String estimator, long samples, double precision) {
        ModelFile file = ModelFile.read(Models.ROOT.resolve(model));
        Options options = Study.defaultOptions();
        options.setEstimator(estimator);
        options.setSamples(samples);
        options.setPrecision(precision);
        IntFunction<DoubleSupplier> on = threads ->
                Timing.each(index -> new Study(file, options, Environment.local(threads, StudyListener.SILENT)).run());
        double[] seconds = Timing.inTurns(Timing.ROUNDS, on.apply(1), on.apply(2));
        Timing.row(label, 1e3 * seconds[0], 1e3 * seconds[1], seconds[0] / seconds[1]);
    }

    static void wholeProcesses() {
        List<String> commands = List.of(
                "run " + TANDEM + " --precision 0.003",
                "run examples/papers/single-queue.yaml --set C=3",
                "run examples/help-desk.yaml");
        double[] seconds = Timing.inTurns(
                Timing.MANY_ROUNDS,
                Stream.<DoubleSupplier>concat(
                                Stream.of(() -> Timing.seconds(() -> Programs.baselineSeconds("diamond", 100_000))),
                                commands.stream().map(command -> () -> Programs.hindsightSeconds(command)))
                        .toArray(DoubleSupplier[]::new));
        Timing.heading("Whole processes", "command", "seconds", "over the baseline's");
        Timing.row("the baseline, 100,000 diamond samples", seconds[0], 1);
        for (int position = 0; position < commands.size(); position++) {
            Timing.row("`" + commands.get(position) + "`", seconds[position + 1], seconds[position + 1] / seconds[0]);
        }
    }
}
