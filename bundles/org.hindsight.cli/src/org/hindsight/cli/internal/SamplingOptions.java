package org.hindsight.cli.internal;

import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Option;

/** How samples are drawn. */
final class SamplingOptions {
    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The number of independent samples, pairs or runs; with --precision, the most to draw.")
    private Long samples;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1. The same seed gives the same numbers.")
    private Long seed;

    @Option(
            names = "--method",
            paramLabel = "M",
            description =
                    "auto (default: the strongest that the model allows); monotone, envelope, general or skipping, which give exact samples; or, for the estimates of any model, lagged or warm-up.")
    private String method;

    @Option(
            names = "--max-horizon",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Give up if an exact sample needs more events. Default: 1e10.")
    private Long maxHorizon;

    StudyOptions applyTo(StudyOptions options) {
        StudyOptions given = options;
        given = samples == null ? given : given.withSamples(samples);
        given = seed == null ? given : given.withSeed(seed);
        given = method == null ? given : given.withMethodNamed(method);
        return maxHorizon == null ? given : given.withMaxHorizon(maxHorizon);
    }
}
