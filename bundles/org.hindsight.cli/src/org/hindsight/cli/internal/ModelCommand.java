package org.hindsight.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Setting;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.extension.Extensions;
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
    private List<Setting> settings = new ArrayList<>();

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

    /** Copies the command's own arguments into the options. */
    void configure(Options options) {}

    /** Prints the answer to a question about the model, and returns the exit status. */
    int print(Supplier<Result> answer) throws IOException {
        return output.print(answer, model, terminal);
    }

    Options options() {
        Options options = NetworkStudy.defaultOptions();
        // Of two settings of one parameter the later holds.
        Map<String, Setting> latest = new LinkedHashMap<>();
        settings.forEach(setting -> latest.put(setting.getName(), EcoreUtil.copy(setting)));
        options.getSettings().addAll(latest.values());
        configure(options);
        return options;
    }

    Environment environment() {
        return threads.environment(terminal).with(Extensions.including(plugins));
    }

    ModelFile read() {
        timeLimit.applyTo(terminal);
        terminal.begin("reading the model");
        ModelFile file = unbounded.read(model);
        terminal.begin("studying the model");
        return file;
    }

    NetworkStudy study() {
        return study(read(), options(), environment());
    }

    NetworkStudy study(ModelFile file, Options options, Environment environment) {
        NetworkStudy study = new NetworkStudy(file, options, environment);
        study.model().warnings().forEach(warning -> terminal.say(warning.toString()));
        return study;
    }
}
