package org.hindsight.cli.internal;

import java.util.Optional;
import org.hindsight.model.results.Options;
import picocli.CommandLine.Option;

/** What the bounds on the mixing time mean by mixed. */
final class EpsilonOption {
    @Option(
            names = "--epsilon",
            paramLabel = "E",
            converter = Converters.Share.class,
            description = "The distance from the steady state that defines the mixing time. Default: 0.25.")
    private Double epsilon;

    void applyTo(Options options) {
        Optional.ofNullable(epsilon).ifPresent(options::setEpsilon);
    }
}
