package org.hindsight.study.internal.scale;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Setting;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.extension.Extensions;

/** Some of the checkpoints that releases wrote, each with what made it. */
enum StoredWork {
    RUN_1("run-1", "run", "model", 5000, options -> {}),
    SWEEP_1("sweep-1", "sweep", "model", 3000, options -> options.getVary().add("load=2,2.4,2.8")),
    RUN_2("trajectories-2", "run", "every-feature", 3000, options -> set(options, "load", "1.5")),
    FINISHED_RUN_2("trajectories-finished-2", "run", "every-feature", 300, options -> set(options, "load", "1.5")),
    COUPLING_2("coupling-2", "coupling", "every-feature", 60_000, options -> set(options, "load", "1.5")),
    SWEEP_2("sweep-2", "sweep", "every-feature", 4000, options -> {
        set(options, "C", "3");
        options.getVary().add("load=1,1.5");
        options.getCommands().addAll(List.of(Command.SOLVE, Command.BOUNDS, Command.RUN, Command.COUPLING));
    }),
    SWEEP_WITHOUT_SAMPLES_2("solve-sweep-finished-2", "sweep", "every-feature", 0, options -> {
        options.getVary().add("load=1,1.5");
        options.getCommands().add(Command.SOLVE);
        options.getMeasures().add("crowded");
    });

    private static final Path FOLDER = Path.of(System.getProperty("hindsight.root"), "tests/stored");

    private final String name;
    private final String command;
    private final String model;
    private final long samples;
    private final Consumer<Options> otherOptions;

    StoredWork(String name, String command, String model, long samples, Consumer<Options> otherOptions) {
        this.name = name;
        this.command = command;
        this.model = model;
        this.samples = samples;
        this.otherOptions = otherOptions;
    }

    private static void set(Options options, String parameter, String value) {
        Setting setting = ResultsFactory.eINSTANCE.createSetting();
        setting.setName(parameter);
        setting.setValue(value);
        options.getSettings().add(setting);
    }

    Path file() {
        return FOLDER.resolve(name + ".checkpoint");
    }

    String command() {
        return command;
    }

    ModelFile model() {
        return ModelFile.read(FOLDER.resolve(model + ".yaml"));
    }

    Options options() {
        Options options = NetworkStudy.defaultOptions();
        options.setSamples(samples);
        otherOptions.accept(options);
        return options;
    }

    /** With the estimator that was then the default. */
    Origin origin() {
        Options then = options();
        then.setEstimator("trajectories");
        return Origin.of(command, model(), then, Extensions.installed());
    }
}
