package org.hindsight.cli.internal;

import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Option;

/** How long a command may take. */
final class TimeLimitOption {
    @Option(
            names = "--max-time",
            paramLabel = "T",
            converter = Converters.Time.class,
            description = "Stop after so long, such as 30s or 5min, with the result so far and exit status 3.")
    private Duration limit;

    void applyTo(Terminal terminal) {
        Optional.ofNullable(limit).ifPresent(terminal::limitTime);
    }
}
