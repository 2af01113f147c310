package org.hindsight.model.internal.file;

import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** A YAML value with its line. Every scalar stays text, so that a queue may be called no, null or 01. */
sealed interface YamlNode {
    int line();

    /** Whether nothing was written, or YAML's word for nothing. */
    default boolean isNothing() {
        return this instanceof Scalar scalar
                && scalar.plain()
                && Set.of("", "~", "null").contains(scalar.text());
    }

    /** A single item needs no brackets. */
    default List<YamlNode> asList() {
        return this instanceof Sequence sequence ? sequence.items() : List.of(this);
    }

    record Scalar(int line, String text, boolean plain) implements YamlNode {}

    /** @param glued the positions of the items that have nothing but a comma between them and the one before */
    record Sequence(int line, List<YamlNode> items, BitSet glued) implements YamlNode {}

    /** Keeps repeated keys, so that they can be reported. */
    record Mapping(int line, List<Entry> entries) implements YamlNode {}

    record Entry(int line, String key, YamlNode value) {}
}
