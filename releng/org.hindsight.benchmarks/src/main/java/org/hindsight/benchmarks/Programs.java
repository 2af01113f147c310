package org.hindsight.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** The C baseline and the product, as processes. */
final class Programs {
    private Programs() {}

    /** The seconds that the baseline says it spent on so many samples. */
    static double baselineSeconds(String model, long samples) {
        ProcessBuilder builder = new ProcessBuilder(
                        Models.HOME.resolve("target/baseline").toString(), Long.toString(samples))
                .redirectInput(
                        Models.HOME.resolve("models/" + model + ".events").toFile());
        return Double.parseDouble(run(builder, process -> {})
                .lines()
                .reduce((earlier, later) -> later)
                .orElseThrow());
    }

    /** The wall time of one baseline run, which is 100,000 diamond samples. */
    static double baselineRunSeconds() {
        return Timing.seconds(() -> baselineSeconds("diamond", 100_000));
    }

    /** A rival that gives the baseline's seconds a sample, from runs of about half a second. */
    static DoubleSupplier baseline(String model) {
        long samples = 4;
        while (baselineSeconds(model, samples) < 0.3) {
            samples *= 2;
        }
        long enough = samples;
        return () -> baselineSeconds(model, enough) / enough;
    }

    private static ProcessBuilder hindsight(String javaOptions, String arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                Stream.of(Models.ROOT.resolve("hindsight").toString()), Stream.of(arguments.split(" ")))
                        .toList())
                .directory(Models.ROOT.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        return builder;
    }

    /** The wall time of the start script, from start to end. */
    static double hindsightSeconds(String javaOptions, String arguments) {
        return Timing.seconds(() -> run(hindsight(javaOptions, arguments), process -> {}));
    }

    /** The most megabytes that the process held, with a heap of the given size; NaN where the system does not tell. */
    static double hindsightMegabytes(String heap, String arguments) {
        ProcessBuilder builder = hindsight("-Xmx" + heap, arguments).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        double[] peak = {Double.NaN};
        run(builder, process -> {
            while (process.isAlive()) {
                peakOf(process).ifPresent(megabytes -> peak[0] = megabytes);
                LockSupport.parkNanos(5_000_000);
            }
        });
        return peak[0];
    }

    private static OptionalDouble peakOf(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst();
        } catch (IOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }

    private static String run(ProcessBuilder builder, Consumer<Process> watcher) {
        try {
            Process process = builder.start();
            watcher.accept(process);
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(builder.command() + " failed: "
                        + new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
            }
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
