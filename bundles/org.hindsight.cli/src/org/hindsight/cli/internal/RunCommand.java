package org.hindsight.cli.internal;

import java.io.IOException;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Estimate the steady state, with confidence intervals.",
        footer = {
            "%nThe result names its guarantee, and why it has no stronger one.",
            "Ctrl-C prints the result so far.",
            "%nExamples:",
            "  hindsight run examples/help-desk.yaml",
            "  hindsight run examples/help-desk.yaml --set load=5 --samples 1e4",
            "  hindsight run examples/help-desk.yaml --measure lossProbability --format json"
        })
class RunCommand extends ModelCommand {
    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Mixin
    private PrecisionOptions precision = new PrecisionOptions();

    @Mixin
    private EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private ScaleOptions scale = new ScaleOptions();

    @Mixin
    RequireOption require = new RequireOption();

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    StudyOptions configure(StudyOptions options) {
        return scale.applyTo(estimator.applyTo(precision.applyTo(sampling.applyTo(require.applyTo(options)))), output);
    }

    @Override
    public Integer call() throws IOException {
        return print(Study::run);
    }
}
