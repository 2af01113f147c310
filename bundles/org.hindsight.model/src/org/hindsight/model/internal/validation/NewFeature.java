package org.hindsight.model.internal.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something in a model that format 1 lacks.
 *
 * @param feature where it is written, or null for the element as a whole
 * @param description a clause, such as "queue 'desk' has no limit on its length"
 * @param isNotation whether it only says in new words what format 1 can say, as a unit of time, a waiting room, an
 *     exponential law and an expression over results do. {@link NetworkValues#capacity(Queue)} and {@link
 *     NetworkValues#rate(Node)} translate these
 */
public record NewFeature(EObject element, EStructuralFeature feature, String description, boolean isNotation) {}
