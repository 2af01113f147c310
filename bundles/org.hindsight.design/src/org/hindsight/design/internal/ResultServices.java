package org.hindsight.design.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.drawing.internal.diagram.Diagram;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;

/** The layers and columns that show the latest results, for as long as they describe the model. */
public final class ResultServices {
    public String busyShare(Node node) {
        return load(node).map(load -> Captions.share(load.busy())).orElse("");
    }

    public String fullShare(Node node) {
        return load(node).map(load -> Captions.share(load.full())).orElse("");
    }

    /** How grave the loss at a route's first destination is: 0 for hardly any, 1 for some and 2 for much. */
    public int firstLoss(EObject route) {
        return loss(route, 0);
    }

    public int lastLoss(EObject route) {
        return loss(route, Integer.MAX_VALUE);
    }

    private static int loss(EObject element, int place) {
        if (!(element instanceof Route route) || route.getDestinations().isEmpty()) {
            return 0;
        }
        Destination queue = route.getDestinations()
                .get(Math.min(place, route.getDestinations().size() - 1));
        double gravity = Diagram.gravity(route, queue, Facts.of(route).loads());
        return gravity > 2.0 / 3 ? 2 : gravity > 1.0 / 3 ? 1 : 0;
    }

    /** The tightest guaranteed bounds on the whole network. */
    public String boundsNote(Network network) {
        if (Facts.of(network).latest(BoundsResult.class).isEmpty()) {
            return "Choose Hindsight > Bounds from the context menu.";
        }
        String lines = best(network)
                .filter(bound -> bound.getQueue() == null)
                .map(bound -> line(bound) + " (" + Words.printable(bound.getId()) + ")")
                .collect(Collectors.joining("\n"));
        return lines.isEmpty() ? "No bound on the whole network applies. The Results view says why." : lines;
    }

    static List<String> loadLines(Queue queue) {
        return load(queue).stream()
                .map(load -> "busy " + Captions.share(load.busy()) + " · full " + Captions.share(load.full()))
                .toList();
    }

    static List<String> boundLines(Queue queue) {
        return best(queue)
                .filter(bound -> bound.getQueue() != null && bound.getQueue().equals(queue.getName()))
                .map(ResultServices::line)
                .toList();
    }

    static Optional<QueueLoad> load(Node node) {
        return Optional.of(node)
                .filter(queue -> queue instanceof Queue && queue.getName() != null)
                .map(queue -> Facts.of(queue).loads().get(queue.getName()));
    }

    private static Stream<BoundEntry> best(EObject element) {
        return Facts.of(element).latest(BoundsResult.class).stream()
                .flatMap(result -> result.getBounds().stream())
                .filter(bound -> bound.isBest() && Double.isFinite(bound.getValue()));
    }

    /** Rounded outward, so that what is shown is still a bound. */
    private static String line(BoundEntry bound) {
        String quantity = bound.getQuantity().replaceAll("(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
        BigDecimal value = BigDecimal.valueOf(bound.getValue());
        return quantity
                + switch (bound.getSide()) {
                    case "upper" -> " ≤ " + rounded(value, RoundingMode.CEILING);
                    case "lower" -> " ≥ " + rounded(value, RoundingMode.FLOOR);
                    default -> " = " + rounded(value, RoundingMode.HALF_EVEN);
                };
    }

    private static String rounded(BigDecimal value, RoundingMode mode) {
        return Words.number(value.round(new MathContext(3, mode)).doubleValue());
    }
}
