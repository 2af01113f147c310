package org.hindsight.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.Target;
import org.hindsight.study.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Find the least whole value of a parameter that meets a target.",
        footer = {
            "%nExamples:",
            "  hindsight size examples/call-centre.yaml --vary agents=20:60 \\",
            "      --until \"network.lossProbability <= 0.02\"",
            "  hindsight size examples/packet-switch.yaml --vary C=1:500 --command bounds \\",
            "      --until \"network.lossProbability <= 1e-6\""
        })
final class SizeCommand extends ModelCommand {
    @Option(
            names = "--vary",
            paramLabel = "NAME=FROM:TO",
            required = true,
            description = "The parameter and its range.")
    private List<String> vary;

    @Option(
            names = "--until",
            paramLabel = "TARGET",
            required = true,
            description = "A measure, a comparison and a number, which may have a unit; if repeated, all must hold.")
    private List<String> until;

    @Option(
            names = "--command",
            paramLabel = "C",
            split = ",",
            description = "Decide only by solve, bounds or run. Default: whichever suits each value.")
    private List<String> commands = new ArrayList<>();

    @Option(names = "--every-value", description = "Try each smaller value, however long that takes.")
    private boolean everyValue;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            converter = Converters.Share.class,
            description = "For the whole search. Default: 0.95.")
    private Double confidence;

    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Mixin
    private RequireOption require = new RequireOption();

    @Mixin
    private ControlsOption controls = new ControlsOption();

    SizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    StudyOptions configure(StudyOptions options) {
        StudyOptions given = sampling.applyTo(require.applyTo(controls.applyTo(options)))
                .withQuestionsNamed(commands)
                .withEveryValue(everyValue);
        return confidence == null ? given : given.withConfidence(confidence);
    }

    @Override
    public Integer call() throws IOException {
        if (vary.size() != 1) {
            throw InputException.usage("size varies exactly one parameter", "Give --vary once, as in --vary C=1:500.");
        }
        return print(study -> study.size(
                Variation.ofText(vary.get(0)),
                until.stream().map(Target::ofText).toList()));
    }
}
