package org.hindsight.design.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.edit.internal.ElementProperties;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.Property;
import org.hindsight.model.edit.internal.RefusedEdit;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Route;

/** The cells of the table of queues and of the routing matrix. */
public final class TableServices {
    private static final String BLOCKS = "blocks";
    private static final String WAITS = "waits";
    private static final Pattern CELL = Pattern.compile("(?s)(.*?)((?:^|\\s)(?:block|wait)s?)?");

    /** @param feature the name of an attribute of queues */
    public String cellText(Node node, String feature) {
        return property(node, feature).map(Property::value).orElse("");
    }

    public EObject setCellText(EObject node, String feature, String typed) {
        return EditServices.attempt(
                node, () -> property(node, feature).orElseThrow().writer().accept(typed));
    }

    private static Optional<Property> property(EObject node, String feature) {
        return ElementProperties.of(node).stream()
                .filter(property -> property.feature().getName().equals(feature))
                .findFirst();
    }

    /** The columns of the matrix. */
    public List<Destination> destinationsOf(Network network) {
        return Stream.<Destination>concat(network.getQueues().stream(), network.getJoins().stream())
                .toList();
    }

    public List<Destination> reachedQueues(Node origin) {
        return List.copyOf(new LinkedHashSet<>(Elements.linked(origin)));
    }

    /** Such as "0.3 blocks", or "1 (overflow 2nd)" for a share that several destinations have together. */
    public String matrixText(EObject origin, EObject queue) {
        return routes(origin, queue).stream()
                .map(route -> {
                    String text = Objects.toString(route.getProbability(), "1")
                            + (route.getIfFull() == IfFull.LOSE
                                    ? ""
                                    : " " + (route.getIfFull() == IfFull.BLOCK ? BLOCKS : WAITS))
                            + (route.getCustomerClass() == null
                                    ? ""
                                    : " for " + route.getCustomerClass().getName());
                    String choice = (Captions.choice(route) + " " + Captions.order(route, (Destination) queue)).strip();
                    return route.getDestinations().size() > 1 ? text + " (" + choice + ")" : text;
                })
                .collect(Collectors.joining(" + "));
    }

    /** Whether the cell stands for at most one route, for all classes and with no other destination. */
    private static boolean isPlainCell(EObject origin, EObject queue) {
        return routes(origin, queue).stream()
                                .mapToInt(route -> route.getDestinations().size())
                                .sum()
                        <= 1
                && routes(origin, queue).stream().allMatch(route -> route.getCustomerClass() == null);
    }

    /** Makes, changes or, for an empty text, removes one route. The others keep their probabilities. */
    public EObject setMatrixText(EObject origin, EObject queue, String typed) {
        return EditServices.attempt(origin, () -> {
            if (!isPlainCell(origin, queue)) {
                throw new RefusedEdit("This cell is not one route to one queue. Edit it in the diagram.");
            }
            List<Route> routes = routes(origin, queue);
            Matcher cell = CELL.matcher(typed.strip());
            if (typed.isBlank() || !cell.matches()) {
                Edits.delete(routes);
                return;
            }
            Route route = routes.isEmpty() ? NetworkFactory.eINSTANCE.createRoute() : routes.get(0);
            String probability = cell.group(1).strip();
            route.setProbability(probability.isEmpty() || probability.equals("1") ? null : probability);
            route.setIfFull(
                    cell.group(2) == null ? IfFull.LOSE : cell.group(2).contains("wait") ? IfFull.WAIT : IfFull.BLOCK);
            Edits.setOrigin(route, (Node) origin);
            Edits.setQueues(route, List.of((Destination) queue));
        });
    }

    /** What a row leaves over, which leaves the network; or that the row is wrong. */
    public String exitText(EObject origin) {
        if (!new RuleServices().keeps(origin, "sum")) {
            return "sum over 1";
        }
        double left = Facts.of(origin).values().leftOver((Node) origin);
        return Double.isNaN(left) ? "?" : left > 0 ? Words.number(left, 4) : "";
    }

    private static List<Route> routes(EObject origin, EObject queue) {
        return ((Node) origin)
                .getRoutes().stream()
                        .filter(route -> route.getDestinations().contains(queue))
                        .toList();
    }
}
