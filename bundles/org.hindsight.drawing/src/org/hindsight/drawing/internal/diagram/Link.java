package org.hindsight.drawing.internal.diagram;

import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.network.Destination;

/**
 * One line of a diagram.
 *
 * @param owner the route or event that it shows
 * @param queue the queue or join that it links its owner to; null for the stem of a route with several destinations
 */
public record Link(EObject owner, Destination queue, Track track) {}
