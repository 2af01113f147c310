package org.hindsight.model.internal.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The text of an expression, and where it stands.
 *
 * @param label what messages call it, such as "capacity"
 */
public record Field(EObject element, EStructuralFeature feature, String label, String text) {
    /** The value of a single text attribute. */
    public static Field of(EObject element, EAttribute attribute) {
        return new Field(element, attribute, attribute.getName(), (String) element.eGet(attribute));
    }

    String subject() {
        return "the " + label + " of " + Words.name(element);
    }
}
