package org.hindsight.model.edit.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Position;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.model.network.UserMeasure;

/**
 * The ways to change a model's structure. Each leaves no dangling reference, and changes nothing if it throws {@link
 * RefusedEdit}. They change the model directly, so an editor calls them within whatever records its commands.
 */
public final class Edits {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    private Edits() {}

    public static Source addSource(Network network) {
        Source source = FACTORY.createSource();
        source.setName(Names.unused(network, "arrivals"));
        source.setRate("0.8");
        network.getSources().add(source);
        return source;
    }

    public static Queue addQueue(Network network) {
        Queue queue = FACTORY.createQueue();
        queue.setName(Names.unused(network, "queue"));
        queue.setCapacity("10");
        queue.setRate("1");
        network.getQueues().add(queue);
        return queue;
    }

    /** The event has a starting value for each parameter that needs one, and no queue yet. */
    public static NetworkEvent addEvent(Network network, String kind) {
        NetworkEvent event = FACTORY.createNetworkEvent();
        event.setRate("0.1");
        setKind(event, kind);
        network.getEvents().add(event);
        return event;
    }

    /** Keeps the arguments that the new kind also takes. */
    public static void setKind(NetworkEvent event, String kind) {
        event.setKind(kind);
        Kinds.find(kind).ifPresent(known -> {
            event.getArguments().removeIf(argument -> known.parameters().stream()
                    .noneMatch(parameter -> parameter.name().equalsIgnoreCase(argument.getName())));
            known.parameters().stream()
                    .filter(parameter -> argument(event, parameter.name()).isEmpty())
                    .forEach(parameter -> setArgument(event, parameter.name(), Kinds.startingValue(parameter)));
        });
    }

    public static Optional<Argument> argument(NetworkEvent event, String name) {
        return event.getArguments().stream()
                .filter(argument -> name.equalsIgnoreCase(argument.getName()))
                .findFirst();
    }

    /** @param value null removes the argument */
    public static void setArgument(NetworkEvent event, String name, String value) {
        Argument argument = argument(event, name).orElseGet(FACTORY::createArgument);
        if (value == null) {
            event.getArguments().remove(argument);
            return;
        }
        argument.setValue(value);
        if (argument.eContainer() == null) {
            argument.setName(name);
            event.getArguments().add(argument);
        }
    }

