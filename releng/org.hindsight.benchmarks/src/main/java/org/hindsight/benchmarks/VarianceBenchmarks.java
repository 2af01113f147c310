package org.hindsight.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.hindsight.study.Estimate;
import org.hindsight.study.Estimates;
import org.hindsight.study.Measure;
import org.hindsight.study.Model;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;

/** What control variates and splitting give for their time. */
final class VarianceBenchmarks {
    private static final double SECONDS_WITHOUT_CONTROLS = 4;
    private static final int FEWEST_SAMPLES = 200;

    /** A model of models/rare, and a measure of it that is near 1e-12. */
    private record Rare(String model, String measure) {}

    private static final List<Rare> RARE = List.of(
            new Rare("at-the-bottleneck", "b.fullProbability"),
            new Rare("behind-the-bottleneck", "b.fullProbability"),
            new Rare("feedback", "b.lossRate"),
            new Rare("overflow", "network.lossProbability"),
            new Rare("shortest-queue", "c.fullProbability"),
            new Rare("several-servers", "b.lossProbability"),
            new Rare("blocking", "a.lossProbability"));

    private VarianceBenchmarks() {}

    static void controls() {
        Timing.heading(
                "Control variates, for the worst mean length",
                "model",
                "samples",
                "variance falls by",
                "time grows by",
                "variance times time falls by");
        DoubleStream.Builder gains = DoubleStream.builder();
        gains.add(compare("tandem-loss", Model.read(Models.ROOT.resolve("tests/cases/tandem-loss.yaml"))));
        for (String name : List.of("diamond", "ten-queues", "pools", "mesh-100")) {
            gains.add(compare(name, Model.read(Models.file(name))));
        }
        Timing.row("geometric mean", Double.NaN, Double.NaN, Double.NaN, Timing.geometricMean(gains.build()));
    }

    /** Both sides are whole studies, with their pilots, and the one without controls may take to vector lanes. */
    private static double compare(String name, Model model) {
        StudyOptions raw = StudyOptions.defaults().withThreads(1).withControls(false);
        long samples = Timing.countFor(
                SECONDS_WITHOUT_CONTROLS,
                FEWEST_SAMPLES,
                count -> Timing.seconds(() -> new Study(model, raw.withSamples(count)).run()));
        Timed without = new Timed(new Study(model, raw.withSamples(samples)));
        Timed with = new Timed(new Study(model, raw.withSamples(samples).withControls(true)));
        double[] seconds = Timing.inTurns(1, without, with);
        double variance = without.worstVariance() / with.worstVariance();
        double time = seconds[1] / seconds[0];
        Timing.row(name, samples, variance, time, variance / time);
        return variance / time;
    }

    /** A study as a rival, which keeps its estimates. */
    private static final class Timed implements DoubleSupplier {
        private final Study study;
        private Estimates estimates;

        Timed(Study study) {
            this.study = study;
        }

        @Override
        public double getAsDouble() {
            return Timing.seconds(() -> estimates = study.run().estimates());
        }

        /** The square of the widest relative interval, which includes any allowance. */
        double worstVariance() {
            return estimates.measures().stream()
                    .filter(Timed::isMeanLength)
                    .map(estimates::get)
                    .mapToDouble(Timed::squaredWidth)
                    .max()
                    .orElseThrow();
        }

        private static boolean isMeanLength(Measure measure) {
            return measure.name().equals("meanLength")
                    && measure.customerClass().isEmpty();
        }

        private static double squaredWidth(Estimate estimate) {
            return Math.pow((estimate.high() - estimate.low()) / estimate.value(), 2);
        }
    }

    static void splitting() {
        Timing.heading("A value near 1e-12 to 5%, as whole processes", "model and measure", "seconds", "baseline runs");
        double[] runs =
                RARE.stream().mapToDouble(VarianceBenchmarks::baselineRuns).toArray();
        Arrays.sort(runs);
        Timing.row("median", Double.NaN, runs[runs.length / 2]);
    }

    private static double baselineRuns(Rare rare) {
        double baseline = Programs.baselineRunSeconds();
        double seconds = Programs.hindsightSeconds(
                "",
                "run " + Models.ROOT.relativize(Models.file("rare/" + rare.model())) + " --precision 0.05 --measure "
                        + rare.measure());
        double runs = 2 * seconds / (baseline + Programs.baselineRunSeconds());
        Timing.row(rare.model() + ", `" + rare.measure() + "`", seconds, runs);
        return runs;
    }
}
