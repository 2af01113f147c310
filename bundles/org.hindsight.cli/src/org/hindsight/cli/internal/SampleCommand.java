package org.hindsight.cli.internal;

import java.io.IOException;
import java.util.List;
import org.hindsight.engine.network.Station;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.NetworkStudy;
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
    void configure(Options options) {
        options.setSamples(StateOutput.DEFAULT_SAMPLES);
        sampling.applyTo(options);
    }

    @Override
    public Integer call() throws IOException {
        NetworkStudy study = study();
        List<String> queues =
                study.model().network().stations().stream().map(Station::name).toList();
        return StateOutput.print(study::sample, queues, seedColumn, options(), output, model, terminal);
    }
}
