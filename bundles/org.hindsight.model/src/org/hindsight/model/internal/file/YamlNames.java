package org.hindsight.model.internal.file;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Named;

/** The elements of one kind that a typed file may refer to by name. A name that is not among them is reported. */
final class YamlNames<N extends Named> {
    private final Map<String, N> elements = new LinkedHashMap<>();
    private final String singular;
    private final String plural;
    private final SourceMap source;

    YamlNames(String singular, String plural, SourceMap source) {
        this.singular = singular;
        this.plural = plural;
        this.source = source;
    }

    void addAll(List<? extends N> named) {
        named.forEach(element -> elements.putIfAbsent(element.getName(), element));
    }

    /** @param user the element that has the name under this feature */
    Optional<N> find(String name, int line, EObject user, EStructuralFeature feature) {
        if (!elements.containsKey(name)) {
            source.error(
                    line,
                    Words.name(user) + " names the unknown " + singular + " " + Words.quote(name),
                    source.suggestions().mend(name, elements.keySet(), plural));
            source.markUnreadable(user, feature);
        }
        return Optional.ofNullable(elements.get(name));
    }

    /** Sets a reference to the one element that the key names, if the key is there. */
    void copy(YamlFields fields, String key, EReference feature) {
        fields.value(key, feature)
                .flatMap(value -> find(value, key, fields.element(), feature))
                .ifPresent(named -> fields.element().eSet(feature, named));
    }

    /** Those that the key lists. */
    Set<N> listed(YamlFields fields, String key, EReference feature) {
        Set<N> listed = new LinkedHashSet<>();
        // A queue may be called null, so only an empty value means none.
        Optional<YamlNode> value = fields.value(key, feature)
                .filter(node -> !(node instanceof YamlNode.Scalar scalar
                        && scalar.text().isEmpty()));
        for (YamlNode item : value.map(YamlNode::asList).orElse(List.of())) {
            find(item, key, fields.element(), feature)
                    .filter(named -> !listed.add(named))
                    .ifPresent(named -> source.error(
                            item.line(),
                            Words.name(fields.element()) + " lists " + Words.name(named) + " twice",
                            "List it once."));
        }
        return listed;
    }

    private Optional<N> find(YamlNode name, String key, EObject user, EReference feature) {
        return Optional.ofNullable(YamlFields.text(name, key, user, feature, source))
                .flatMap(text -> find(text, name.line(), user, feature));
    }
}
