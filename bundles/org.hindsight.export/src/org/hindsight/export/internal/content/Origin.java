package org.hindsight.export.internal.content;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where results came from, for the commands that reproduce them.
 *
 * @param model the file as a command would name it; empty if unknown
 * @param plugins the folders that were given to the command line
 */
public record Origin(Optional<Path> model, List<Path> plugins) {
    /** For a file that the user did not type: a report is handed on, so it names no folder outside the current one. */
    public static Origin near(Optional<Path> model) {
        Path here = Path.of("").toAbsolutePath();
        return new Origin(
                model.map(file -> file.startsWith(here) ? here.relativize(file) : file.getFileName()), List.of());
    }
}
