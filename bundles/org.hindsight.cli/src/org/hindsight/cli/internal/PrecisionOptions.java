package org.hindsight.cli.internal;

import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Option;

/** How close the intervals must be. */
final class PrecisionOptions {
    @Option(
            names = "--precision",
            paramLabel = "R",
            converter = Converters.Share.class,
            description =
                    "Go on until each interval is within R of its estimate, relatively. Default without --samples: 0.01.")
    private Double precision;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            converter = Converters.Share.class,
            description = "Default: 0.95.")
    private Double confidence;

    StudyOptions applyTo(StudyOptions options) {
        StudyOptions given = options;
        given = precision == null ? given : given.withPrecision(precision);
        return confidence == null ? given : given.withConfidence(confidence);
    }
}
