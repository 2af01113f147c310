package org.hindsight.report.internal.print;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.ResultsPackage.Literals;

/** The measures of the results model in the order in which they are shown, and what people call them. */
public final class Labels {
    public static final List<EReference> QUEUE_MEASURES = measuresOf(Literals.QUEUE_RESULT);
    public static final List<EReference> NETWORK_MEASURES = measuresOf(Literals.STEADY_STATE_RESULT);

    private Labels() {}

    private static List<EReference> measuresOf(EClass owner) {
        return owner.getEReferences().stream()
                .filter(reference -> reference.getEReferenceType() == Literals.ESTIMATE)
                .toList();
    }

    public static Estimate value(EObject owner, EReference measure) {
        return (Estimate) owner.eGet(measure);
    }

    /** "meanLength" becomes "Mean length". */
    public static String of(String key) {
        String words = key.replaceAll("(\\p{Lu})", " $1").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
