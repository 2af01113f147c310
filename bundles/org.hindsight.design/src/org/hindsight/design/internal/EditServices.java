package org.hindsight.design.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PlatformUI;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.edit.internal.ElementProperties;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.RefusedEdit;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.ui.internal.Ui;

/** The tools. Sirius runs each in a transaction, and goes on with the element that it returns. */
public final class EditServices {
    public Source addSource(EObject beside) {
        return Edits.addSource(Elements.network(beside));
    }

    public Queue addQueue(EObject beside) {
        return Edits.addQueue(Elements.network(beside));
    }

    /** @param kind empty adds none */
    public EObject addEvent(Network network, String kind) {
        return kind.isEmpty() ? network : Edits.addEvent(network, kind);
    }

    /** Whether a line may be drawn: a new route from a node, or one more queue for a route or an event. */
    public boolean canJoin(EObject origin, EObject end) {
        return (end instanceof Queue || end instanceof Join && !(origin instanceof NetworkEvent))
                && (origin instanceof Node
                        || (origin instanceof Route || origin instanceof NetworkEvent)
                                && !Edits.queues(origin).contains(end));
    }

    public EObject joinTo(EObject origin, Destination queue) {
        return origin instanceof Node node
                ? Edits.connect(node, queue)
                : attempt(origin, () -> Edits.addQueueTo(origin, queue));
    }

    public Route joinBlocking(EObject origin, Destination queue) {
        Route route = Edits.connect((Node) origin, queue);
        route.setIfFull(IfFull.BLOCK);
        return route;
    }

    public EObject moveEnd(EObject owner, EObject from, EObject to) {
        return attempt(owner, () -> Edits.reconnect(owner, (Destination) from, (Destination) to));
    }

    public EObject moveStart(EObject route, EObject origin) {
        Edits.setOrigin((Route) route, (Node) origin);
        return route;
    }

    public Network deleteElement(EObject element) {
        Network network = Elements.network(element);
        Edits.delete(List.of(element));
        return network;
    }

    /** Takes the queue at the end of an edge out of its route or event. */
    public EObject deleteBranch(EObject owner, EObject edge) {
        Destination gone = Views.queue(edge);
        Edits.setQueues(
                owner,
                Edits.queues(owner).stream().filter(queue -> queue != gone).toList());
        return owner;
    }

    /** What is edited in place, as in the workbench: a name, or a route's probability. */
    public String labelText(EObject element) {
        return ElementProperties.of(element).get(0).value();
    }

    public EObject setLabelText(EObject element, String typed) {
        return attempt(
                element, () -> ElementProperties.of(element).get(0).writer().accept(typed));
    }

    /** Tells the user of a refusal, of which Sirius would only log a stack trace. */
    static EObject attempt(EObject element, Runnable edit) {
        try {
            edit.run();
        } catch (RefusedEdit refused) {
            if (!PlatformUI.isWorkbenchRunning()) {
                throw refused;
            }
            Ui.later(() -> Ui.explain(WorkbenchServices.shell(), "The Edit Was Not Made", refused));
        }
        return element;
    }
}
