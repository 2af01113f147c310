package org.hindsight.study.internal.extension;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.model.internal.validation.Words;

/** The contributed kinds of event. One that is declared wrongly, or twice, troubles only the models that use it. */
public final class EventKinds {
    private static final String POINT = "org.hindsight.study.eventKinds";

    private final Map<String, List<IConfigurationElement>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public EventKinds(Extensions extensions) {
        for (IConfigurationElement element : extensions.elements(POINT)) {
            byName.computeIfAbsent(String.valueOf(element.getAttribute("name")), name -> new ArrayList<>())
                    .add(element);
        }
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /**
     * The kind of this name, in any letter case.
     *
     * @throws UnsuitableModelException if it is declared wrongly or by two plug-ins, naming them
     */
    public Optional<KindDeclaration> find(String name) {
        List<IConfigurationElement> elements = byName.getOrDefault(name, List.of());
        String owners = elements.stream().map(Extensions::owner).collect(Collectors.joining(" and "));
        if (elements.size() > 1) {
            throw new UnsuitableModelException(
                    "the name of the kind " + Words.quote(name) + " clashes: " + owners + " each contribute it",
                    "remove all but one, or rename the kind in one");
        }
        try {
            return elements.stream().findFirst().map(KindDeclaration::of);
        } catch (IllegalArgumentException wrong) {
            throw new UnsuitableModelException(
                    owners + " declares the kind " + Words.quote(name) + " wrongly (" + wrong.getMessage() + ")",
                    "correct its plugin.xml",
                    wrong);
        }
    }

    /** The kinds that can be used, by name, for a palette. */
    public List<KindDeclaration> usable() {
        return names().stream()
                .flatMap(name -> {
                    try {
                        return find(name).stream();
                    } catch (UnsuitableModelException reportedWhenUsed) {
                        return Stream.empty();
                    }
                })
                .toList();
    }
}
