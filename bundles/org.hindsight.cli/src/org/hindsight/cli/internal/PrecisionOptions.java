package org.hindsight.cli.internal;

import java.util.Optional;
import org.hindsight.model.results.Options;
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

    void applyTo(Options options) {
        Optional.ofNullable(precision).ifPresent(options::setPrecision);
        Optional.ofNullable(confidence).ifPresent(options::setConfidence);
    }
}
