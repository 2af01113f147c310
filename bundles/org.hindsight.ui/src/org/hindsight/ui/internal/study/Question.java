package org.hindsight.ui.internal.study;

import java.util.function.Function;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.Sizing;
import org.hindsight.study.internal.Sweep;

/** What the workbench can ask of a model. Each is a command of the command line, through the same calls. */
public enum Question {
    RUN("Running", study(NetworkStudy::run)),
    SOLVE("Solving", study(NetworkStudy::solve)),
    BOUNDS("Bounding", study(NetworkStudy::bounds)),
    SWEEP("Sweeping", Sweep::run),
    SIZE("Sizing", Sizing::run),
    COUPLING("Coupling", study(NetworkStudy::coupling)),
    CHECK("Checking", study(NetworkStudy::check));

    private final String activity;
    private final Method method;

    private interface Method {
        Result answer(ModelFile file, Options options, Environment environment);
    }

    Question(String activity, Method method) {
        this.activity = activity;
        this.method = method;
    }

    private static Method study(Function<NetworkStudy, Result> question) {
        return (file, options, environment) -> question.apply(new NetworkStudy(file, options, environment));
    }

    String activity() {
        return activity;
    }

    Result answer(ModelFile file, Options options, Environment environment) {
        return method.answer(file, options, environment);
    }
}