    public static Parameter addParameter(Network network) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setName(Names.unused(network, "p"));
        parameter.setValue("1");
        network.getParameters().add(parameter);
        return parameter;
    }

    public static UserMeasure addMeasure(Network network) {
        UserMeasure measure = FACTORY.createUserMeasure();
        measure.setName(Names.unused(network, "measure"));
        measure.setExpression(
                network.getQueues().isEmpty()
                        ? "0"
                        : Names.inExpression(network.getQueues().get(0).getName()) + " > 0");
        network.getMeasures().add(measure);
        return measure;
    }

    /**
     * Adds a route that takes the probability left over. If none is left, routes that share equally share anew, and
     * any others are left alone while the new one gets 0.
     */
    public static Route connect(Node origin, Destination destination) {
        List<Route> routes = origin.getRoutes();
        double left = new Values(Elements.network(origin)).leftOver(origin);
        String share = routes.size() == 1 ? null : "1/" + routes.size();
        boolean sharesEqually = routes.stream().allMatch(route -> Objects.equals(route.getProbability(), share));
        Route route = FACTORY.createRoute();
        route.getDestinations().add(destination);
        routes.add(route);
        if (routes.size() > 1 && sharesEqually) {
            routes.forEach(each -> each.setProbability("1/" + routes.size()));
        } else if (routes.size() > 1) {
            route.setProbability(left > 0 ? Words.number(left) : "0");
        }
        return route;
    }

    /** The destinations of a route or the queues of an event, in their order. */
    public static List<? extends Destination> queues(EObject owner) {
        return owner instanceof Route route ? route.getDestinations() : ((NetworkEvent) owner).getQueues();
    }

    /** Gives a route one more destination, or an event one more queue. */
    public static void addQueueTo(EObject owner, Destination queue) {
        setQueues(owner, Stream.concat(queues(owner).stream(), Stream.of(queue)).toList());
    }

    /** Leads a route or an event to another queue in place of one of its own. */
    public static void reconnect(EObject owner, Destination from, Destination to) {
        if (owner instanceof Route route && !route.getDestinations().contains(to)) {
            route.getBranches().stream()
                    .filter(branch -> branch.getDestination() == from)
                    .forEach(branch -> branch.setDestination(to));
        }
        setQueues(
                owner,
                queues(owner).stream().map(queue -> queue == from ? to : queue).toList());
    }

    /** Makes a route start elsewhere. */
    public static void setOrigin(Route route, Node origin) {
        if (route.eContainer() != origin) {
            origin.getRoutes().add(route);
        }
    }

    /** A route that is left with no destination goes. */
    public static void setQueues(EObject owner, List<? extends Destination> queues) {
        if (new HashSet<>(queues).size() < queues.size()) {
            throw new RefusedEdit(
                    "That queue is already part of this " + (owner instanceof Route ? "route." : "event."));
        }
        if (owner instanceof NetworkEvent && queues.stream().anyMatch(Join.class::isInstance)) {
            throw new RefusedEdit("An event acts on queues, and not on a join.");
        }
        List<Destination> wanted = List.copyOf(queues);
        owner.eSet(owner instanceof Route ? Literals.ROUTE__DESTINATIONS : Literals.NETWORK_EVENT__QUEUES, wanted);
        if (owner instanceof Route route) {
            setChoice(route, route.getChoose());
            if (wanted.isEmpty()) {
                EcoreUtil.remove(route);
            }
        }
    }

    /** Also gives the route the index tables that the choice needs, and takes away what it has no use for. */
    public static void setChoice(Route route, Choice choice) {
        route.setChoose(choice);
        route.getBranches()
                .removeIf(branch ->
                        choice != Choice.ALL || !route.getDestinations().contains(branch.getDestination()));
        if (choice != Choice.ALL) {
            route.setTasks(null);
        }
        if (choice != Choice.ALL && route.getLeaves() == Leaves.AT_JOIN) {
            route.setLeaves(Leaves.ON_MOVING);
        }
        if (!Parts.takesSample(choice)) {
            route.setSample(null);
        }
        route.getIndexTables()
                .removeIf(table ->
                        choice != Choice.INDEX || !route.getDestinations().contains(table.getQueue()));
        for (Queue queue : choice == Choice.INDEX ? Parts.queues(route) : List.<Queue>of()) {
            if (route.getIndexTables().stream().noneMatch(table -> table.getQueue() == queue)) {
                IndexTable table = FACTORY.createIndexTable();
                table.setQueue(queue);
                table.getValues().addAll(List.of("0", "1", "2"));
                route.getIndexTables().add(table);
            }
        }
    }

    /** A queue or join takes with it its place in every route, event and region, and as the start of a class. */
    public static void delete(Collection<? extends EObject> elements) {
        for (EObject element : List.copyOf(elements)) {
            Network network = Elements.network(element);
            if (element instanceof Destination queue && network != null) {
                Stream.concat(Elements.routes(network).stream(), network.getEvents().stream())
                        .filter(owner -> queues(owner).contains(queue))
                        .toList()
                        .forEach(owner -> setQueues(
                                owner,
                                queues(owner).stream()
                                        .filter(other -> other != queue)
                                        .toList()));
                Elements.routes(network)
                        .forEach(route -> route.getIndexTables().removeIf(table -> table.getQueue() == queue));
                network.getRegions()
                        .removeIf(region -> region.getQueues().remove(queue)
                                && region.getQueues().isEmpty());
                network.getClasses().stream()
                        .filter(each -> each.getStart() == queue)
                        .forEach(each -> each.setStart(null));
            }
            if (network != null && element != network) {
                EcoreUtil.remove(element);
            }
        }
    }

    /** Copies symbols under new names. Links among them, and lengths that they read, lead to the copies, and others where they did. */
    public static List<Placed> duplicate(List<Placed> elements) {
        List<Placed> copies = List.copyOf(EcoreUtil.copyAll(elements));
        Map<String, String> copiedQueues = new HashMap<>();
        for (Placed copy : copies) {
            Network network = Elements.network(elements.get(0));
            String original = copy.getName();
            if (original != null) {
                copy.setName(Names.unused(network, copy.getName().replaceFirst("(?<=\\D)\\d+$", "")));
            }
            if (copy instanceof Queue queue) {
                network.getQueues().add(queue);
                copiedQueues.put(original, queue.getName());
            } else if (copy instanceof Join join) {
                network.getJoins().add(join);
            } else if (copy instanceof Source source) {
                network.getSources().add(source);
            } else {
                network.getEvents().add((NetworkEvent) copy);
            }
        }
        copies.stream().filter(Node.class::isInstance).forEach(copy -> Names.renameLengths((Node) copy, copiedQueues));
        return copies;
    }

    public static void place(Placed element, int x, int y) {
        Position position = element.getPosition();
        if (position == null || position.getX() != x || position.getY() != y) {
            position = FACTORY.createPosition();
            position.setX(x);
            position.setY(y);
            element.setPosition(position);
        }
    }
}
