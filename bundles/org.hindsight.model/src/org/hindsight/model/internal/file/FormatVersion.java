package org.hindsight.model.internal.file;

import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;

/** The version that both file forms carry. Raise it with any change that an older release could not read whole. */
final class FormatVersion {
    static final int CURRENT = 1;

    private FormatVersion() {}

    /** A newer file may mean anything, so nothing else in it is judged. */
    static int require(String text, int line, SourceMap source) {
        if (!text.matches("0*[1-9]\\d{0,17}")) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "the format version " + Words.quote(text) + " is not one that this release knows",
                    "Write " + CURRENT + ", or leave it out.");
        }
        if (Long.parseLong(text) > CURRENT) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "the file has format version " + text + ", from a newer release; this one reads up to version "
                            + CURRENT,
                    "Update Hindsight to open it.");
        }
        return Integer.parseInt(text);
    }
}
