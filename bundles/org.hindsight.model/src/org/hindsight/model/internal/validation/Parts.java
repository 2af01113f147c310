package org.hindsight.model.internal.validation;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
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

    /** Whether it picks one destination before it looks for room. */
    public static boolean picksBlindly(Route route) {
        return !List.of(Choice.FIRST, Choice.SHORTEST, Choice.INDEX, Choice.ALL).contains(route.getChoose());
    }

    public static boolean takesSample(Choice choice) {
        return choice == Choice.FEWEST || choice == Choice.FEWEST_KNOWN || choice == Choice.ALL;
    }

    /** Whether it is a fork whose tasks each look for room alone. */
    public static boolean scatters(Route route) {
        return route.getChoose() == Choice.ALL
                && (route.getTasks() != null
                        || !route.getBranches().isEmpty()
                        || route.getSample() != null
                        || route.getLeaves() == Leaves.AT_JOIN);
    }

    /** A fork's destinations that get its usual number of tasks. */
    public static List<Destination> withoutBranch(Route route) {
        Set<Destination> listed =
                route.getBranches().stream().map(Branch::getDestination).collect(Collectors.toSet());
        return route.getDestinations().stream()
                .filter(each -> !listed.contains(each))
                .toList();
    }

    /** Whether all who are in the queue are served at once. */
    public static boolean shares(Queue queue) {
        return queue.getOrder() == Order.SHARED || queue.getOrder() == Order.SHARED_BY_CLASS;
    }

    /** The word for what a full region does with a class. */
    public static String ifFull(Region region, CustomerClass customers) {
        return region.getIfFullByClass().stream()
                .filter(rule -> rule.getCustomerClass() == customers && rule.getValue() != null)
                .map(rule -> rule.getValue().strip().toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse(region.getIfFull().getLiteral());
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
