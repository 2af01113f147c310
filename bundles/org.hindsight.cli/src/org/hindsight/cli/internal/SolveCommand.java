package org.hindsight.cli.internal;

import java.io.IOException;
import org.hindsight.study.Study;
import picocli.CommandLine.Command;

@Command(
        header = "Solve the balance equations: exact values, up to about a million states.",
        footer = {
            "%nExamples:",
            "  hindsight solve examples/help-desk.yaml",
            "  hindsight solve examples/packet-switch.yaml --set C=20 --format json"
        })
final class SolveCommand extends ModelCommand {
    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        return print(Study::solve);
    }
}
