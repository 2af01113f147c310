package org.hindsight.model.internal.file;

import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;

/**
 * Something wrong with the user's input, ready to show.
 *
 * @param file as the user named it; empty where no file is at fault
 * @param line from 1; 0 where the file as a whole is at fault
 */
public record Problem(Severity severity, String file, int line, String cause, String mend) {
    /** One line, in the form that editors and terminals turn into a link. */
    @Override
    public String toString() {
        String place = file.isEmpty() ? "hindsight" : line > 0 ? file + ":" + line : file;
        String label = severity == Severity.WARNING ? "warning" : "error";
        return Words.printable(place + ": " + label + ": " + cause + ". " + mend)
                .strip();
    }
}
