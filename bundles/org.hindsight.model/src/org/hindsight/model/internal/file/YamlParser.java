package org.hindsight.model.internal.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a tree from YAML's events. Depth and the growth that aliases cause are bounded, and tags construct nothing. */
final class YamlParser {
    private static final Pattern COMMENT = Pattern.compile("(?m)(^|\\s)#");

    private final SourceMap source;
    private final String text;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    /** False for a pass that only counts. */
    private final boolean builds;

    /** The values that aliases stand for. */
    private long repeated;

    private long nodes;
    private long characters;
    private int line = 1;
    private int comments;

    private record Anchored(YamlNode node, long nodes, long characters) {}

    private YamlParser(String text, SourceMap source, boolean builds) {
        this.source = source;
        this.text = text;
        this.builds = builds;
        events = new WholeCalls(new Parse(settings(text)).parseString(text).iterator());
        comments = hashes(text);
    }

    /** One buffer for the whole text: refilling a small one takes quadratic time on a long scalar. */
    static LoadSettings settings(String text) {
        return LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 2)
                .build();
    }

    static YamlNode parse(String typed, SourceMap source) {
        String text = YamlTabs.asSpaces(typed, source);
        if (mayPassLimit(text)) {
            count(text, source.file());
        }
        return new YamlParser(text, source, true).document();
    }

    /** Every item and entry follows one of these signs, and holds at most a key and a value. */
    static boolean mayPassLimit(String text) {
        return 2 * text.chars().filter(sign -> "-?:,[{".indexOf(sign) >= 0).count() >= Limits.FILE_VALUES;
    }

    /** Goes through the text without keeping its values, whose tree could fill the memory before it is refused. */
    static YamlNode count(String text, String file) {
        return new YamlParser(text, new SourceMap(file), false).document();
    }

    private YamlNode document() {
        try {
            return onlyDocument();
        } catch (MarkedYamlEngineException broken) {
            throw YamlSyntax.explain(broken, text, source);
        } catch (ReaderException binary) {
            int offset = text.indexOf(binary.getCodePoint());
            int badLine = (int) text.substring(0, offset + 1).lines().count();
            throw source.fatal(
                    Severity.ERROR,
                    badLine,
                    String.format("the character U+%04X is not allowed in YAML", binary.getCodePoint()),
                    "Remove it, or check that this is a text file.");
        } catch (YamlEngineException | IllegalArgumentException broken) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "this is not valid YAML (" + broken.getMessage() + ")",
                    "Check the text from this line on.");
        }
    }

    private static int hashes(String text) {
        return text.indexOf('#') < 0 ? 0 : (int) COMMENT.matcher(text).results().count();
    }

    private YamlNode onlyDocument() {
        YamlNode document = null;
        while (events.hasNext()) {
            if (next().getEventId() == Event.ID.DocumentStart) {
                YamlNode node = node(next(), 0, false);
                if (document != null && !node.isNothing()) {
                    throw source.fatal(
                            Severity.ERROR,
                            node.line(),
                            "a second YAML document starts here",
                            "Keep one model in each file.");
                }
                document = node.isNothing() ? document : node;
            }
        }
        if (document == null) {
            throw source.fatal(
                    Severity.ERROR,
                    1,
                    "the file " + (text.isBlank() ? "is empty" : "holds no model"),
                    "A model needs sources and queues; copy one of the examples to start.");
        }
        if (comments > 0) {
            source.noteComments();
        }
        return document;
    }

    private Event next() {
        Event event = events.next();
        line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(line);
        return event;
    }

    /** @param listsQueues whether this is the value of the model's queues key */
    private YamlNode node(Event event, int depth, boolean listsQueues) {
        int start = line;
        if (depth > Limits.NESTING) {
            throw source.fatal(
                    Severity.ERROR,
                    start,
                    "lists and mappings are nested more than " + Limits.NESTING + " deep",
                    "No model needs that: check the brackets.");
        }
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw source.fatal(
                        Severity.ERROR,
                        start,
                        "the alias " + Words.quote("*" + alias.getAlias())
                                + " refers to nothing that is complete before it",
                        "Define it earlier with &, or put the text in quotes.");
            }
            repeated += anchored.nodes();
            grow(anchored.nodes(), anchored.characters());
            return anchored.node();
        }
        long nodesBefore = nodes;
        long charactersBefore = characters;
        grow(1, 0);
        YamlNode node;
        if (event instanceof ScalarEvent scalar) {
            scalar.getTag().ifPresent(this::checkTag);
            grow(0, scalar.getValue().length());
            comments -= scalar.isPlain() ? 0 : hashes("x" + scalar.getValue());
            node = new YamlNode.Scalar(start, scalar.getValue(), scalar.isPlain());
        } else {
            ((CollectionStartEvent) event).getTag().ifPresent(this::checkTag);
            node = event.getEventId() == Event.ID.SequenceStart
                    ? sequence(start, depth)
                    : mapping(start, depth, listsQueues);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(
                        anchor.getValue(), new Anchored(node, nodes - nodesBefore, characters - charactersBefore)));
        return node;
    }

    private void checkTag(String tag) {
        if (!tag.matches("tag:yaml\\.org,2002:(str|int|float|map|seq)")) {
            source.error(
                    line,
                    "the YAML tag " + Words.quote(tag) + " has no meaning here",
                    "Remove it; text that starts with ! goes in quotes.");
        }
    }

    private void grow(long moreNodes, long moreCharacters) {
        nodes += moreNodes;
        characters += moreCharacters;
        // Aliases get the blame only where they make up most of the file.
        if (2 * repeated < nodes) {
            SizeLimits.requireValues(nodes, line, source);
        }
        if (nodes > Limits.FILE_VALUES || characters > Limits.FILE_BYTES) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "with its aliases written out, the file is past the limit of " + Words.count(Limits.FILE_VALUES)
                            + " values or " + (Limits.FILE_BYTES >> 20) + " MB",
                    "Look for aliases within aliases.");
        }
    }

    private YamlNode sequence(int start, int depth) {
        List<YamlNode> items = new ArrayList<>();
        BitSet glued = new BitSet();
        int end = Integer.MIN_VALUE;
        for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
            glued.set(items.size(), event.getStartMark().orElseThrow().getIndex() == end + 1);
            end = event.getEndMark().orElseThrow().getIndex();
            YamlNode item = node(event, depth + 1, false);
            if (builds) {
                items.add(item);
            }
        }
        return new YamlNode.Sequence(start, items, glued);
    }

    private YamlNode mapping(int start, int depth, boolean listsQueues) {
        List<YamlNode.Entry> entries = new ArrayList<>();
        List<YamlNode> merged = new ArrayList<>();
        int queues = 0;
        for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
            int keyLine = line;
            YamlNode key = node(event, depth + 1, false);
            String word = key instanceof YamlNode.Scalar scalar ? scalar.text() : "";
            if (listsQueues && !word.equals("<<")) {
                SizeLimits.requireQueues(++queues, keyLine, source);
            }
            YamlNode value = node(next(), depth + 1, depth == 0 && word.equalsIgnoreCase("queues"));
            if (!builds) {
                continue;
            }
            if (!(key instanceof YamlNode.Scalar name)) {
                source.error(
                        keyLine,
                        "a list or mapping stands where a key should",
                        "Write key: value; a name with brackets goes in quotes.");
            } else if (name.plain() && name.text().equals("<<")) {
                merged.addAll(value instanceof YamlNode.Sequence several ? several.items() : List.of(value));
            } else {
                entries.add(new YamlNode.Entry(keyLine, name.text(), value));
            }
        }
        merge(merged, entries);
        return new YamlNode.Mapping(start, entries);
    }

    /** YAML's merge key: a mapping's own entries win over merged ones, and earlier merged ones over later. */
    private void merge(List<YamlNode> merged, List<YamlNode.Entry> entries) {
        Set<String> keys = merged.isEmpty()
                ? Set.of()
                : entries.stream().map(YamlNode.Entry::key).collect(Collectors.toCollection(HashSet::new));
        for (YamlNode node : merged) {
            if (node instanceof YamlNode.Mapping mapping) {
                mapping.entries().stream()
                        .filter(entry -> keys.add(entry.key()))
                        .forEach(entries::add);
            } else {
                source.error(
                        node.line(),
                        "<< is given something other than a mapping",
                        "Write <<: *name, with the name of an anchored mapping.");
            }
        }
    }
}
