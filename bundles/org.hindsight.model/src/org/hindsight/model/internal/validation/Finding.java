package org.hindsight.model.internal.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong with a model element.
 *
 * @param feature the attribute at fault, or null for the element as a whole
 * @param cause a clause without a full stop
 * @param mend a sentence that says what to do
 */
public record Finding(Severity severity, EObject element, EStructuralFeature feature, String cause, String mend) {}
