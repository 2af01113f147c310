package org.hindsight.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Repeat a command over values of one or more parameters.",
        footer = {
            "%n--measure also picks the rows; it takes couplingTime and mixingTime too.",
            "With --require exact the default command is solve.",
            "%nExamples:",
            "  hindsight sweep examples/help-desk.yaml --vary load=3:6:0.5 --measure lossProbability",
            "  hindsight sweep examples/packet-switch.yaml --vary C=5,10,20 --command solve,bounds"
        })
final class SweepCommand extends ModelCommand {
    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            description =
                    "FROM:TO:STEP or a,b,c; repeat it for a grid. Default: the model's vary, or a JMT file's what-if.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--command",
            paramLabel = "C",
            split = ",",
            description = "run (default), solve, coupling or bounds; several give rows side by side.")
    private List<String> commands = new ArrayList<>();

    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Mixin
    private PrecisionOptions precision = new PrecisionOptions();

    @Mixin
    private EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private EpsilonOption epsilon = new EpsilonOption();

    @Mixin
    private ScaleOptions scale = new ScaleOptions();

    @Mixin
    private RequireOption require = new RequireOption();

    SweepCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    StudyOptions configure(StudyOptions options) {
        StudyOptions asRun = estimator.applyTo(precision.applyTo(sampling.applyTo(require.applyTo(options))));
        return scale.applyTo(epsilon.applyTo(asRun), output).withQuestionsNamed(commands);
    }

    @Override
    public Integer call() throws IOException {
        return print(study -> study.sweep(vary.stream().map(Variation::ofText).toList()));
    }
}
