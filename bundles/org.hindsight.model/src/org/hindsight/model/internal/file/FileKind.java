package org.hindsight.model.internal.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Severity;

/** What a file is, so that one given to the wrong command is named for that and not for its syntax. */
public enum FileKind {
    MATRIX("a Matrix Market matrix", "Give it to the chain command.", "(?i)\\s*%%?matrixmarket", "mtx|mtx\\.gz"),
    RESULTS(
            "a file of saved results",
            "Give it to the report command or open it in the workbench, under a name that ends in .qresults.",
            FileKind.XML_START + "<\\w+:SavedResults\\b",
            ResultsFile.EXTENSION),
    CHECKPOINT(
            "a checkpoint",
            "Repeat the command that wrote it, with this file after --checkpoint.",
            "Hindsight checkpoint \\d",
            "checkpoint"),
    OUTPUT(
            "a report or a table of results",
            "Name the file that it was made from.",
            "(?i)\\s*(<!doctype html|%PDF-|\\\\documentclass|.PNG\\r|\\{\\s*\"(model|seed)\":)",
            "csv|html|md|tex|xlsx|svg|png|pdf"),
    PACKED(
            "a packed file",
            "Unpack it, and name the file inside.",
            "(?s)\\x1f.\\x08|PK\\x03\\x04|BZh\\d1AY|.7zXZ\\x00|.{257}ustar[\\x00 ]",
            "gz|zip|tar|tgz|bz2|xz"),
    MODEL(
            "a model",
            "Give it to a command such as run or solve, under a name that ends in .yaml, .qnet or .jsimg.",
            FileKind.XML_START + "<(\\w+:Network|archive|sim)\\b",
            "ya?ml|qnet|jsim[gw]?");

    private static final String XML_START = "(?s)\\s*+(?:<[?!][^>]*+>\\s*+){0,20}";
    private static final int HEAD_BYTES = 4096;
    private static final Pattern QUEUES_KEY = Pattern.compile("(?i)queues[\"']?\\s*:");

    private final String description;
    private final String mend;
    private final Pattern start;
    private final Pattern name;

    FileKind(String description, String mend, String start, String extensions) {
        this.description = description;
        this.mend = mend;
        this.start = Pattern.compile(start);
        this.name = Pattern.compile("(?s).*\\.(" + extensions + ")");
    }

    /** @throws InputException if the file is plainly of another kind */
    public void require(String fileName, byte[] content) {
        Optional<FileKind> found = of(fileName, content).filter(kind -> kind != this);
        if (found.isPresent()) {
            throw new InputException(
                    Severity.ERROR,
                    fileName,
                    1,
                    "this is " + found.get().description + ", not " + description,
                    found.get().mend);
        }
    }

    /** The content overrules the name, and a file with nothing in it is of no kind. */
    private static Optional<FileKind> of(String fileName, byte[] content) {
        String head = InputFiles.decode(Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES)));
        String name = fileName.toLowerCase(Locale.ROOT);
        boolean isPackedByNature = name.endsWith(".mtx.gz") || name.endsWith(".xlsx");
        Optional<FileKind> byStart = Stream.of(values())
                .filter(kind -> kind.start.matcher(head).lookingAt() && !(kind == PACKED && isPackedByNature))
                .findFirst();
        if (byStart.isPresent() || head.isBlank()) {
            return byStart;
        }
        Optional<FileKind> byName = Stream.of(values())
                .filter(kind -> kind.name.matcher(name).matches())
                .findFirst();
        boolean isModel = byName.equals(Optional.of(MODEL))
                || QUEUES_KEY.matcher(InputFiles.decode(content)).find();
        return isModel ? Optional.of(MODEL) : byName;
    }
}
