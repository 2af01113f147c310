package org.hindsight.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.hindsight.study.Answer;
import org.hindsight.study.Model;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What all commands that study a model share. */
abstract class ModelCommand implements Callable<Integer> {
    final Terminal terminal;

    @CommandLine.Parameters(index = "0", paramLabel = "MODEL", description = "A .yaml, .qnet or .jsimg file.")
    Path model;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            converter = Converters.Assignment.class,
            description = "Override a parameter; repeatable.")
    private List<Map.Entry<String, String>> settings = new ArrayList<>();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private TimeLimitOption timeLimit = new TimeLimitOption();

    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of third-party bundles; repeatable.")
    List<Path> plugins = new ArrayList<>();

    @Mixin
    private UnboundedOption unbounded = new UnboundedOption();

    @Mixin
    OutputOptions output = new OutputOptions();

    ModelCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Adds the command's own arguments to the options. */
    StudyOptions configure(StudyOptions options) {
        return options;
    }

    /** Prints the answer to a question about the model, and returns the exit status. */
    int print(Function<Study, Answer> question) throws IOException {
        return output.print(() -> question.apply(study()), model, terminal);
    }

    StudyOptions options() {
        StudyOptions options = threads.applyTo(StudyOptions.defaults()).withPlugins(plugins);
        for (Map.Entry<String, String> setting : settings) {
            options = options.withSetting(setting.getKey(), setting.getValue());
        }
        return configure(options);
    }

    Model read() {
        timeLimit.applyTo(terminal);
        terminal.begin("reading the model");
        OptionalInt capacity = unbounded.capacity();
        Model read = capacity.isPresent() ? Model.read(model, capacity.getAsInt()) : Model.read(model);
        terminal.begin("studying the model");
        return read;
    }

    Study study() {
        StudyOptions options = options();
        return new Study(read(), options, terminal);
    }
}
