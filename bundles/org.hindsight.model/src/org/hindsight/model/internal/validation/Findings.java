package org.hindsight.model.internal.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects what validation finds, each thing once however often it is found. */
public final class Findings {
    private final Set<Finding> all = new LinkedHashSet<>();
    private final Suggestions suggestions = new Suggestions();
    private boolean meanNoSteadyState;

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

    /** Records that the errors so far are those of a model that is well formed and never settles. */
    public void markNoSteadyState() {
        meanNoSteadyState = true;
    }

    public boolean meanNoSteadyState() {
        return meanNoSteadyState;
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
