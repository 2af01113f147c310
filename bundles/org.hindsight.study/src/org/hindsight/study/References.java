package org.hindsight.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Region;

/** The names that the parts of a model under construction give. They are looked up once all parts are known. */
final class References {
    private record Reference(EObject part, EReference feature, List<String> names) {}

    private final List<Reference> references = new ArrayList<>();

    /** It takes the place of what the part named in this feature before. */
    void add(EObject part, EReference feature, String... names) {
        references.add(new Reference(part, feature, List.of(names)));
    }

    /** Gives a class its value in a list, in place of any that it had there. */
    void put(List<ClassValue> values, String customerClass, String value) {
        ClassValue entry = NetworkFactory.eINSTANCE.createClassValue();
        entry.setValue(Objects.requireNonNull(value));
        add(entry, Literals.CLASS_VALUE__CUSTOMER_CLASS, customerClass);
        references.removeIf(earlier -> earlier.part() instanceof ClassValue
                && earlier.names().equals(List.of(customerClass))
                && values.remove(earlier.part()));
        values.add(entry);
    }

    /**
     * A copy of the network with every name linked.
     *
     * @throws StudyException if one names nothing, or stands twice in a list
     */
    Network linkedCopy(Network network) {
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        Network built = (Network) copies.copy(network);
        Map<EClass, Map<String, Named>> byType = new HashMap<>();
        for (Reference reference : references) {
            EReference feature = reference.feature();
            List<Named> targets = resolve(
                    reference, byType.computeIfAbsent(feature.getEReferenceType(), type -> partsOf(built, type)));
            copies.get(reference.part()).eSet(feature, feature.isMany() ? targets : targets.get(0));
        }
        return built;
    }

    private static Map<String, Named> partsOf(Network network, EClass type) {
        Map<String, Named> parts = new LinkedHashMap<>();
        network.eContents().stream()
                .filter(type::isInstance)
                .map(Named.class::cast)
                .forEach(part -> parts.putIfAbsent(part.getName(), part));
        return parts;
    }

    private static List<Named> resolve(Reference reference, Map<String, Named> parts) {
        boolean isClass = reference.feature().getEReferenceType() == Literals.CUSTOMER_CLASS;
        Set<String> seen = new HashSet<>();
        for (String name : reference.names()) {
            if (!parts.containsKey(name)) {
                throw StudyException.usage(
                        "there is no " + (isClass ? "class " : "queue ") + Words.quote(name),
                        new Suggestions().mend(name, List.copyOf(parts.keySet()), isClass ? "classes" : "queues"));
            }
            if (!seen.add(name)) {
                throw StudyException.usage(
                        (reference.part() instanceof Region ? "a region" : "a route or event") + " lists queue "
                                + Words.quote(name) + " twice",
                        "List it once.");
            }
        }
        return reference.names().stream().map(parts::get).toList();
    }

    /** @throws StudyException if none of the constants is spelt so in a model file */
    static <E extends Enumerator> E word(String word, List<E> constants, String kind) {
        return constants.stream()
                .filter(constant -> word.equals(constant.getLiteral()))
                .findFirst()
                .orElseThrow(() -> StudyException.usage(
                        "there is no " + kind + " " + Words.quote(word),
                        new Suggestions()
                                .mend(
                                        word,
                                        constants.stream()
                                                .map(Enumerator::getLiteral)
                                                .toList(),
                                        kind + "s")));
    }
}
