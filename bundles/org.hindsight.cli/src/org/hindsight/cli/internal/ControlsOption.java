package org.hindsight.cli.internal;

import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Option;

/** Turns control variates off. */
final class ControlsOption {
    @Option(names = "--no-controls", description = "Do without control variates, which narrow the intervals.")
    private boolean off;

    StudyOptions applyTo(StudyOptions options) {
        return options.withControls(!off);
    }
}
