package org.hindsight.model.internal.file;

import org.hindsight.model.internal.validation.NewFeatures;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;

/** The versions that files carry. Raise one with any change that an older release could not read whole. */
final class FormatVersion {
    /** Of a model, in both its forms. */
    static final int CURRENT = 2;

    /** Of saved results. Version 1 had an element for each measure. */
    static final int OF_RESULTS = 2;

    private FormatVersion() {}

    /** The lowest that holds the model, so that earlier releases read all that they can. */
    static int of(Network network) {
        return NewFeatures.of(network).isEmpty() ? 1 : CURRENT;
    }

    /** A newer file may mean anything, so nothing else in it is judged. */
    static int require(String text, int line, SourceMap source) {
        return require(text, CURRENT, line, source);
    }

    static int require(String text, int newest, int line, SourceMap source) {
        if (!text.matches("0*[1-9]\\d{0,17}")) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "the format version " + Words.quote(text) + " is not one that this release knows",
                    "Write " + newest + ", or leave it out.");
        }
        if (Long.parseLong(text) > newest) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "the file has format version " + text + ", from a newer release; this one reads up to version "
                            + newest,
                    "Update Hindsight to open it.");
        }
        return Integer.parseInt(text);
    }
}
