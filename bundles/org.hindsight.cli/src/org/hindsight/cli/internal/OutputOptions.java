package org.hindsight.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hindsight.format.internal.Format;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.study.Answer;
import org.hindsight.study.internal.bridge.Bridge;
import picocli.CommandLine.Option;

/** Where a result goes, and in what form. */
final class OutputOptions {
    @Option(names = "--format", paramLabel = "F", description = "text (default), json or csv.")
    private Format format = Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write to this file, whole or not at all. A .qresults file keeps the results for report and the workbench.")
    private Path path;

    Format format() {
        return format;
    }

    Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** @throws InputException if the file cannot be written, or is the input itself */
    static AtomicFile open(Path output, Path input) {
        requireApart(output, input);
        try {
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
    int print(Supplier<Answer> work, Path input, Terminal terminal) throws IOException {
        try (AtomicFile file = path == null ? null : open(path, input)) {
            Result result = Bridge.result(work.get());
            boolean toFile = file != null && result.getStatus() != Status.PARTIAL;
            Writer out = toFile ? Terminal.writer(file.stream()) : terminal.out();
            if (toFile && ResultsFile.hasExtension(path)) {
                file.stream().write(new ResultsFile(List.of(result), Optional.of(input)).bytes(path));
            } else {
                format.print(result, out);
            }
            out.flush();
            if (toFile) {
                file.commit();
            } else if (file != null) {
                sayKept(path, terminal);
            }
            if (format == Format.CSV || result.getStatus() != Status.COMPLETE && (toFile || format == Format.JSON)) {
                result.getNotes().forEach(note -> terminal.say(Words.printable("hindsight: " + note)));
            }
            return ExitStatus.of(result.getStatus());
        }
    }

    static void sayKept(Path output, Terminal terminal) {
        terminal.say(
                "hindsight: the result is partial, so it went to standard output and " + output + " is as it was.");
    }

    /** @throws InputException if the output is the input itself */
    static void requireApart(Path output, Path input) {
        try {
            if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new InputException(
                        Severity.ERROR,
                        output.toString(),
                        0,
                        "the output would replace the input",
                        "Choose another name.");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
