package org.hindsight.export.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.export.Exporter;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.study.internal.extension.Extensions;

/** A form in which reports can be written, as contributed to the extension point. */
public record FileType(String extension, String label, IConfigurationElement declaration) {
    private static final String POINT = "org.hindsight.export.exporters";

    /** Loads none of their classes. A declaration without an extension could never be chosen, and is passed over. */
    public static List<FileType> all(Extensions extensions) {
        return extensions.elements(POINT).stream()
                .filter(element -> element.getAttribute("extension") != null)
                .map(element -> new FileType(
                        element.getAttribute("extension").toLowerCase(Locale.ROOT),
                        Objects.toString(element.getAttribute("label"), element.getAttribute("extension")),
                        element))
                .toList();
    }

    /**
     * By the longest extension that the file's name ends in, in any letter case.
     *
     * @throws InputException if there is no such type, or several
     */
    public static FileType of(Path file, Extensions extensions) {
        List<FileType> all = all(extensions);
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        List<FileType> fitting = all.stream()
                .filter(type -> name.endsWith("." + type.extension))
                .sorted(Comparator.comparingInt(type -> -type.extension.length()))
                .toList();
        if (fitting.isEmpty()) {
            throw refusal(
                    file,
                    "the extension is not that of a report",
                    all.stream()
                            .map(type -> "." + type.extension)
                            .distinct()
                            .collect(Collectors.joining(", ", "End the name with one of ", ".")));
        }
        FileType type = fitting.get(0);
        if (fitting.size() > 1 && fitting.get(1).extension.equals(type.extension)) {
            throw refusal(
                    file,
                    type.owner() + " and " + fitting.get(1).owner() + " both write ." + type.extension + " files",
                    "Remove one of them.");
        }
        return type;
    }

    static InputException refusal(Path file, String cause, String mend) {
        return new InputException(Severity.ERROR, file.toString(), 0, cause, mend);
    }

    String owner() {
        return Extensions.owner(declaration);
    }

    Exporter create(Path file) {
        try {
            return Extensions.create(declaration, Exporter.class);
        } catch (UnsuitableModelException broken) {
            throw refusal(file, broken.getMessage(), "The file is as it was.");
        }
    }
}
