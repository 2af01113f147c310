package org.hindsight.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Options;
import org.hindsight.report.internal.print.StatePrinter;

/** Prints exact states as they are drawn. */
final class StateOutput {
    static final long DEFAULT_SAMPLES = 1000;

    private static final String PARTIAL_ENDING = ".partial";

    private StateOutput() {}

    /**
     * Returns the exit status. Rows cannot be marked as partial, so those of a stopped run never take a file's place.
     *
     * @param sampler hands states to its argument, and returns how many
     */
    static int print(
            ToLongFunction<Consumer<int[]>> sampler,
            List<String> header,
            Options options,
            OutputOptions output,
            Path input,
            Terminal terminal)
            throws IOException {
        if (output.path().filter(ResultsFile::hasExtension).isPresent()) {
            throw InputException.usage("a .qresults file cannot hold single states", "Write them to a .csv file.");
        }
        try (AtomicFile file =
                output.path().map(path -> OutputOptions.open(path, input)).orElse(null)) {
            Writer out = file == null ? terminal.out() : Terminal.writer(file.stream());
            if (file == null) {
                terminal.yieldToOutput();
            }
            StatePrinter printer = new StatePrinter(output.format(), header, options.getSeed(), out);
            long samples;
            try {
                samples = sampler.applyAsLong(printer);
            } finally {
                // Whatever ends the run, the rows so far are whole.
                terminal.clearProgress();
                out.flush();
            }
            boolean partial = samples < options.getSamples();
            printer.finish(samples, partial);
            out.flush();
            if (file != null) {
                file.commitAs(partial ? PARTIAL_ENDING : "");
            }
            terminal.say("hindsight: " + (partial ? "PARTIAL: stopped after the first " : "") + Words.count(samples)
                    + " exact samples, seed " + options.getSeed()
                    + output.path()
                            .filter(path -> partial)
                            .map(path -> ", kept in " + path + PARTIAL_ENDING)
                            .orElse("") + ".");
            return partial ? ExitStatus.OTHER : ExitStatus.DONE;
        }
    }
}
