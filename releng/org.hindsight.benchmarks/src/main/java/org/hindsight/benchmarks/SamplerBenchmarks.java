package org.hindsight.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.estimation.CouplingTimes;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.lanes.LaneStages;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.experiment.internal.run.StopRule;

/** Exact samples a second, on one thread. */
final class SamplerBenchmarks {
    private static final String STIFF = "stiff-tandem";

    private SamplerBenchmarks() {}

    /** A sampler as a rival, which also counts its events a sample. */
    static final class Timed {
        private final Sampler sampler;
        private final DoubleSupplier seconds;
        private long samples;

        /** As in a long run: told of its indexes, and free to take to vector lanes. */
        Timed(EventTable table, Method method) {
            this(Models.simulate(table, method));
        }

        Timed(Simulation simulation) {
            sampler = simulation.newSampler(Monitor.NONE);
            sampler.lookAhead().expect(0, Long.MAX_VALUE);
            simulation.foresee(Long.MAX_VALUE);
            int[] state = new int[simulation.table().queues()];
            seconds = Timing.each(index -> {
                sampler.sample(index, state);
                samples++;
            });
            Timing.warmUp(seconds);
        }

        double secondsPerSample() {
            return seconds.getAsDouble();
        }

        double eventsPerSample() {
            return (double) sampler.eventsDrawn() / samples;
        }

        boolean usesLanes() {
            return sampler.lookAhead().wanted() > 0;
        }
    }

    /** Gives the seconds to draw an event and do nothing with it, as the sampler draws it. */
    private static DoubleSupplier drawing(EventTable table, boolean inLanes) {
        EventSource source = EventSource.of(table.rates());
        if (inLanes) {
            LaneStages stages = new LaneStages(table);
            DoubleSupplier seconds = Timing.each(index -> stages.drawEvents());
            return () -> seconds.getAsDouble() / EventSource.BLOCK;
        }
        EventSource.Codes codes = source.encode(event -> event);
        long[] block = new long[EventSource.BLOCK];
        RandomStream stream = RandomStream.of(1, RandomStream.Purpose.SAMPLE, 0);
        DoubleSupplier seconds = Timing.each(index -> codes.draw(stream, index * block.length, block.length, block));
        return () -> seconds.getAsDouble() / block.length;
    }

    static void againstTheBaseline() {
        Timing.heading(
                "Exact samples, one thread",
                "model",
                "baseline, µs",
                "Hindsight, µs",
                "ratio",
                "ratio without lanes",
                "coupling time",
                "events a sample, in coupling times",
                "ns an event",
                "ns to draw one");
        DoubleStream.Builder ratios = DoubleStream.builder();
        DoubleStream.Builder scalarRatios = DoubleStream.builder();
        for (String model : Models.GENERAL) {
            EventTable table = Models.table(model, Map.of());
            double couplingTime = new CouplingTimes(
                            Models.simulate(table, Method.MONOTONE),
                            StopRule.atPrecision(0.01),
                            0.95,
                            new ThreadRunner(2),
                            Monitor.NONE)
                    .mean()
                    .estimate();
            Timed ours = new Timed(table, Method.MONOTONE);
            Timed scalar = Models.withLanes("never", () -> new Timed(table, Method.MONOTONE));
            double[] seconds = Timing.inTurns(
                    Timing.MANY_ROUNDS,
                    ours::secondsPerSample,
                    Programs.baseline(model),
                    scalar::secondsPerSample,
                    drawing(table, ours.usesLanes()));
            double events = ours.eventsPerSample();
            ratios.add(seconds[1] / seconds[0]);
            scalarRatios.add(seconds[1] / seconds[2]);
            Timing.row(
                    model + (ours.usesLanes() ? ", in lanes" : ""),
                    1e6 * seconds[1],
                    1e6 * seconds[0],
                    seconds[1] / seconds[0],
                    seconds[1] / seconds[2],
                    couplingTime,
                    events / couplingTime,
                    1e9 * seconds[0] / events,
                    1e9 * seconds[3]);
        }

        Timing.row(
                "geometric mean",
                Double.NaN,
                Double.NaN,
                Timing.geometricMean(ratios.build()),
                Timing.geometricMean(scalarRatios.build()),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    static void methods() {
        Timing.heading("Skipping on " + STIFF, "load", "µs a sample", "events drawn a sample", "times the baseline");
        for (String load : List.of("10", "100", "1000", "10000")) {
            Timed skipping = new Timed(Models.table(STIFF, Map.of("load", load)), Method.SKIPPING);
            // The baseline's table of events has this load.
            double[] seconds = Timing.inTurns(
                    Timing.ROUNDS,
                    skipping::secondsPerSample,
                    load.equals("1000") ? Programs.baseline(STIFF) : () -> Double.NaN);
            Timing.row(load, 1e6 * seconds[0], skipping.eventsPerSample(), seconds[1] / seconds[0]);
        }
        Timing.heading(
                "The automatic choice", "model", "monotone, µs", "envelope, µs", "skipping, µs", "auto over the best");
        Stream.concat(Models.GENERAL.stream(), Stream.of(STIFF))
                .forEach(model -> compare(model, Models.table(model, Map.of())));
        Stream.of("30", "60", "120")
                .forEach(load -> compare(STIFF + " at load " + load, Models.table(STIFF, Map.of("load", load))));
    }

    private static void compare(String label, EventTable table) {
        List<Method> methods = List.of(Method.MONOTONE, Method.ENVELOPE, Method.SKIPPING);
        double[] seconds = Timing.inTurns(
                3,
                methods.stream()
                        .map(method -> new Timed(table, method))
                        .<DoubleSupplier>map(timed -> timed::secondsPerSample)
                        .toArray(DoubleSupplier[]::new));
        double chosen = seconds[
                methods.indexOf(
                        MethodChoice.automatic(table, true, Monitor.NONE).method())];
        Timing.row(
                label,
                1e6 * seconds[0],
                1e6 * seconds[1],
                1e6 * seconds[2],
                chosen / Arrays.stream(seconds).min().orElseThrow());
    }
}
