package org.hindsight.cli.internal;

import org.hindsight.study.StudyOptions;
import picocli.CommandLine.Option;

/** The weakest guarantee that the user accepts. */
final class RequireOption {
    @Option(
            names = "--require",
            paramLabel = "GUARANTEE",
            description = "Refuse any result that is weaker: exact, exact-start, unbiased or warm-up (default).")
    private String weakest = "";

    StudyOptions applyTo(StudyOptions options) {
        return options.withRequiredNamed(weakest);
    }

    boolean isExact() {
        return weakest.equalsIgnoreCase("exact");
    }
}
