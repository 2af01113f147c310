package org.hindsight.cli.internal;

import java.io.IOException;
import org.hindsight.study.Model;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Print exact steady states as CSV, a row for each sample.",
        footer = {
            "%nWithout --samples it prints 1000.",
            "%nExamples:",
            "  hindsight sample examples/help-desk.yaml --samples 10",
            "  hindsight sample examples/help-desk.yaml --samples 1e5 --seed-column --output states.csv"
        })
final class SampleCommand extends ModelCommand {
    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Option(names = "--seed-column", description = "End each row with the seed, so that the file keeps it.")
    private boolean seedColumn;

    SampleCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    StudyOptions configure(StudyOptions options) {
        return sampling.applyTo(options);
    }

    @Override
    public Integer call() throws IOException {
        Model read = read();
        StudyOptions options = options();
        return StateOutput.print(
                new Study(read, options, terminal)::sample,
                read.queues(),
                seedColumn,
                options,
                output,
                model,
                terminal);
    }
}
