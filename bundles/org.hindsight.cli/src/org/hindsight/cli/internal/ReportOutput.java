package org.hindsight.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.hindsight.export.Report;
import org.hindsight.export.internal.Export;
import org.hindsight.export.internal.content.Contents;
import org.hindsight.export.internal.content.Origin;
import org.hindsight.export.internal.content.Painter;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.study.internal.extension.Extensions;

/** The report command's dealings with the export bundle, kept apart so that no other command loads it. */
final class ReportOutput {
    private final ModelCommand command;
    private final Path file;
    private final Export export;

    ReportOutput(ModelCommand command, Path file, Optional<Path> template, Optional<Path> charts) {
        this.command = command;
        this.file = file;
        System.setProperty("java.awt.headless", "true");
        export = new Export(file, template, charts, Extensions.including(command.plugins));
        template.ifPresent(own -> OutputOptions.requireApart(file, own));
    }

    static String template(String form) {
        return Export.builtInTemplate(Path.of("report." + form), Extensions.installed());
    }

    int writeRun(boolean isExact) throws IOException {
        try (AtomicFile draft = OutputOptions.open(file, command.model)) {
            List<Result> results = isExact ? Contents.ofSolved(command.study()) : Contents.of(command.study());
            Result run = results.get(0);
            if (run.getStatus() == Status.PARTIAL) {
                command.output.format().print(run, command.terminal.out());
                OutputOptions.sayKept(file, command.terminal);
            } else {
                Origin origin = new Origin(Optional.of(command.model), command.plugins);
                write(Contents.arrange(results, origin, Painter.JAVA_2D), draft);
                if (run.getStatus() != Status.COMPLETE) {
                    run.getNotes().forEach(note -> command.terminal.say(Words.printable("hindsight: " + note)));
                }
            }
            return ExitStatus.of(run.getStatus());
        }
    }

    int writeSaved() throws IOException {
        try (AtomicFile draft = OutputOptions.open(file, command.model)) {
            ResultsFile saved = ResultsFile.read(command.model);
            Origin origin = new Origin(Origin.near(saved.model()).model(), command.plugins);
            write(Contents.arrange(saved.results(), origin, Painter.JAVA_2D), draft);
            return ExitStatus.DONE;
        }
    }

    private void write(Report report, AtomicFile draft) throws IOException {
        command.terminal.progress(0);
        command.terminal.begin("writing the report");
        try {
            export.write(report, draft, command.terminal::isCancelled);
        } catch (CancellationException stopped) {
            throw new IOException("stopped; " + file + " is as it was", stopped);
        }
        command.output.format().printConversion(command.model.toString(), file.toString(), command.terminal.out());
    }
}
