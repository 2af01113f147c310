package org.hindsight.model.internal.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects what validation finds. */
public final class Findings {
    private final List<Finding> all = new ArrayList<>();
    private final Suggestions suggestions = new Suggestions();

    public void add(Finding finding) {
        all.add(finding);
    }

    public void error(EObject element, EStructuralFeature feature, String cause, String mend) {
        all.add(new Finding(Severity.ERROR, element, feature, cause, mend));
    }

    public void warning(EObject element, EStructuralFeature feature, String cause, String mend) {
        all.add(new Finding(Severity.WARNING, element, feature, cause, mend));
    }

    public void limit(EObject element, EStructuralFeature feature, String cause, String mend) {
        all.add(new Finding(Severity.LIMIT, element, feature, cause, mend));
    }

    public Suggestions suggestions() {
        return suggestions;
    }

    public List<Finding> all() {
        return List.copyOf(all);
    }

    public boolean preventRunning() {
        return all.stream().anyMatch(finding -> finding.severity() != Severity.WARNING);
    }
}
