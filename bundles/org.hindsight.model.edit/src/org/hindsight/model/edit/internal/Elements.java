package org.hindsight.model.edit.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Position;
import org.hindsight.model.network.Queue;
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

    /** The sources, then the queues. */
    public static List<Node> nodes(Network network) {
        return Stream.<Node>concat(network.getSources().stream(), network.getQueues().stream())
                .toList();
    }

    /** All that has a symbol of its own in a diagram. */
    public static List<Placed> placed(Network network) {
        return Stream.<Placed>concat(nodes(network).stream(), network.getEvents().stream())
                .toList();
    }

    public static List<Route> routes(Network network) {
        return nodes(network).stream()
                .flatMap(node -> node.getRoutes().stream())
                .toList();
    }

    /** The queues that an element's routes lead to, or that an event acts on. */
    public static List<Queue> linked(Placed element) {
        return element instanceof Node node
                ? node.getRoutes().stream()
                        .flatMap(route -> route.getDestinations().stream())
                        .toList()
                : ((NetworkEvent) element).getQueues();
    }

    /** What a user selects to reach the element: itself, or the route or event that it is a detail of. */
    public static EObject selectable(EObject element) {
        boolean isDetail = element instanceof IndexTable || element instanceof Argument || element instanceof Position;
        return isDetail ? element.eContainer() : element;
    }
}
