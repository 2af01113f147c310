package org.hindsight.model.internal.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.internal.validation.Words;

/** The keys of one YAML mapping that describes a model element. Whatever is wrong with their form is reported. */
final class YamlFields {
    private final EObject element;
    private final SourceMap source;
    private final Map<String, YamlNode.Entry> known = new HashMap<>();
    private final List<YamlNode.Entry> others = new ArrayList<>();

    /** @param example how the mapping should look */
    YamlFields(YamlNode node, EObject element, List<String> keys, String example, SourceMap source) {
        this.element = element;
        this.source = source;
        if (!(node instanceof YamlNode.Mapping mapping)) {
            source.error(
                    node.line(),
                    Words.name(element) + " is not written as keys and values",
                    "Write it like " + example + ".");
            source.markUnreadable(element, null);
            return;
        }
        for (YamlNode.Entry entry : withoutSplitNumbers(mapping, source)) {
            String key = entry.key().toLowerCase(Locale.ROOT);
            if (!keys.contains(key)) {
                others.add(entry);
            } else if (known.putIfAbsent(key, entry) != null) {
                source.error(
                        entry.line(),
                        "the key " + Words.quote(key) + " is a duplicate in " + Words.name(element),
                        "Keep one of the two.");
            }
        }
    }

    /** In braces, YAML reads rate: 0,9 as a rate of 0 and a key 9 with no value. */
    static List<YamlNode.Entry> withoutSplitNumbers(YamlNode.Mapping mapping, SourceMap source) {
        List<YamlNode.Entry> entries = new ArrayList<>();
        for (YamlNode.Entry entry : mapping.entries()) {
            if (entry.value().isNothing()
                    && entry.key().matches("\\d+%?")
                    && !entries.isEmpty()
                    && entries.get(entries.size() - 1).value() instanceof YamlNode.Scalar before
                    && before.text().matches("(?s).*\\d")) {
                source.error(
                        entry.line(),
                        "the number " + Words.quote(before.text() + "," + entry.key())
                                + " has a decimal comma or thousands separator",
                        "Write a decimal point, as in 0.9, and no separator.");
            } else {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** The entries whose keys are not among those expected. */
    List<YamlNode.Entry> others() {
        return others;
    }

    /** Reports the other keys. One that is a near miss is read as meant, so that it is not also reported as missing. */
    YamlFields rejectOthers(List<String> keys) {
        for (YamlNode.Entry entry : others) {
            String mend = entry.key().matches("(?s)[\\w-]+:.+")
                    ? "Put a space after the colon."
                    : source.suggestions().mend(entry.key(), keys, "keys");
            source.error(entry.line(), "unknown key " + Words.quote(entry.key()) + " in " + Words.name(element), mend);
            source.suggestions()
                    .nearest(entry.key(), keys)
                    .ifPresent(
                            meant -> known.putIfAbsent(meant, new YamlNode.Entry(entry.line(), meant, entry.value())));
        }
        return this;
    }

    EObject element() {
        return element;
    }

    /** The names and values under the key. */
    List<YamlNode.Entry> entries(String key, EReference feature) {
        YamlNode node =
                value(key, feature).filter(value -> !value.isNothing()).orElse(new YamlNode.Mapping(0, List.of()));
        if (node instanceof YamlNode.Mapping mapping) {
            return withoutSplitNumbers(mapping, source);
        }
        source.error(
                node.line(),
                Words.quote(key) + " is not written as names and values",
                "Write each on a line of its own as name: ..., with no dash in front.");
        source.markUnreadable(element, feature);
        return List.of();
    }

    Optional<YamlNode.Entry> entry(String key) {
        return Optional.ofNullable(known.get(key));
    }

    /** The value under the key, whose line is noted as that of the feature. */
    Optional<YamlNode> value(String key, EStructuralFeature feature) {
        entry(key).ifPresent(entry -> source.mark(element, feature, entry.line()));
        return entry(key).map(YamlNode.Entry::value);
    }

    /** What the key lists; a single value is a list of one. */
    List<YamlNode> items(String key, EStructuralFeature feature) {
        return value(key, feature)
                .filter(node -> !node.isNothing())
                .map(YamlNode::asList)
                .orElse(List.of());
    }

    /** The single values that the key lists. */
    List<String> texts(String key, EAttribute attribute) {
        return value(key, attribute)
                .map(node -> texts(node, key, element, attribute, source))
                .orElse(List.of());
    }

    static List<String> texts(YamlNode node, String key, EObject element, EAttribute attribute, SourceMap source) {
        if (node instanceof YamlNode.Sequence list && DecimalCommas.refuses(list, source)) {
            source.markUnreadable(element, attribute);
        }
        return node.isNothing()
                ? List.of()
                : node.asList().stream()
                        .map(item -> text(item, key, element, attribute, source))
                        .filter(Objects::nonNull)
                        .toList();
    }

    /** Sets a text attribute, if its key is there. */
    void copy(String key, EAttribute attribute) {
        value(key, attribute).ifPresent(value -> element.eSet(attribute, text(value, key, element, attribute, source)));
    }

    /** The constant that the key names, in any letter case. */
    <E extends Enum<E>> Optional<E> keyword(String key, EAttribute attribute, List<E> constants) {
        return value(key, attribute)
                .map(value -> text(value, key, element, attribute, source))
                .flatMap(word -> {
                    Optional<E> constant = constants.stream()
                            .filter(each -> each.toString().equalsIgnoreCase(word))
                            .findFirst();
                    if (constant.isEmpty()) {
                        List<String> words = constants.stream().map(E::toString).toList();
                        source.error(
                                known.get(key).line(),
                                key + " cannot be " + Words.quote(word),
                                source.suggestions().mend(word, words, "choices"));
                    }
                    return constant;
                });
    }

    /** Null, and reported, unless the node is a single value. */
    static String text(YamlNode node, String key, EObject element, EStructuralFeature feature, SourceMap source) {
        if (node instanceof YamlNode.Scalar scalar) {
            return scalar.text();
        }
        source.error(
                node.line(),
                "a list or mapping stands where " + Words.name(element) + " needs a single value for "
                        + Words.quote(key),
                "Give one value; text with brackets or colons goes in quotes.");
        source.markUnreadable(element, feature);
        return null;
    }
}
