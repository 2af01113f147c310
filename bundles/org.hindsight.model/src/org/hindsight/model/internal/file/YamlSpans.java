package org.hindsight.model.internal.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Where each value and comment stands in a YAML text that is known to parse. */
final class YamlSpans {
    private final String text;
    /** The parser counts code points; this gives the index in the string for each. */
    private final int[] offsets;

    private final Iterator<Event> events;
    private final BitSet inScalar = new BitSet();
    private final Span root;

    enum Kind {
        SCALAR,
        ALIAS,
        SEQUENCE,
        MAPPING
    }

    /**
     * @param parts a sequence's items, or a mapping's keys and values in turn
     * @param shares whether an anchor or alias stands anywhere in it
     */
    record Span(Kind kind, int start, int end, boolean flow, String value, List<Span> parts, boolean shares) {
        /** Whether both say the same, wherever they stand. */
        boolean says(Span other) {
            return kind == other.kind
                    && value.equals(other.value)
                    && parts.size() == other.parts.size()
                    && IntStream.range(0, parts.size())
                            .allMatch(i -> parts.get(i).says(other.parts.get(i)));
        }

        List<Entry> entries() {
            return IntStream.range(0, parts.size() / 2)
                    .mapToObj(i -> new Entry(parts.get(2 * i), parts.get(2 * i + 1)))
                    .toList();
        }
    }

    record Entry(Span key, Span value) {
        String name() {
            return key.value();
        }
    }

    YamlSpans(String text) {
        this.text = text;
        offsets = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                .toArray();
        String spaced = YamlTabs.asSpaces(text, new SourceMap(""));
        events = new WholeCalls(
                new Parse(YamlParser.settings(spaced)).parseString(spaced).iterator());
        Event first = events.next();
        while (!(first instanceof NodeEvent) || first instanceof ScalarEvent) {
            first = events.next();
        }
        root = span(first);
    }

    Span root() {
        return root;
    }

    String text() {
        return text;
    }

    private int offset(Optional<Mark> mark) {
        return offsets[mark.orElseThrow().getIndex()];
    }

    private Span span(Event event) {
        int start = offset(event.getStartMark());
        int end = offset(event.getEndMark());
        boolean shares = ((NodeEvent) event).getAnchor().isPresent();
        if (event instanceof AliasEvent) {
            return new Span(Kind.ALIAS, start, end, true, "", List.of(), true);
        }
        if (event instanceof ScalarEvent scalar) {
            while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
                end--;
            }
            // The first line of a block scalar holds only its sign, and perhaps a comment.
            boolean isBlock = "|>".contains(scalar.getScalarStyle().toString());
            inScalar.set(isBlock ? Math.min(end, lineEnd(start)) : start, end);
            return new Span(Kind.SCALAR, start, end, true, scalar.getValue(), List.of(), shares);
        }
        boolean flow = ((CollectionStartEvent) event).isFlow();
        List<Span> parts = new ArrayList<>();
        Event next = events.next();
        for (; !(next instanceof CollectionEndEvent); next = events.next()) {
            parts.add(span(next));
        }
        return new Span(
                event.getEventId() == Event.ID.MappingStart ? Kind.MAPPING : Kind.SEQUENCE,
                start,
                flow ? offset(next.getEndMark()) : parts.get(parts.size() - 1).end(),
                flow,
                "",
                parts,
                shares || parts.stream().anyMatch(Span::shares));
    }

    /** The comments that start in the range, each from its # to the end of its line. */
    List<String> comments(int from, int to) {
        List<String> comments = new ArrayList<>();
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == '#' && !inScalar.get(i)) {
                comments.add(text.substring(i, lineEnd(i)));
                i = lineEnd(i);
            }
        }
        return comments;
    }

    int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    int column(int offset) {
        return offset - lineStart(offset);
    }

    /** The range's text, with its later lines shifted as if it started in the given column. */
    String movedTo(int column, int from, int to) {
        return text.substring(from, to).replace("\n" + " ".repeat(column(from)), "\n" + " ".repeat(column));
    }

    /** The value on one line, fit to stand within brackets. */
    String inFlow(Span span) {
        if (span.kind() == Kind.SEQUENCE) {
            return span.parts().stream().map(this::inFlow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (span.kind() == Kind.MAPPING) {
            return span.entries().stream().map(this::inFlow).collect(Collectors.joining(", ", "{", "}"));
        }
        String written = text.substring(span.start(), span.end());
        return written.matches("(?s)[\"'].*|[^,\\[\\]{}:?]*") ? written : "'" + written.replace("'", "''") + "'";
    }

    String inFlow(Entry entry) {
        return inFlow(entry.key()) + ": " + inFlow(entry.value());
    }
}
