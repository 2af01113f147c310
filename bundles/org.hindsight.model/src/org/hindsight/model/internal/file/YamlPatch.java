package org.hindsight.model.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.YamlSpans.Entry;
import org.hindsight.model.internal.file.YamlSpans.Kind;
import org.hindsight.model.internal.file.YamlSpans.Span;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;

/**
 * Carries a model's changes into the text that its author typed. It compares how {@link YamlWriter} writes the model
 * before and after, and edits the typed text only where those differ. A comment whose place goes moves to a line of
 * its own. The outcome is read back, and is used only if it gives the very model.
 */
final class YamlPatch {
    /** The depth of a single queue, source or event. */
    private static final int ELEMENT = 2;

    private final YamlSpans typed;
    private final YamlSpans wanted;
    /** Whether to write out anchors and aliases, through which one edit would change several elements. */
    private final boolean unshares;

    private final List<Edit> edits = new ArrayList<>();

    private record Edit(int from, int to, String text) {}

    private YamlPatch(YamlSpans typed, YamlSpans wanted, boolean unshares) {
        this.typed = typed;
        this.wanted = wanted;
        this.unshares = unshares;
    }

    static String rewrite(String earlier, Network network) {
        Network before = read(earlier).orElseThrow();
        String after = YamlWriter.write(network);
        if (YamlWriter.write(before).equals(after)) {
            return earlier;
        }
        YamlSpans typed =
                new YamlSpans(earlier.replace("\r\n", "\n").replace('\r', '\n').stripTrailing() + "\n");
        Predicate<Node> asTyped = node -> !listsRoutes(typed.root(), node);
        YamlSpans wanted = new YamlSpans(YamlWriter.write(network, asTyped));
        Span old = new YamlSpans(YamlWriter.write(before, asTyped)).root();
        String text = Stream.of(false, true)
                .flatMap(unshares -> new YamlPatch(typed, wanted, unshares).apply(old).stream())
                .filter(patched -> read(patched)
                        .map(YamlWriter::write)
                        .filter(after::equals)
                        .isPresent())
                .findFirst()
                .orElseGet(() -> lines(typed.comments(0, typed.text().length()), 0) + after);
        return earlier.contains("\r\n") ? text.replace("\n", "\r\n") : text;
    }

    /** Whether the node was typed with a routes key. A renamed node is known by its position. */
    private static boolean listsRoutes(Span root, Node node) {
        Entry section = byName(root).get(node.eContainingFeature().getName());
        List<Entry> nodes = section == null ? List.of() : section.value().entries();
        int position = ((List<?>) node.eContainer().eGet(node.eContainingFeature())).indexOf(node);
        return nodes.stream()
                .filter(entry -> entry.name().equals(node.getName()))
                .findFirst()
                .or(() -> nodes.stream().skip(position).findFirst())
                .filter(entry -> byName(entry.value()).containsKey("routes"))
                .isPresent();
    }

    private static Optional<Network> read(String text) {
        try {
            ModelFile file = ModelFile.parseAlone("model.yaml", text.getBytes(StandardCharsets.UTF_8));
            return file.source().problems().isEmpty() ? Optional.of(file.network()) : Optional.empty();
        } catch (InputException broken) {
            return Optional.empty();
        }
    }

