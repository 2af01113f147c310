package org.hindsight.model.internal.validation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.network.DataFile;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage;

/** Names are present and distinct, and all text is fit to print and to store. */
final class TextRules {
    private TextRules() {}

    static void check(Network network, Findings findings) {
        checkNames(network.getParameters(), findings);
        checkNames(network.getSources(), findings);
        checkNames(
                Stream.<Named>concat(network.getQueues().stream(), network.getJoins().stream())
                        .toList(),
                findings);
        checkNames(network.getClasses(), findings);
        checkNames(network.getRegions(), findings);
        checkNames(network.getMeasures(), findings);
        checkNames(
                network.getEvents().stream()
                        .filter(event -> event.getName() != null)
                        .toList(),
                findings);
        network.getEvents().forEach(event -> checkNames(event.getArguments(), findings));
        checkCharacters(network, findings);
        network.eAllContents().forEachRemaining(element -> {
            if (!(element instanceof DataFile)) {
                checkCharacters(element, findings);
            }
        });
    }

    private static void checkNames(List<? extends Named> elements, Findings findings) {
        Set<String> seen = new HashSet<>();
        for (Named element : elements) {
            String name = element.getName();
            if (name == null || name.isBlank()) {
                findings.error(
                        element,
                        NetworkPackage.Literals.NAMED__NAME,
                        Words.name(element) + " has no name",
                        "Give it one.");
            } else if (name.length() > Limits.NAME_LENGTH) {
                findings.limit(
                        element,
                        NetworkPackage.Literals.NAMED__NAME,
                        "the name of " + Words.name(element) + " is past the limit",
                        "Keep it within " + Words.count(Limits.NAME_LENGTH) + " characters.");
            } else if (!seen.add(name)) {
                findings.error(
                        element,
                        NetworkPackage.Literals.NAMED__NAME,
                        "the name " + Words.quote(name) + " is a duplicate: it is defined twice",
                        "Rename or remove one of the two.");
            }
        }
    }

    private static void checkCharacters(EObject element, Findings findings) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            boolean isName = attribute.getName().equals("name");
            List<?> values = attribute.isMany()
                    ? (List<?>) element.eGet(attribute)
                    : Collections.singletonList(element.eGet(attribute));
            if (values.stream().anyMatch(value -> value instanceof String text && hasControls(text, isName))) {
                findings.error(
                        element,
                        attribute,
                        "the " + attribute.getName() + " of " + Words.name(element) + " holds a control character",
                        "Remove it.");
            }
        }
    }

    private static boolean hasControls(String text, boolean oneLine) {
        return text.codePoints()
                .anyMatch(character -> Words.isControl(character) && (oneLine || "\n\r\t".indexOf(character) < 0));
    }
}
