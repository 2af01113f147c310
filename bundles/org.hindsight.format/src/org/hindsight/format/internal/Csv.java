package org.hindsight.format.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.hindsight.model.internal.validation.Words;

/** Cells and records of a CSV file. */
final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

    private Csv() {}

    /** A leading apostrophe keeps a spreadsheet from running a user's text as a formula. */
    static String text(String text) {
        String cell = text == null ? "" : Words.printable(text);
        return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    static String number(double value) {
        return Double.isFinite(value) ? Digits.inFull(value) : "";
    }

    static void record(Writer out, List<String> cells) throws IOException {
        FORMAT.printRecord(out, cells.toArray());
    }
}
