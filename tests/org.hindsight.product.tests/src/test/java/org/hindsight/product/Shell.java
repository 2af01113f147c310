package org.hindsight.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Starts programs, with their two outputs in files of a scratch folder. */
final class Shell {
    static final Path ROOT = Path.of(System.getProperty("hindsight.root"));
    static final String HINDSIGHT = ROOT.resolve("hindsight").toString();

    /** Only so that a hang fails the test and does not hold up the build. */
    private static final int PATIENCE_MINUTES = 5;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    /** A finished program, without its lines of progress, which depend on the machine's pace. */
    record Outcome(int status, String out, String err) {}

    /** A program that has been started. */
    record Running(Process process, Path out, Path err) {
        Outcome finish() throws IOException, InterruptedException {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("still running: " + process.info());
            }
            return new Outcome(
                    process.exitValue(),
                    Files.readString(out),
                    Files.readString(err).replaceAll("(?m)^hindsight: .* (so far|left)\\.\\n", ""));
        }
    }

    Shell(Path folder) {
        this.folder = folder;
    }

    static String inCheckout(String path) {
        return ROOT.resolve(path).toString();
    }

    Shell with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    Running start(String... command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        return new Running(builder.start(), out, err);
    }

    Outcome run(String... command) throws IOException, InterruptedException {
        return start(command).finish();
    }
}
