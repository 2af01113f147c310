package org.hindsight.design.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.network.Destination;

/** Reads and writes the EMF objects in which Sirius and GMF keep a diagram, by the names of their features. */
final class Views {
    private Views() {}

    /** Null if the view has no such feature. */
    static Object get(EObject view, String name) {
        EStructuralFeature feature = view == null ? null : view.eClass().getEStructuralFeature(name);
        return feature == null ? null : view.eGet(feature);
    }

    static EObject one(EObject view, String name) {
        return (EObject) get(view, name);
    }

    static List<EObject> many(EObject view, String name) {
        return get(view, name) instanceof List<?> list
                ? list.stream().map(EObject.class::cast).toList()
                : List.of();
    }

    static void set(EObject view, String name, Object value) {
        view.eSet(view.eClass().getEStructuralFeature(name), value);
    }

    /** Sets an attribute from the text by which a file would give it. */
    static void parse(EObject view, String name, String text) {
        EDataType type = (EDataType) view.eClass().getEStructuralFeature(name).getEType();
        set(view, name, EcoreUtil.createFromString(type, text));
    }

    /** The element of the model that a view shows. */
    static EObject target(EObject view) {
        return one(view, "target");
    }

    /** The queue or join at either end of the edge of a route or an event; for a route from a queue, the far one. */
    static Destination queue(EObject edge) {
        return Stream.of("targetNode", "sourceNode")
                .map(end -> target(one(edge, end)))
                .filter(Destination.class::isInstance)
                .map(Destination.class::cast)
                .findFirst()
                .orElse(null);
    }

    /** The diagram that a view is, or is part of; null while it is not yet part of one. */
    static EObject diagram(EObject view) {
        return view == null || get(view, "activatedLayers") != null ? view : diagram(view.eContainer());
    }

    static boolean shows(EObject view, String layer) {
        return many(diagram(view), "activatedLayers").stream().anyMatch(active -> layer.equals(get(active, "name")));
    }
}
