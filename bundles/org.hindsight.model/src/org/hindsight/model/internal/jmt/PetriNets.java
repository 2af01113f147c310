package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.Set;
import org.hindsight.model.internal.validation.Words;

/** Finds the places and transitions of a JMT model. One refusal names them, as no change to any of them would help. */
final class PetriNets {
    private static final Set<String> SECTIONS = Set.of("Storage", "Store", "Enabling");
    private static final int MOST_NAMED = 6;

    private PetriNets() {}

    /** A queue is a transition too if tokens enable its service. */
    static boolean includes(Element node) {
        return node.all("section").stream()
                .anyMatch(section -> SECTIONS.contains(section.type())
                        || section.parts().stream().anyMatch(part -> part.name().equals("enablingConditions")));
    }

    /** Returns whether the model is a Petri net and nothing else, so that its classes are only kinds of token. */
    static boolean refuse(Element sim, Objections objections) {
        List<Element> parts =
                sim.all("node").stream().filter(PetriNets::includes).toList();
        if (parts.isEmpty()) {
            return false;
        }
        boolean isWhole = sim.all("node").stream()
                .filter(node -> !includes(node))
                .flatMap(node -> node.all("section").stream())
                .noneMatch(section -> section.type().equals("Queue"));
        objections.refuse(
                parts.get(0),
                "the model " + (isWhole ? "is" : "holds") + " a Petri net (places and transitions "
                        + Words.list(
                                parts.stream()
                                        .map(part -> Words.quote(part.name()))
                                        .toList(),
                                MOST_NAMED)
                        + "), which cannot be imported",
                "Draw it with queues, or keep to JMT for this model.");
        return isWhole;
    }
}
