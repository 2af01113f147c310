package org.hindsight.cli.internal;

import java.io.IOException;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Measure the coupling time: what an exact sample costs.",
        footer = {
            "%nExamples:",
            "  hindsight coupling examples/help-desk.yaml",
            "  hindsight coupling examples/help-desk.yaml --samples 1e5 --format csv"
        })
final class CouplingCommand extends ModelCommand {
    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Mixin
    private PrecisionOptions precision = new PrecisionOptions();

    @Mixin
    private ScaleOptions scale = new ScaleOptions();

    CouplingCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    StudyOptions configure(StudyOptions options) {
        return scale.applyTo(precision.applyTo(sampling.applyTo(options)), output);
    }

    @Override
    public Integer call() throws IOException {
        return print(Study::coupling);
    }
}
