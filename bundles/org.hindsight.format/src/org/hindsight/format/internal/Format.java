package org.hindsight.format.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Result;

/** The forms in which the command line prints a result. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    public void print(Result result, Writer out) throws IOException {
        switch (this) {
            case TEXT -> out.write(TextPrinter.print(result));
            case JSON -> JsonPrinter.print(result, out);
            case CSV -> CsvPrinter.print(result, out);
        }
    }

    /** Says that a model was converted. */
    public void printConversion(String input, String output, Writer out) throws IOException {
        switch (this) {
            case TEXT -> out.write(Words.printable("Wrote " + output) + "\n");
            case JSON -> {
                Json json = new Json(out);
                json.object(() -> json.text("input", input).text("output", output));
                out.write('\n');
            }
            case CSV -> {
                Csv.record(out, List.of("input", "output"));
                Csv.record(out, List.of(Csv.text(input), Csv.text(output)));
            }
        }
    }
}
