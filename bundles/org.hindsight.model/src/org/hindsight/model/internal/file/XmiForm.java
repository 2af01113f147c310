package org.hindsight.model.internal.file;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.model.results.ResultsPackage;
import org.hindsight.model.saved.SavedPackage;

/** The two kinds of XMI file, and what each may hold. */
enum XmiForm {
    MODEL(
            "a Hindsight model",
            "Mend the XML; if this is a YAML model, name the file .yaml.",
            NetworkPackage.Literals.NETWORK,
            "//@(queues|joins|classes)\\.\\d{1,9}",
            List.of(NetworkPackage.eINSTANCE)),
    RESULTS(
            "a file of Hindsight results",
            "Run the model again, and save its results.",
            SavedPackage.Literals.SAVED_RESULTS,
            "/(/@\\w+(\\.\\d{1,9})?){1,16}",
            List.of(SavedPackage.eINSTANCE, ResultsPackage.eINSTANCE, NetworkPackage.eINSTANCE));

    private final String description;
    private final String mend;
    private final EClass root;
    private final Pattern reference;
    private final List<EPackage> metamodels;

    XmiForm(String description, String mend, EClass root, String reference, List<EPackage> metamodels) {
        this.description = description;
        this.mend = mend;
        this.root = root;
        this.reference = Pattern.compile(reference);
        this.metamodels = metamodels;
    }

    /** What to do about XML that is not well formed. */
    String mend() {
        return mend;
    }

    EClass root() {
        return root;
    }

    boolean isReference(String fragment) {
        return reference.matcher(fragment).matches();
    }

    Optional<EPackage> metamodel(String namespace) {
        return metamodels.stream()
                .filter(each -> each.getNsURI().equals(namespace))
                .findFirst();
    }

    InputException mismatch(SourceMap source, int line) {
        return source.fatal(
                Severity.ERROR,
                line,
                "this XML is not " + description,
                "Its root must be a " + root.getName() + " in the namespace "
                        + root.getEPackage().getNsURI() + ".");
    }
}
