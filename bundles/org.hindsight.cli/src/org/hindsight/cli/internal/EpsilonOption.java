package org.hindsight.cli.internal;

import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Option;

/** What the bounds on the mixing time mean by mixed. */
final class EpsilonOption {
    @Option(
            names = "--epsilon",
            paramLabel = "E",
            converter = Converters.Share.class,
            description = "The distance from the steady state that defines the mixing time. Default: 0.25.")
    private Double epsilon;

    StudyOptions applyTo(StudyOptions options) {
        return epsilon == null ? options : options.withEpsilon(epsilon);
    }
}
