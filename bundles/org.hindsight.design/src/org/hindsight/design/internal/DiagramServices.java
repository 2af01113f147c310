package org.hindsight.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.Kinds;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/** What the diagram shows of a model. Sirius calls these from the viewpoint's expressions. */
public final class DiagramServices {
    /**
     * A label as an expression that is only text. Sirius copies a customized style into the diagram, and reports as
     * an error any service that the copy calls. A blank of no width keeps a name like "aql:1" from being evaluated.
     */
    public String fixedLabel(EObject element, EObject view) {
        String text;
        if (element instanceof Route route) {
            boolean isBranch = route.getDestinations().size() > 1 && Views.queue(view) != null;
            text = isBranch ? branchLabel(route, view) : routeLabel(route);
        } else {
            text = symbolLabel((Placed) element, view);
        }
        return text.contains(":") || text.stripLeading().matches("(?s)[\\[<$].*") ? "\u200b" + text : text;
    }

    /** With the lines that the diagram's active layers add. */
    private static String symbolLabel(Placed element, EObject view) {
        List<String> lines = new ArrayList<>(List.of(Captions.title(element)));
        lines.addAll(Captions.details(element, Facts.of(element).values()));
        if (element instanceof Queue queue && Views.shows(view, "Load")) {
            lines.addAll(ResultServices.loadLines(queue));
        }
        if (element instanceof Queue queue && Views.shows(view, "Bounds")) {
            lines.addAll(ResultServices.boundLines(queue));
        }
        return String.join("\n", lines);
    }

    public String picture(EObject element, EObject view) {
        if (element instanceof Queue queue) {
            return Pictures.queue(queue, Views.shows(view, "Load") ? ResultServices.load(queue) : Optional.empty());
        }
        return element instanceof Route route ? Pictures.choice(route) : Pictures.round(element);
    }

    public boolean hasExit(Queue queue) {
        return Facts.of(queue).values().hasExit(queue);
    }

    public String exitPicture(EObject queue) {
        return Pictures.exit((Queue) queue);
    }

    public List<Route> plainRoutes(Network network) {
        return Elements.routes(network).stream()
                .filter(route -> route.getDestinations().size() == 1)
                .toList();
    }

    public List<Route> choosingRoutes(Network network) {
        return Elements.routes(network).stream()
                .filter(route -> route.getDestinations().size() > 1)
                .toList();
    }

    /** The destinations that are tried first: one for overflow, and otherwise all. */
    public List<Destination> firstChoices(Route route) {
        return route.getDestinations().stream()
                .limit(route.getChoose() == Choice.FIRST ? 1 : Long.MAX_VALUE)
                .toList();
    }

    /** The destinations of an overflow between the first and the last. */
    public List<Destination> fallbacks(Route route) {
        List<Destination> queues = route.getDestinations();
        return overflows(route) ? List.copyOf(queues.subList(1, queues.size() - 1)) : List.of();
    }

    /** The last destination of an overflow, where its customers are lost. */
    public List<Destination> lastResort(Route route) {
        List<Destination> queues = route.getDestinations();
        return overflows(route) ? List.of(queues.get(queues.size() - 1)) : List.of();
    }

    private static boolean overflows(Route route) {
        return route.getChoose() == Choice.FIRST && route.getDestinations().size() > 1;
    }

    public List<Queue> fedQueues(NetworkEvent event) {
        return event.getQueues().stream()
                .filter(queue -> !Kinds.takesFrom(event, queue))
                .toList();
    }

    public List<Queue> drainedQueues(NetworkEvent event) {
        return event.getQueues().stream()
                .filter(queue -> Kinds.takesFrom(event, queue))
                .toList();
    }

    public String routeLabel(Route route) {
        return Captions.route(route);
    }

    /** The place of an edge's queue in a route's order, or its role in an event. */
    public String branchLabel(EObject owner, EObject edge) {
        Destination queue = Views.queue(edge);
        if (queue == null || !Edits.queues(owner).contains(queue)) {
            return "";
        }
        return owner instanceof Route route ? Captions.order(route, queue) : Captions.role((NetworkEvent) owner, queue);
    }
}
