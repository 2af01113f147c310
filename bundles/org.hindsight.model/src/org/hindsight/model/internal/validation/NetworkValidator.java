package org.hindsight.model.internal.validation;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage;

/** Offers the model's rules to EMF's {@link Diagnostician}, and so to any EMF editor. */
public final class NetworkValidator implements EValidator {
    private static final String SOURCE = "org.hindsight.model";

    /** Makes this the validator of the network metamodel. */
    public static void register() {
        EValidator.Registry.INSTANCE.putIfAbsent(NetworkPackage.eINSTANCE, new NetworkValidator());
    }

    @Override
    public boolean validate(EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
        // The rules span the whole network, so they run once, at its root.
        if (!(element instanceof Network network)) {
            return true;
        }
        Findings findings = new Findings();
        NetworkRules.check(network, Map.of(), findings);
        if (diagnostics != null) {
            findings.all().stream().map(NetworkValidator::diagnostic).forEach(diagnostics::add);
        }
        return !findings.preventRunning();
    }

    @Override
    public boolean validate(EClass type, EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
        return validate(element, diagnostics, context);
    }

    @Override
    public boolean validate(EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
        return true;
    }

    private static Diagnostic diagnostic(Finding finding) {
        return new BasicDiagnostic(
                finding.severity() == Severity.WARNING ? Diagnostic.WARNING : Diagnostic.ERROR,
                SOURCE,
                0,
                finding.cause() + ". " + finding.mend(),
                Stream.of(finding.element(), finding.feature())
                        .filter(Objects::nonNull)
                        .toArray());
    }
}
