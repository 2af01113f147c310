package org.hindsight.ui.internal.study;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Shell;
import org.hindsight.model.network.Network;
import org.hindsight.study.Answer;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;

/** What the workbench can ask of a model. Each is a command of the command line, through the same calls. */
public enum Question {
    RUN("Running"),
    SOLVE("Solving"),
    BOUNDS("Bounding"),
    SWEEP("Sweeping"),
    SIZE("Sizing"),
    COUPLING("Coupling"),
    CHECK("Checking");

    private final String activity;

    /** A question with all that it needs beside the model. */
    record Request(StudyOptions options, Function<Study, Answer> call) {}

    Question(String activity) {
        this.activity = activity;
    }

    String activity() {
        return activity;
    }

    /** Asks the user for what the options do not say. It is empty if the user cancels. */
    Optional<Request> request(Shell shell, Network network, StudyOptions options) {
        return switch (this) {
            case RUN -> Optional.of(new Request(options, Study::run));
            case SOLVE -> Optional.of(new Request(options, Study::solve));
            case BOUNDS -> Optional.of(new Request(options, Study::bounds));
            case SWEEP -> new SweepDialog(shell, network, options).ask();
            case SIZE -> new SizeDialog(shell, network, options).ask();
            case COUPLING -> Optional.of(new Request(options, Study::coupling));
            case CHECK -> Optional.of(new Request(options, Study::check));
        };
    }
}
