package org.hindsight.model.internal.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.NetworkPackage.Literals;

/**
 * The text of an expression, and where it stands.
 *
 * @param label what messages call it, such as "capacity"
 */
public record Field(EObject element, EStructuralFeature feature, String label, String text) {
    /** The value of a single text attribute. */
    public static Field of(EObject element, EAttribute attribute) {
        return new Field(element, attribute, Words.key(attribute), (String) element.eGet(attribute));
    }

    /** A value for one class, such as "time for class 'gold'". */
    static Field of(ClassValue value) {
        String key = Words.key(value.eContainingFeature())
                .replace("-by-class", "")
                .replace("weights", "weight")
                .replace("sizes", "size");
        return new Field(
                value,
                Literals.CLASS_VALUE__VALUE,
                key + " for " + Words.name(value.getCustomerClass()),
                value.getValue());
    }

    /** A part of this field, such as the mean of its law. */
    Field part(String name) {
        return new Field(element, feature, name + " in the " + label, text);
    }

    String subject() {
        return "the " + label + " of " + Words.name(element);
    }
}
