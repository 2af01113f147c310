package org.hindsight.cli.internal;

import java.io.IOException;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Exact values: by a formula, a product form, or the balance equations of up to a million states.",
        footer = {
            "%nThe result names its method, and any measure that it cannot give.",
            "%nExamples:",
            "  hindsight solve examples/help-desk.yaml",
            "  hindsight solve examples/packet-switch.yaml --set C=20 --format json"
        })
final class SolveCommand extends ModelCommand {
    /** An exact solution meets any requirement, so a script may give the same one to every command. */
    @Mixin
    private RequireOption require = new RequireOption();

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    StudyOptions configure(StudyOptions options) {
        return require.applyTo(options);
    }

    @Override
    public Integer call() throws IOException {
        return print(Study::solve);
    }
}
