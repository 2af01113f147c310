package org.hindsight.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hindsight.study.MarkovChain;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Sample any finite Markov chain exactly, from a Matrix Market file.",
        footer = {
            "%nThe file holds a transition matrix or a generator. Without --samples or --precision",
            "the law is estimated from 100,000 samples, or fewer if they are slow.",
            "%nExamples:",
            "  hindsight chain examples/machine-repair.mtx",
            "  hindsight chain examples/machine-repair.mtx --states --samples 20"
        })
final class ChainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Parameters(index = "0", paramLabel = "MATRIX", description = "A .mtx file, with a row for each state.")
    private Path matrix;

    @Option(names = "--states", description = "Print the samples themselves, counted from 1, and not their law.")
    private boolean states;

    @Option(
            names = "--seed-column",
            description = "With --states, end each row with the seed, so that the file keeps it.")
    private boolean seedColumn;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private TimeLimitOption timeLimit = new TimeLimitOption();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private SamplingOptions sampling = new SamplingOptions();

    @Mixin
    private PrecisionOptions precision = new PrecisionOptions();

    ChainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        StudyOptions options = precision.applyTo(sampling.applyTo(threads.applyTo(StudyOptions.defaults())));
        timeLimit.applyTo(terminal);
        terminal.begin("reading the matrix");
        if (!states) {
            return output.print(() -> MarkovChain.read(matrix).estimate(options, terminal), matrix, terminal);
        }
        MarkovChain chain = MarkovChain.read(matrix);
        StateOutput.Sampler sampler =
                (count, taker) -> chain.sample(count, options, terminal, state -> taker.accept(new int[] {state}));
        return StateOutput.print(sampler, List.of("state"), seedColumn, options, output, matrix, terminal);
    }
}
