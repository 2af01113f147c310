package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One call of the command line, in this process. */
record Call(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("hindsight.root"));

    static Call of(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Hindsight.execute(new Terminal(out, err, false), arguments);
        return new Call(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Call line(String line) {
        return of(words(line));
    }

    /** Splits at spaces outside double quotes, and finds examples/... and tests/... in the checkout. */
    static String[] words(String line) {
        return Pattern.compile("\"[^\"]*\"|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .map(word ->
                        word.matches("(examples|tests)/.*") ? ROOT.resolve(word).toString() : word)
                .toArray(String[]::new);
    }

    /** This call, which must have succeeded. */
    Call done() {
        assertEquals(0, status, err);
        return this;
    }

    /** The value at a path of keys in the JSON output. */
    JsonElement json(String... path) {
        JsonElement element = JsonParser.parseString(out);
        for (String key : path) {
            element = element.getAsJsonObject().get(key);
        }
        return element;
    }

    List<Map<String, String>> csv() {
        try (CSVParser records = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(out))) {
            return records.stream().map(CSVRecord::toMap).toList();
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }
}
