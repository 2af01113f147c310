package org.hindsight.model.edit.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Source;
import org.hindsight.study.internal.compile.ModelCompiler;

/** What is wrong with a model at one moment, by the element that a user would select to mend it. */
public final class Diagnosis {
    public static final Diagnosis NONE = new Diagnosis(List.of());

    private final List<Finding> findings;
    private final Map<EObject, List<Finding>> byElement;

    private Diagnosis(List<Finding> findings) {
        this.findings = findings;
        byElement = findings.stream().collect(Collectors.groupingBy(finding -> Elements.selectable(finding.element())));
    }

    /** By the same rules as the command line. */
    public static Diagnosis of(Network network) {
        return new Diagnosis(ModelCompiler.validate(network, Plugins.extensions()).stream()
                .distinct()
                .map(Diagnosis::forDiagrams)
                .toList());
    }

    /** The rules' mends speak of typing; these are the ones that a diagram does differently. */
    private static Finding forDiagrams(Finding finding) {
        String mend = finding.mend();
        if (finding.element() instanceof Network network && network.getQueues().isEmpty()) {
            mend = "Add one from the palette.";
        } else if (finding.element() instanceof Source source
                && finding.feature() == null
                && source.getRoutes().isEmpty()) {
            mend = "Draw a route from it to a queue.";
        }
        return new Finding(finding.severity(), finding.element(), finding.feature(), finding.cause(), mend);
    }

    public List<Finding> all() {
        return findings;
    }

    public List<Finding> about(EObject element) {
        return byElement.getOrDefault(element, List.of());
    }

    public static boolean hasErrors(List<Finding> findings) {
        return findings.stream().anyMatch(finding -> finding.severity() != Severity.WARNING);
    }
}
