package org.hindsight.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ResultsFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Write a report: HTML, Markdown, LaTeX or a spreadsheet.",
        footer = {
            "%nMODEL is run first, unless it is a .qresults file of saved results. The extension of",
            "--output gives the form: .html, .md, .tex or .xlsx. With --require exact it is solved instead.",
            "%nExamples:",
            "  hindsight report examples/help-desk.yaml --output help-desk.html",
            "  hindsight report examples/help-desk.yaml --output help-desk.tex --charts charts",
            "  hindsight report --print-template html"
        })
final class ReportCommand extends RunCommand {
    private static final Set<String> FOR_SAVED_RESULTS =
            Set.of("--output", "--format", "--template", "--charts", "--plugins", "--threads");

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "A Mustache template in place of the built-in one.")
    private Path template;

    @Option(
            names = "--print-template",
            paramLabel = "FORM",
            help = true,
            description = "Print the built-in template for html, md, tex or xlsx, and do nothing else.")
    private String printedForm;

    @Option(names = "--charts", paramLabel = "DIR", description = "Also write each figure here, as SVG and PNG.")
    private Path charts;

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        requireInstalled();
        if (printedForm != null) {
            terminal.out().write(ReportOutput.template(printedForm));
            return ExitStatus.DONE;
        }
        Path file = output.path()
                .orElseThrow(() -> InputException.usage(
                        "report needs a file to write", "Add --output FILE.html, or .md, .tex or .xlsx."));
        ReportOutput destination =
                new ReportOutput(this, file, Optional.ofNullable(template), Optional.ofNullable(charts));
        if (!ResultsFile.hasExtension(model)) {
            return destination.writeRun(require.isExact());
        }
        for (CommandLine.Model.OptionSpec given :
                spec.commandLine().getParseResult().matchedOptions()) {
            if (!FOR_SAVED_RESULTS.contains(given.longestName())) {
                throw InputException.usage(
                        given.longestName() + " cannot change saved results",
                        "Leave it out, or name the model to run it again.");
            }
        }
        return destination.writeSaved();
    }

    private static void requireInstalled() {
        try {
            Class.forName("org.hindsight.export.Exporter");
        } catch (ClassNotFoundException absent) {
            throw InputException.usage(
                    "reports are not part of the Spark job",
                    "Save its results with run --output FILE.qresults, and give that file to report.");
        }
    }
}
