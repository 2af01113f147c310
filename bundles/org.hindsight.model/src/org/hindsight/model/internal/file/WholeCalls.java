package org.hindsight.model.internal.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * YAML's events, with each call that a comma has split made whole again. In braces YAML reads {@code time:
 * lognormal(7.4, 8.6)} as the value {@code lognormal(7.4} and then a key {@code 8.6)} with no value.
 */
final class WholeCalls implements Iterator<Event> {
    /** Bounds the search for a closing bracket that never comes. */
    private static final int MOST_EVENTS = 128;

    private static final Pattern CALL = Pattern.compile("\\p{L} ?\\(");

    private final Iterator<Event> events;
    private final List<Event> ahead = new ArrayList<>();
    private final Deque<Level> levels = new ArrayDeque<>();

    /** A list or mapping that is being read. */
    private static final class Level {
        private final CollectionStartEvent start;
        private int nodes;

        Level(CollectionStartEvent start) {
            this.start = start;
        }

        boolean isMapping() {
            return start.getEventId() == Event.ID.MappingStart;
        }
    }

    WholeCalls(Iterator<Event> events) {
        this.events = events;
    }

    /** Whether the text would be joined to what follows it, unless it stands in quotes. */
    static boolean leavesCallOpen(String text) {
        return text.indexOf('(') >= 0
                && openBrackets(text) > 0
                && CALL.matcher(text).find();
    }

    private static int openBrackets(String text) {
        return text.chars().map(sign -> sign == '(' ? 1 : sign == ')' ? -1 : 0).sum();
    }

    @Override
    public boolean hasNext() {
        return !ahead.isEmpty() || events.hasNext();
    }

    @Override
    public Event next() {
        Event event = ahead.isEmpty() ? events.next() : ahead.remove(0);
        Level level = levels.peek();
        if (event instanceof NodeEvent && level != null) {
            level.nodes++;
        }
        if (event instanceof CollectionStartEvent start) {
            levels.push(new Level(start));
        } else if (event instanceof CollectionEndEvent) {
            levels.pop();
        }
        boolean isValueInFlow = level != null && level.start.isFlow() && (!level.isMapping() || level.nodes % 2 == 0);
        return isValueInFlow
                        && event instanceof ScalarEvent first
                        && first.isPlain()
                        && leavesCallOpen(first.getValue())
                ? whole(first, level.isMapping())
                : event;
    }

    private ScalarEvent whole(ScalarEvent first, boolean inMapping) {
        StringBuilder text = new StringBuilder(first.getValue());
        int open = openBrackets(first.getValue());
        ScalarEvent last = first;
        int used = 0;
        while (open > 0) {
            Optional<ScalarEvent> piece = plainAhead(used++);
            if (piece.isEmpty()
                    || inMapping
                            && plainAhead(used++)
                                    .filter(value -> value.getValue().isEmpty())
                                    .isEmpty()) {
                return first;
            }
            boolean isGlued = piece.get().getStartMark().orElseThrow().getIndex()
                    == last.getEndMark().orElseThrow().getIndex() + 1;
            last = piece.get();
            text.append(isGlued ? "," : ", ").append(last.getValue());
            open += openBrackets(last.getValue());
        }
        ahead.subList(0, used).clear();
        return new ScalarEvent(
                first.getAnchor(),
                first.getTag(),
                first.getImplicit(),
                text.toString(),
                first.getScalarStyle(),
                first.getStartMark(),
                last.getEndMark());
    }

    private Optional<ScalarEvent> plainAhead(int position) {
        if (position == ahead.size() && position < MOST_EVENTS) {
            ahead.add(events.next());
        }
        return position < ahead.size() && ahead.get(position) instanceof ScalarEvent scalar && scalar.isPlain()
                ? Optional.of(scalar)
                : Optional.empty();
    }
}
