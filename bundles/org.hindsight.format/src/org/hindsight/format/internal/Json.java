package org.hindsight.format.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hindsight.model.results.Estimate;

/** A short way to write JSON, in which a number that is not finite is null. */
final class Json {
    private final JsonWriter writer;

    Json(Writer out) {
        writer = new JsonWriter(out);
        writer.setIndent("  ");
    }

    private interface Step {
        void write() throws IOException;
    }

    private Json then(Step step) {
        try {
            step.write();
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Json key(String name) {
        return then(() -> writer.name(name));
    }

    Json text(String value) {
        return then(() -> writer.value(value));
    }

    Json text(String name, String value) {
        return key(name).text(value);
    }

    Json textIfAny(String name, String value) {
        return value == null ? this : text(name, value);
    }

    Json texts(List<String> values) {
        writer.setIndent("");
        then(writer::beginArray);
        values.forEach(this::text);
        return then(writer::endArray);
    }

    Json number(String name, double value) {
        return key(name).then(() -> writer.jsonValue(literal(value)));
    }

    Json whole(String name, long value) {
        return key(name).then(() -> writer.value(value));
    }

    /** A capacity or a number of servers, which is a word if it is unlimited. */
    Json count(String name, int places) {
        return Digits.isUnlimited(places) ? text(name, Digits.count(places)) : whole(name, places);
    }

    Json truth(String name, boolean value) {
        return key(name).then(() -> writer.value(value));
    }

    /** On one line, since there may be a million. */
    Json numbers(String name, double[] values) {
        return key(name)
                .then(() -> writer.jsonValue(
                        Arrays.stream(values).mapToObj(Json::literal).collect(Collectors.joining(", ", "[", "]"))));
    }

    Json estimate(Estimate value) {
        return then(() -> writer.jsonValue(
                Double.isNaN(value.getEstimate())
                        ? "null"
                        : "{\"estimate\": " + literal(value.getEstimate()) + ", \"low\": " + literal(value.getLow())
                                + ", \"high\": " + literal(value.getHigh()) + "}"));
    }

    Json object(Runnable fields) {
        then(writer::beginObject);
        fields.run();
        return then(writer::endObject);
    }

    /** An object with a key for each item. */
    <T> Json keyed(String name, List<T> items, Function<T, String> key, Consumer<T> value) {
        return key(name)
                .object(() -> items.forEach(item -> {
                    key(key.apply(item));
                    value.accept(item);
                }));
    }

    <T> Json array(String name, List<T> items, Consumer<T> value) {
        key(name).then(writer::beginArray);
        items.forEach(value);
        return then(writer::endArray);
    }

    private static String literal(double value) {
        return Double.isFinite(value) ? Digits.inFull(value) : "null";
    }
}
