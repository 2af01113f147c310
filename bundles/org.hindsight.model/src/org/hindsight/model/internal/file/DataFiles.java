package org.hindsight.model.internal.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.model.internal.validation.LawReader;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.DataFile;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;

/** Reads the times of empirical laws from the files beside a model: one a line, perhaps under a heading. */
final class DataFiles {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");
    private static final Pattern HEADING = Pattern.compile("(?![\\d+.-]).*\\p{L}.*");

    private DataFiles() {}

    /** A file whose times the model already holds is not read again. A fault is noted for validation to report. */
    static void load(Network network, String modelFile) {
        Set<String> names = new LinkedHashSet<>();
        Parts.nodes(network).flatMap(Parts::laws).forEach(law -> LawReader.dataFile(law.text())
                .ifPresent(names::add));
        network.getDataFiles().forEach(held -> names.remove(held.getName()));
        int room = Limits.DATA_VALUES;
        for (String name : names) {
            DataFile file = NetworkFactory.eINSTANCE.createDataFile();
            file.setName(name);
            network.getDataFiles().add(file);
            try {
                List<String> times = times(name, InputFiles.decode(content(name, modelFile)), room);
                room -= times.size();
                file.setTimes(String.join(" ", times));
            } catch (InputException unfit) {
                Problem problem = unfit.problems().get(0);
                file.setFault(name + (problem.line() > 0 ? ":" + problem.line() : "") + ": " + problem.cause());
                file.setMend(problem.mend());
            }
        }
    }

    private static byte[] content(String name, String modelFile) {
        try {
            Path path = Path.of(modelFile).resolveSibling(name);
            if (name.isEmpty() || Files.exists(path) && !Files.isRegularFile(path)) {
                throw fault(name, 0, "this is not a file", "Name a file beside the model, as in empirical(times.csv).");
            }
            if (!Files.exists(path) && NUMBER.matcher(name).lookingAt() && name.contains(",")) {
                throw fault(
                        name,
                        0,
                        "there is no such file",
                        "Put the times in a file beside the model, one a line, and name that file.");
            }
            return InputFiles.read(path, Limits.FILE_BYTES);
        } catch (InvalidPathException unusable) {
            throw fault(name, 0, "this cannot be a file's name", "Name a file beside the model.");
        }
    }

    private static List<String> times(String name, String text, int room) {
        List<String> times = new ArrayList<>();
        boolean mayBeHeading = true;
        int line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            line++;
            String cell = cell(lines.next());
            if (cell.isEmpty() || cell.startsWith("#")) {
                continue;
            }
            if (!(mayBeHeading && HEADING.matcher(cell).matches())) {
                requireTime(name, line, cell);
                times.add(cell);
            }
            mayBeHeading = false;
            if (times.size() > room) {
                throw fault(
                        name,
                        line,
                        "the model's data files have more than " + Words.count(Limits.DATA_VALUES)
                                + " times, which is past the limit",
                        "Keep a random sample of them.");
            }
        }
        if (times.isEmpty()) {
            throw fault(name, 0, "the file holds no numbers", "Write one time on each line.");
        }
        return times;
    }

    /** Spreadsheets put quotes around cells, and separators after them where other columns were once in use. */
    private static String cell(String line) {
        int end = line.length();
        while (end > 0 && ",; \t".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        String cell = line.substring(0, end).strip();
        Matcher quoted = QUOTED.matcher(cell);
        return quoted.matches() ? quoted.group(1).strip() : cell;
    }

    private static void requireTime(String name, int line, String cell) {
        if (!NUMBER.matcher(cell).matches()) {
            throw fault(
                    name,
                    line,
                    Words.quote(cell) + " is not a number",
                    cell.chars().anyMatch(sign -> ",;\t".indexOf(sign) >= 0)
                            ? "Keep one column, with decimal points as in 0.9; line " + line + " has more, or a comma."
                            : "Write one plain number on line " + line
                                    + ", in the model's unit of time, or remove the line.");
        }
        try {
            LawKind.EMPIRICAL.of(Double.parseDouble(cell));
        } catch (UnsuitableModelException unfit) {
            throw fault(
                    name,
                    line,
                    unfit.explanation().cause(),
                    "On line " + line + ", " + unfit.explanation().mend() + ".");
        }
    }

    private static InputException fault(String name, int line, String cause, String mend) {
        return new InputException(Severity.ERROR, name, line, cause, mend);
    }
}
