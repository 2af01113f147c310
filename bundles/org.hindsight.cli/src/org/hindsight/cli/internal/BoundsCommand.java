package org.hindsight.cli.internal;

import java.io.IOException;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Bound the coupling time, mixing time and losses, without sampling.",
        footer = {
            "%nExamples:",
            "  hindsight bounds examples/packet-switch.yaml",
            "  hindsight bounds examples/packet-switch.yaml --set C=100 --format csv"
        })
final class BoundsCommand extends ModelCommand {
    @Mixin
    private EpsilonOption epsilon = new EpsilonOption();

    BoundsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    StudyOptions configure(StudyOptions options) {
        return epsilon.applyTo(options);
    }

    @Override
    public Integer call() throws IOException {
        return print(Study::bounds);
    }
}
