package org.hindsight.export.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What a template sees of one thing: texts, flags and lists, by name. */
final class Fields {
    private final Map<String, Supplier<?>> values = new HashMap<>();
    private Optional<Boolean> unknown = Optional.empty();

    /** Mustache cannot compare texts, so "is" has a flag for every id, of which this one is set. */
    Fields identified(String id) {
        Fields flags = new Fields().flag(id, true);
        flags.unknown = Optional.of(false);
        values.put("is", () -> flags);
        return text("id", id);
    }

    Fields text(String name, String text) {
        return later(name, () -> text);
    }

    /** For a text that is costly, and that most templates do not use. */
    Fields later(String name, Supplier<String> text) {
        values.put(name, text);
        return this;
    }

    Fields flag(String name, boolean flag) {
        values.put(name, () -> flag);
        return this;
    }

    /** Also sets the flag whose name starts with "has", since Mustache cannot ask whether a list has items. */
    Fields list(String name, List<?> items) {
        values.put(name, () -> items);
        return flag("has" + Character.toUpperCase(name.charAt(0)) + name.substring(1), !items.isEmpty());
    }

    Optional<Object> get(String name) {
        return Optional.ofNullable(values.get(name)).<Object>map(Supplier::get).or(() -> unknown);
    }
}
