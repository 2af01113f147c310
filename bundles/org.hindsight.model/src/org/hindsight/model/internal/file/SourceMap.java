package org.hindsight.model.internal.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Suggestions;

/** Where each element of a model stood in its file, and what was wrong with the file's form. */
public final class SourceMap {
    private final String file;
    private final Map<Place, Integer> lines = new HashMap<>();
    private final Set<Place> unreadable = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Suggestions suggestions = new Suggestions();
    private boolean hasComments;

    /** The methods that Java would make for it take a fiftieth of a small run to link. */
    private record Place(EObject element, EStructuralFeature feature) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && place.element == element && place.feature == feature;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(element) + System.identityHashCode(feature);
        }
    }

    public SourceMap(String file) {
        this.file = file;
    }

    public String file() {
        return file;
    }

    /** @param feature null for the element itself */
    public void mark(EObject element, EStructuralFeature feature, int line) {
        lines.put(new Place(element, feature), line);
    }

    /** Notes that a value was reported and left out, so that validation does not also report it as missing. */
    void markUnreadable(EObject element, EStructuralFeature feature) {
        unreadable.add(new Place(element, feature));
    }

    /** Something that the reader took in a way that the user should know of. */
    public void warn(int line, String cause, String mend) {
        warnings.add(new Problem(Severity.WARNING, file, line, cause, mend));
    }

    public void error(int line, String cause, String mend) {
        problems.add(new Problem(Severity.ERROR, file, line, cause, mend));
    }

    /** An error after which nothing more can be read. */
    InputException fatal(Severity severity, int line, String cause, String mend) {
        return new InputException(severity, file, line, cause, mend);
    }

    Suggestions suggestions() {
        return suggestions;
    }

    void noteComments() {
        hasComments = true;
    }

    /** Whether the file has comments, which are no part of the model. */
    public boolean hasComments() {
        return hasComments;
    }

    /** The errors in the file's form; with any, the model is only as much as could be read. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** The file's own errors and warnings together with the findings, each at its line. */
    public List<Problem> problemsWith(List<Finding> findings) {
        Stream<Problem> located = findings.stream()
                .filter(finding -> !unreadable.contains(new Place(finding.element(), finding.feature()))
                        && !unreadable.contains(new Place(finding.element(), null)))
                .map(finding -> new Problem(
                        finding.severity(),
                        file,
                        line(finding.element(), finding.feature()),
                        finding.cause(),
                        finding.mend()));
        return Stream.concat(Stream.concat(problems.stream(), warnings.stream()), located)
                .toList();
    }

    /** The line of the feature, or else of the nearest element around it; 0 for a model that came from no file. */
    public int line(EObject element, EStructuralFeature feature) {
        Integer line = lines.get(new Place(element, feature));
        for (EObject around = element; line == null && around != null; around = around.eContainer()) {
            line = lines.get(new Place(around, null));
        }
        return line == null ? 0 : line;
    }
}
