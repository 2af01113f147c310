package org.hindsight.ui.internal.study;

import java.util.function.Function;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.Sizing;
import org.hindsight.study.internal.Study;
import org.hindsight.study.internal.Sweep;

/** What the workbench can ask of a model. Each is a command of the command line, through the same calls. */
public enum Question {
    RUN("Running", study(Study::run)),
    SOLVE("Solving", study(Study::solve)),
    BOUNDS("Bounding", study(Study::bounds)),
    SWEEP("Sweeping", Sweep::run),
    SIZE("Sizing", Sizing::run),
    COUPLING("Coupling", study(Study::coupling)),
    CHECK("Checking", study(Study::check));

    private final String activity;
    private final Method method;

    private interface Method {
        Result answer(ModelFile file, Options options, Environment environment);
    }

    Question(String activity, Method method) {
        this.activity = activity;
        this.method = method;
    }

    private static Method study(Function<Study, Result> question) {
        return (file, options, environment) -> question.apply(new Study(file, options, environment));
    }

    String activity() {
        return activity;
    }

    Result answer(ModelFile file, Options options, Environment environment) {
        return method.answer(file, options, environment);
    }
}
