package org.hindsight.design.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Diagnosis;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** The model's own rules, sorted by the quick fixes that mend them, and those fixes. */
public final class RuleServices {
    /** @param rule one of those that {@link #rule} gives */
    public boolean keeps(EObject element, String rule) {
        return findings(element, rule).findAny().isEmpty();
    }

    public String problem(EObject element, String rule) {
        return findings(element, rule)
                .map(finding -> Captions.message(finding.cause(), finding.mend()))
                .collect(Collectors.joining(" "));
    }

    /** The network answers for what has no symbol: parameters, measures and routes that lead nowhere. */
    private static Stream<Finding> findings(EObject element, String rule) {
        Diagnosis diagnosis = Facts.of(element).diagnosis();
        Stream<Finding> found = element instanceof Network
                ? diagnosis.all().stream().filter(finding -> !isDrawn(Elements.selectable(finding.element())))
                : diagnosis.about(element).stream();
        return found.filter(finding -> rule(finding).equals(rule));
    }

    private static boolean isDrawn(EObject element) {
        return element instanceof Placed
                || element instanceof Route route && !route.getDestinations().isEmpty();
    }

    private static String rule(Finding finding) {
        EStructuralFeature feature = finding.feature();
        EObject element = finding.element();
        if (finding.severity() == Severity.WARNING) {
            return feature == Literals.NODE__ROUTES ? "shortfall" : "warning";
        }
        if (element instanceof Network network && network.getQueues().isEmpty()) {
            return "empty";
        }
        if (element instanceof Source source
                && feature == null
                && source.getRoutes().isEmpty()) {
            return "unconnected";
        }
        if (element instanceof Queue queue
                && feature == Literals.QUEUE__RATES
                && (queue.getRate() != null || queue.getServers() != null)) {
            return "rates";
        }
        if (feature == Literals.ROUTE__IF_FULL && isDrawn(element)) {
            return "blocking";
        }
        return feature == Literals.NODE__ROUTES && canScale((Node) element) ? "sum" : "error";
    }

    /** Whether the node's routes have one sum, for all classes and at all lengths. */
    private static boolean canScale(Node node) {
        return node.getRoutes().stream().allMatch(route -> route.getCustomerClass() == null)
                && !Double.isNaN(Facts.of(node).values().leftOver(node));
    }

    /** Keeps their proportions, and the parameters that they use. */
    public EObject scaleRoutes(EObject node) {
        List<Route> routes = ((Node) node).getRoutes();
        NetworkValues values = new NetworkValues(Elements.network(node), Map.of(), new Findings());
        double total = routes.stream().mapToDouble(values::probability).sum();
        for (Route route : routes) {
            String share = Objects.toString(route.getProbability(), "1");
            String scaled = (share.matches("[\\w.]+") ? share : "(" + share + ")") + "/" + Words.number(total, 15);
            route.setProbability(routes.size() == 1 ? null : total > 0 ? scaled : "1/" + routes.size());
        }
        return node;
    }

    /** Leads a source to the first queue that no route leads to, or else to the first of all. */
    public EObject feedQueue(EObject source) {
        Network network = Elements.network(source);
        Set<Destination> fed = Elements.routes(network).stream()
                .flatMap(route -> route.getDestinations().stream())
                .collect(Collectors.toSet());
        Queue queue = network.getQueues().stream()
                .min(Comparator.comparing(fed::contains))
                .orElseGet(() -> Edits.addQueue(network));
        return Edits.connect((Node) source, queue);
    }

    public EObject loseWhenFull(EObject route) {
        ((Route) route).setIfFull(IfFull.LOSE);
        return route;
    }

    public EObject keepRateTable(EObject queue) {
        ((Queue) queue).setRate(null);
        ((Queue) queue).setServers(null);
        return queue;
    }

    public EObject dropRateTable(EObject queue) {
        ((Queue) queue).getRates().clear();
        return queue;
    }
}
