package org.hindsight.cli.internal;

import org.hindsight.study.internal.Environment;
import picocli.CommandLine.Option;

/** How much of the machine to use. */
final class ThreadsOption {
    /** Far more than any machine has cores; beyond it threads only cost memory. */
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "T",
            converter = Converters.Count.class,
            description = "Default: all cores. It never changes the result.")
    private long threads = Runtime.getRuntime().availableProcessors();

    Environment environment(Terminal terminal) {
        return Environment.local((int) Math.min(threads, MOST_THREADS), terminal);
    }
}
