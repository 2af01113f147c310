package org.hindsight.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hindsight.engine.network.Station;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Options;
import org.hindsight.report.internal.print.StatePrinter;
import org.hindsight.study.internal.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Print exact steady states as CSV, a row for each sample.",
        footer = {
            "%nWithout --samples it prints 1000.",
            "%nExamples:",
            "  hindsight sample examples/help-desk.yaml --samples 10",
            "  hindsight sample examples/help-desk.yaml --samples 1e5 --output states.csv"
        })
final class SampleCommand extends ModelCommand {
    private static final long DEFAULT_SAMPLES = 1000;
    private static final String PARTIAL_ENDING = ".partial";

    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    SampleCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void configure(Options options) {
        options.setSamples(DEFAULT_SAMPLES);
        sampling.applyTo(options);
    }

    @Override
    public Integer call() throws IOException {
        Study study = study();
        Options options = options();
        try (AtomicFile file =
                output.path().map(path -> OutputOptions.open(path, model)).orElse(null)) {
            Writer out = file == null ? terminal.out() : Terminal.writer(file.stream());
            List<String> queues = study.model().network().stations().stream()
                    .map(Station::name)
                    .toList();
            StatePrinter printer = new StatePrinter(output.format(), queues, options.getSeed(), out);
            long samples;
            try {
                samples = study.sample(printer);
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
