package org.hindsight.cli.internal;

import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Option;

/** How much of the machine to use. */
final class ThreadsOption {

    @Option(
            names = "--threads",
            paramLabel = "T",
            converter = Converters.Count.class,
            description = "Default: all cores. It never changes the result.")
    private Long threads;

    StudyOptions applyTo(StudyOptions options) {
        return threads == null ? options : options.withThreads((int) Math.min(threads, Integer.MAX_VALUE));
    }
}
