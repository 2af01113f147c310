package org.hindsight.cli.internal;

import java.util.OptionalInt;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import picocli.CommandLine.Option;

/** A capacity for whatever a JMT file leaves unbounded. */
final class UnboundedOption {
    @Option(
            names = "--unbounded-capacity",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "A capacity for a JMT file's unbounded stations, which otherwise stay so.")
    private Long capacity;

    /** @throws InputException if it is past the limit */
    OptionalInt capacity() {
        if (capacity != null && capacity > Limits.CAPACITY) {
            throw new InputException(
                    Severity.LIMIT,
                    "",
                    0,
                    "--unbounded-capacity is past the limit",
                    "Keep it within " + Words.count(Limits.CAPACITY) + ".");
        }
        return capacity == null ? OptionalInt.empty() : OptionalInt.of(capacity.intValue());
    }
}