    private Optional<String> apply(Span before) {
        if (!patch(typed.root(), before, wanted.root(), 0, false)) {
            return Optional.empty();
        }
        edits.sort(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to));
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            if (edit.from() < done) {
                return Optional.empty();
            }
            text.append(typed.text(), done, edit.from()).append(edit.text());
            done = edit.to();
        }
        return Optional.of(text.append(typed.text().substring(done)).toString());
    }

    /** @return false, with no edit made, if whatever holds this value must write it anew */
    private boolean patch(Span text, Span before, Span after, int depth, boolean inFlow) {
        boolean mustUnshare = unshares && text.shares();
        if (!mustUnshare && before.says(after)) {
            return true;
        }
        int editsBefore = edits.size();
        boolean alike = text.kind() == after.kind() && before.kind() == after.kind();
        if (alike && !(mustUnshare && depth >= ELEMENT)) {
            boolean done = after.kind() == Kind.MAPPING
                    ? patchMapping(text, before, after, depth)
                    : after.kind() == Kind.SEQUENCE && patchSequence(text, before, after, depth);
            if (done) {
                return true;
            }
        }
        edits.subList(editsBefore, edits.size()).clear();
        boolean fits = inFlow || text.flow() && after.flow();
        if (!fits
                || text.start() == text.end()
                || !typed.comments(text.start(), text.end()).isEmpty()) {
            return false;
        }
        String written = inFlow ? wanted.inFlow(after) : wanted.text().substring(after.start(), after.end());
        edits.add(new Edit(text.start(), text.end(), written));
        return true;
    }

    private boolean patchMapping(Span text, Span before, Span after, int depth) {
        Map<String, Entry> present = byName(text);
        // Keys of the format may be typed in any letter case.
        text.entries().forEach(entry -> present.putIfAbsent(entry.name().toLowerCase(Locale.ROOT), entry));
        List<Entry> oldEntries = before.entries();
        Map<String, Entry> old = byName(before);
        Set<String> staying = byName(after).keySet();
        Entry last = null;
        int position = 0;
        for (Entry entry : after.entries()) {
            Entry was = old.remove(entry.name());
            boolean isRenamed = was == null
                    && depth > 0
                    && position < oldEntries.size()
                    && !staying.contains(oldEntries.get(position).name());
            was = isRenamed ? old.remove(oldEntries.get(position).name()) : was;
            position++;
            Entry there = present.get(was == null ? entry.name() : was.name());
            if (!patchEntry(text, there, was, entry, last, depth)) {
                return false;
            }
            last = there == null ? last : there;
        }
        for (Entry gone : old.values()) {
            Entry there = present.get(gone.name());
            if (there == null
                    || text.flow()
                    || !remove(there.key().start(), there.value().end())) {
                return false;
            }
        }
        return true;
    }

    /**
     * @param there as typed; null if it was not
     * @param was null for a new entry
     */
    private boolean patchEntry(Span mapping, Entry there, Entry was, Entry entry, Entry previous, int depth) {
        if (there == null && depth == 0 && entry.name().equals(YamlReader.VERSION_KEY)) {
            return true;
        }
        if (there == null) {
            return was == null
                    ? add(mapping, previous, entry)
                    : was.name().equals(entry.name()) && was.value().says(entry.value());
        }
        if (was != null && patch(there.value(), was.value(), entry.value(), depth + 1, mapping.flow())) {
            if (!was.name().equals(entry.name())) {
                edits.add(new Edit(there.key().start(), there.key().end(), wanted.inFlow(entry.key())));
            }
            return true;
        }
        return !mapping.flow()
                && replace(
                        there.key().start(),
                        there.value().end(),
                        entry.key().start(),
                        entry.value().end());
    }

    private boolean add(Span mapping, Entry previous, Entry entry) {
        if (previous == null) {
            return !mapping.parts().isEmpty() && addFirst(mapping, entry);
        }
        int end = previous.value().end();
        if (mapping.flow()) {
            edits.add(new Edit(end, end, ", " + wanted.inFlow(entry)));
        } else {
            addLines(
                    end,
                    typed.column(previous.key().start()),
                    entry.key().start(),
                    entry.value().end());
        }
        return true;
    }

    private boolean addFirst(Span mapping, Entry entry) {
        int start = mapping.parts().get(0).start();
        int column = typed.column(start);
        String text = mapping.flow()
                ? wanted.inFlow(entry) + ", "
                : wanted.movedTo(column, entry.key().start(), entry.value().end()) + "\n" + " ".repeat(column);
        edits.add(new Edit(start, start, text));
        return true;
    }

    private boolean patchSequence(Span text, Span before, Span after, int depth) {
        List<Span> items = text.parts();
        int added = after.parts().size() - items.size();
        if (items.size() != before.parts().size() || added != 0 && (text.flow() || after.flow())) {
            return false;
        }
        int next = 0;
        for (int i = 0; i < items.size(); i++) {
            Span item = items.get(i);
            Span was = before.parts().get(i);
            boolean isRemoved = i - next < -added
                    && (next == after.parts().size() || !was.says(after.parts().get(next)));
            if (isRemoved
                    ? !remove(dash(typed, item), item.end())
                    : !patchItem(text, item, was, after.parts().get(next++), depth)) {
                return false;
            }
        }
        for (Span item : after.parts().subList(next, after.parts().size())) {
            addLines(text.end(), typed.column(dash(typed, items.get(0))), dash(wanted, item), item.end());
        }
        return true;
    }

    private boolean patchItem(Span sequence, Span item, Span was, Span now, int depth) {
        return patch(item, was, now, depth + 1, sequence.flow())
                || !sequence.flow() && replace(item.start(), item.end(), now.start(), now.end());
    }

    private static int dash(YamlSpans spans, Span item) {
        return Math.max(0, spans.text().lastIndexOf('-', item.start() - 1));
    }

    private void addLines(int afterLineOf, int column, int from, int to) {
        int at = typed.lineEnd(afterLineOf) + 1;
        edits.add(new Edit(at, at, " ".repeat(column) + wanted.movedTo(column, from, to) + "\n"));
    }

    private boolean replace(int from, int to, int wantedFrom, int wantedTo) {
        int line = typed.lineStart(from);
        int indentation =
                typed.text().substring(line, from).replaceFirst("\\S.*", "").length();
        edits.add(new Edit(line, line, lines(typed.comments(from, to), indentation)));
        edits.add(new Edit(from, to, wanted.movedTo(typed.column(from), wantedFrom, wantedTo)));
        return true;
    }

    private boolean remove(int from, int to) {
        int line = typed.lineStart(from);
        int end = typed.lineEnd(to) + 1;
        edits.add(new Edit(line, end, lines(typed.comments(line, end), typed.column(from))));
        return typed.text().substring(line, from).isBlank();
    }

    private static String lines(List<String> comments, int column) {
        return comments.stream()
                .map(comment -> " ".repeat(column) + comment + "\n")
                .collect(Collectors.joining());
    }

    private static Map<String, Entry> byName(Span mapping) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        mapping.entries().forEach(entry -> entries.putIfAbsent(entry.name(), entry));
        return entries;
    }
}
