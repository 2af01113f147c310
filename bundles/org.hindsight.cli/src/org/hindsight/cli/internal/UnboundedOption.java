package org.hindsight.cli.internal;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.jmt.ModelOrJmt;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import picocli.CommandLine.Option;

/** Reads the model, with a capacity for whatever a JMT file leaves unbounded. */
final class UnboundedOption {
    @Option(
            names = "--unbounded-capacity",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The capacity given to a JMT file's unbounded stations.")
    private Long capacity;

    ModelFile read(Path model) {
        if (capacity != null && capacity > Limits.CAPACITY) {
            throw new InputException(
                    Severity.LIMIT,
                    "",
                    0,
                    "--unbounded-capacity is past the limit",
                    "Keep it within " + Words.count(Limits.CAPACITY) + ".");
        }
        return ModelOrJmt.read(model, capacity == null ? OptionalInt.empty() : OptionalInt.of(capacity.intValue()));
    }
}
