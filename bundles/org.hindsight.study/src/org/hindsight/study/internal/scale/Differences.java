package org.hindsight.study.internal.scale;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.NetworkPackage;

/** Compares what made a checkpoint with what would resume it. Each answer ends "the checkpoint was made with". */
final class Differences {
    static final String MODEL = "another model";
    static final String OPTIONS = "other options";
    static final String SEED = "seed";

    private Differences() {}

    static Optional<String> ofCommands(String then, String now) {
        return then.equals(now) ? Optional.empty() : Optional.of("another command (" + change("it", then, now) + ")");
    }

    static Optional<String> ofPlugins(String then, String now) {
        return then.equals(now) ? Optional.empty() : Optional.of("other plug-ins");
    }

    /** Both are read as any .qnet file is, so the version of their format makes no difference. */
    static Optional<String> ofModels(byte[] then, byte[] now) {
        return Arrays.equals(then, now)
                ? Optional.empty()
                : first(
                                JobDescription.parse(then).network(),
                                JobDescription.parse(now).network())
                        .map(change -> MODEL + " (" + change + ")");
    }

    static Optional<String> ofOptions(EObject then, EObject now) {
        List<EStructuralFeature> changed = now.eClass().getEAllStructuralFeatures().stream()
                .filter(option -> !texts(then, option).equals(texts(now, option)))
                .toList();
        if (changed.isEmpty()) {
            return Optional.empty();
        }
        boolean reseeded = changed.stream().anyMatch(option -> option.getName().equals(SEED));
        return Optional.of(changed.stream()
                .map(option -> change(option.getName(), shown(then, option), shown(now, option)))
                .collect(Collectors.joining("; ", (reseeded ? "another seed" : OPTIONS) + " (", ")")));
    }

    private static Optional<String> first(EObject then, EObject now) {
        return now.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> feature != NetworkPackage.Literals.NETWORK__FORMAT_VERSION)
                .flatMap(feature -> first(then, now, feature).stream())
                .findFirst();
    }

    private static Optional<String> first(EObject then, EObject now, EStructuralFeature feature) {
        String subject = feature.getName() + " of " + Words.name(then);
        if (!(feature instanceof EReference reference && reference.isContainment())) {
            return texts(then, feature).equals(texts(now, feature))
                    ? Optional.empty()
                    : Optional.of(change(subject, shown(then, feature), shown(now, feature)));
        }
        List<?> old = ObjectBytes.values(then, feature);
        List<?> present = ObjectBytes.values(now, feature);
        if (old.size() != present.size()) {
            return Optional.of(
                    change("the number of " + subject, Words.count(old.size()), Words.count(present.size())));
        }
        return IntStream.range(0, old.size())
                .mapToObj(position -> first((EObject) old.get(position), (EObject) present.get(position)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static String change(String subject, String then, String now) {
        return subject + " was " + then + " and is now " + now;
    }

    private static String shown(EObject object, EStructuralFeature feature) {
        List<String> texts = texts(object, feature);
        return texts.isEmpty() ? "unset" : Words.quote(String.join(", ", texts));
    }

    /** A queue is told by its name, and a setting as NAME=VALUE. */
    private static List<String> texts(EObject object, EStructuralFeature feature) {
        return ObjectBytes.values(object, feature).stream()
                .map(value -> feature instanceof EReference ? text((EObject) value) : value.toString())
                .toList();
    }

    private static String text(EObject part) {
        return part instanceof Named named
                ? String.valueOf(named.getName())
                : part.eClass().getEAllStructuralFeatures().stream()
                        .flatMap(feature -> texts(part, feature).stream())
                        .collect(Collectors.joining("="));
    }
}
