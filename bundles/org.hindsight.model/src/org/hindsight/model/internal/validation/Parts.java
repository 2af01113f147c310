package org.hindsight.model.internal.validation;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/** Walks over the parts of a model. */
public final class Parts {
    private static final List<EAttribute> LAWS = List.of(
            Literals.SOURCE__INTERVAL,
            Literals.QUEUE__TIME,
            Literals.QUEUE__PATIENCE,
            Literals.QUEUE__FAILS_AFTER,
            Literals.QUEUE__REPAIR);

    private Parts() {}

    /** The sources, the queues and then the joins. */
    public static Stream<Node> nodes(Network network) {
        return Stream.of(network.getSources(), network.getQueues(), network.getJoins())
                .flatMap(List::stream);
    }

    public static Stream<Route> routes(Network network) {
        return nodes(network).flatMap(node -> node.getRoutes().stream());
    }

    /** The route's destinations but for joins. */
    public static List<Queue> queues(Route route) {
        return route.getDestinations().stream()
                .filter(Queue.class::isInstance)
                .map(Queue.class::cast)
                .toList();
    }

    /** The model's classes, or one null for the customers of a model that names none. */
    public static List<CustomerClass> classesOrAnyone(Network network) {
        return network.getClasses().isEmpty() ? Collections.singletonList(null) : network.getClasses();
    }

    public static boolean isFor(Route route, CustomerClass customers) {
        return route.getCustomerClass() == null || route.getCustomerClass() == customers;
    }

    /** Every place where the node has a law. */
    public static Stream<Field> laws(Node node) {
        Stream<Field> forAll = LAWS.stream()
                .filter(attribute -> attribute.getEContainingClass().isInstance(node) && node.eIsSet(attribute))
                .map(attribute -> Field.of(node, attribute));
        Stream<ClassValue> byClass = node instanceof Queue queue
                ? Stream.concat(queue.getTimeByClass().stream(), queue.getPatienceByClass().stream())
                : Stream.empty();
        return Stream.concat(forAll, byClass.map(Field::of)).filter(field -> field.text() != null);
    }
}
