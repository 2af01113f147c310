package org.hindsight.cli.internal;

import java.io.IOException;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Validate a model, and say what it is, how it will be run and at what cost.",
        footer = {
            "%nExamples:",
            "  hindsight check examples/help-desk.yaml",
            "  hindsight check examples/help-desk.yaml --set load=6 --format json"
        })
final class CheckCommand extends ModelCommand {
    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Mixin
    private RequireOption require = new RequireOption();

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    StudyOptions configure(StudyOptions options) {
        return sampling.applyTo(require.applyTo(options));
    }

    @Override
    public Integer call() throws IOException {
        return print(Study::check);
    }
}
