package org.hindsight.cli.internal;

import java.util.Optional;
import org.hindsight.model.results.Options;
import picocli.CommandLine.Option;

/** How exact samples are drawn. */
final class SamplingOptions {
    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The number of independent exact samples; with --precision, the most to draw.")
    private Long samples;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1. The same seed gives the same numbers.")
    private Long seed;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "auto (default), monotone, envelope, general or skipping.")
    private String method;

    @Option(
            names = "--max-horizon",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Give up if a sample needs more events. Default: 1e10.")
    private Long maxHorizon;

    void applyTo(Options options) {
        Optional.ofNullable(samples).ifPresent(options::setSamples);
        Optional.ofNullable(seed).ifPresent(options::setSeed);
        Optional.ofNullable(method).ifPresent(options::setMethod);
        Optional.ofNullable(maxHorizon).ifPresent(options::setMaxHorizon);
    }
}
