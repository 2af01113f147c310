package org.hindsight.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.report.internal.print.Format;
import picocli.CommandLine.Option;

/** Where a result goes, and in what form. */
final class OutputOptions {
    @Option(names = "--format", paramLabel = "F", description = "text (default), json or csv.")
    private Format format = Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, whole or not at all.")
    private Path path;

    Format format() {
        return format;
    }

    Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** @throws InputException if the file cannot be written, or is the input itself */
    static AtomicFile open(Path output, Path input) {
        try {
            if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new InputException(
                        Severity.ERROR,
                        output.toString(),
                        0,
                        "the output would replace the input",
                        "Choose another name.");
            }
            return new AtomicFile(output);
        } catch (IOException failure) {
            throw new InputException(
                    Severity.ERROR,
                    output.toString(),
                    0,
                    "the file cannot be written (" + InputFiles.reason(failure) + ")",
                    "Name a file in a folder that you may write to.");
        }
    }

    /** Opens the output before the work starts, so that no run is wasted, then prints its result and returns the status. */
    int print(Supplier<Result> work, Path input, Terminal terminal) throws IOException {
        try (AtomicFile file = path == null ? null : open(path, input)) {
            Result result = work.get();
            boolean toFile = file != null && result.getStatus() != Status.PARTIAL;
            Writer out = toFile ? Terminal.writer(file.stream()) : terminal.out();
            format.print(result, out);
            out.flush();
            if (toFile) {
                file.commit();
            } else if (file != null) {
                terminal.say("hindsight: the result is partial, so it went to standard output and " + path
                        + " is as it was.");
            }
            if (format == Format.CSV || result.getStatus() != Status.COMPLETE && (toFile || format == Format.JSON)) {
                result.getNotes().forEach(note -> terminal.say(Words.printable("hindsight: " + note)));
            }
            return ExitStatus.of(result.getStatus());
        }
    }
}
