package org.hindsight.model.edit.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Position;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Route;

/** Finds one's way about a model. */
public final class Elements {
    private Elements() {}

    /** Null for an element that was deleted. */
    public static Network network(EObject element) {
        EObject around = element;
        while (around != null && !(around instanceof Network)) {
            around = around.eContainer();
        }
        return (Network) around;
    }

    /** The sources, the queues and then the joins. */
    public static List<Node> nodes(Network network) {
        return Parts.nodes(network).toList();
    }

    /** All that has a symbol of its own in a diagram. */
    public static List<Placed> placed(Network network) {
        return Stream.<Placed>concat(nodes(network).stream(), network.getEvents().stream())
                .toList();
    }

    public static List<Route> routes(Network network) {
        return Parts.routes(network).toList();
    }

    /** Where an element's routes lead, or the queues that an event acts on. */
    public static List<? extends Destination> linked(Placed element) {
        return element instanceof Node node
                ? node.getRoutes().stream()
                        .flatMap(route -> route.getDestinations().stream())
                        .toList()
                : ((NetworkEvent) element).getQueues();
    }

    /** What a user selects to reach the element: itself, what it is a detail of, or for a class or region the model. */
    public static EObject selectable(EObject element) {
        boolean isDetail = element instanceof IndexTable
                || element instanceof Argument
                || element instanceof Position
                || element instanceof ClassValue
                || element instanceof CustomerClass
                || element instanceof Region;
        return isDetail ? selectable(element.eContainer()) : element;
    }
}
