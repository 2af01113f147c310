package org.hindsight.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hindsight.format.internal.StatePrinter;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.StudyOptions;

/** Prints exact states as they are drawn. */
final class StateOutput {
    private static final long DEFAULT_SAMPLES = 1000;

    private static final String PARTIAL_ENDING = ".partial";

    private StateOutput() {}

    /** Hands so many states to the taker, and returns how many it could. */
    interface Sampler {
        long sample(long count, Consumer<int[]> taker);
    }

    /**
     * Returns the exit status. Rows cannot be marked as partial, so those of a stopped run never take a file's place.
     *
     * @param seedColumn whether each row of CSV ends with the seed
     */
    static int print(
            Sampler sampler,
            List<String> header,
            boolean seedColumn,
            StudyOptions options,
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
            StatePrinter printer = new StatePrinter(output.format(), header, options.seed(), seedColumn, out);
            long wanted = options.samples().orElse(DEFAULT_SAMPLES);
            long samples;
            try {
                samples = sampler.sample(wanted, printer);
            } finally {
                // Whatever ends the run, the rows so far are whole.
                terminal.clearProgress();
                out.flush();
            }
            boolean partial = samples < wanted;
            printer.finish(samples, partial);
            out.flush();
            Optional<Path> kept = Optional.empty();
            if (file != null && partial) {
                kept = file.commitAs(PARTIAL_ENDING);
            } else if (file != null) {
                file.commit();
            }
            terminal.say("hindsight: " + (partial ? "PARTIAL: stopped after the first " : "") + Words.count(samples)
                    + " exact samples, seed " + options.seed()
                    + kept.map(path -> ", kept in " + path).orElse("") + ".");
            return partial ? ExitStatus.OTHER : ExitStatus.DONE;
        }
    }
}
