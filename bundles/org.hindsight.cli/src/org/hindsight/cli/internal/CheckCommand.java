package org.hindsight.cli.internal;

import java.io.IOException;
import org.hindsight.model.results.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Validate a model, and say what it is and what a sample will cost.",
        footer = {
            "%nExamples:",
            "  hindsight check examples/help-desk.yaml",
            "  hindsight check examples/help-desk.yaml --set load=6 --format json"
        })
final class CheckCommand extends ModelCommand {
    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void configure(Options options) {
        sampling.applyTo(options);
    }

    @Override
    public Integer call() throws IOException {
        return print(() -> study().check());
    }
}
