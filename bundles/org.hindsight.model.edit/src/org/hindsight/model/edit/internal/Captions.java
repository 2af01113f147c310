package org.hindsight.model.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/** What diagrams write on and beside their symbols. */
public final class Captions {
    private Captions() {}

    public static String title(Placed element) {
        String name = element instanceof NetworkEvent event && event.getName() == null
                ? Kinds.title(event.getKind())
                : element.getName();
        return Words.printable(Objects.toString(name, "?"));
    }

    /** One or two short lines, such as "capacity 8" and "3 × rate 1.2 (speed)". */
    public static List<String> details(Placed element, Values values) {
        List<String> lines = new ArrayList<>();
        if (element instanceof Queue queue) {
            lines.add("capacity " + shown(queue.getCapacity(), values));
            lines.add(service(queue, values));
        } else if (element instanceof NetworkEvent event) {
            lines.add(
                    (event.getName() == null ? "" : event.getKind() + ", ") + "rate " + shown(event.getRate(), values));
            lines.add(event.getArguments().stream()
                    .map(argument -> argument.getName() + " " + shown(argument.getValue(), values))
                    .collect(Collectors.joining(", ")));
        } else {
            lines.add("rate " + shown(((Node) element).getRate(), values));
        }
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(Words::printable)
                .toList();
    }

    private static String service(Queue queue, Values values) {
        if (!queue.getRates().isEmpty()) {
            return "rates " + String.join(", ", queue.getRates());
        }
        if (queue.getRate() == null) {
            return "no service";
        }
        boolean isSingle = queue.getServers() == null || queue.getServers().equals("1");
        return (isSingle ? "" : values.resolved(queue.getServers()).orElse(queue.getServers()) + " × ") + "rate "
                + shown(queue.getRate(), values);
    }

    /** The probability, the policy and blocking, each where it is not the default; empty for a plain route. */
    public static String route(Route route) {
        List<String> parts = new ArrayList<>();
        if (route.getProbability() != null) {
            parts.add(route.getProbability());
        }
        if (route.getDestinations().size() > 1) {
            parts.add(choice(route));
        }
        if (route.getIfFull() == IfFull.BLOCK) {
            parts.add("blocks");
        }
        return Words.printable(String.join(" · ", parts));
    }

    /** How a route chooses among several destinations. */
    public static String choice(Route route) {
        return switch (route.getChoose()) {
            case FIRST -> "overflow";
            case SHORTEST -> "shortest";
            case INDEX -> "by index";
        };
    }

    /** A destination's place in the order of overflow, such as "2nd"; empty where there is no such order. */
    public static String order(Route route, Queue destination) {
        if (route.getDestinations().size() < 2 || route.getChoose() != Choice.FIRST) {
            return "";
        }
        int place = route.getDestinations().indexOf(destination) + 1;
        int last = place / 10 % 10 == 1 || place % 10 > 3 ? 0 : place % 10;
        return place + List.of("th", "st", "nd", "rd").get(last);
    }

    /** What a queue is to an event, such as "reserve"; empty where the arrow's direction says it all. */
    public static String role(NetworkEvent event, Queue queue) {
        return Kinds.role(event, queue)
                .filter(role -> Kinds.find(event.getKind()).orElseThrow().roles().stream()
                        .anyMatch(other -> other != role && other.takesFrom() == role.takesFrom()))
                .map(role -> Words.printable(role.name()))
                .orElse("");
    }

    /** @param probability as from {@link Values#leftOver} */
    public static String exit(double probability) {
        return probability < 1 ? "exit " + Words.number(probability, 3) : "exit";
    }

    /** Such as "Queue front" or "Route from front to expert". */
    public static String heading(EObject element) {
        if (element instanceof Route route) {
            return "Route from " + title((Node) route.eContainer()) + " to "
                    + route.getDestinations().stream().map(Captions::title).collect(Collectors.joining(", "));
        }
        if (element instanceof Placed placed) {
            return (element instanceof NetworkEvent ? "Event" : element.eClass().getName()) + " " + title(placed);
        }
        return element instanceof Network ? "Model" : capitalized(Words.name(element));
    }

    /** A cause and its mend as sentences. */
    public static String message(String cause, String mend) {
        return Words.printable((capitalized(cause) + ". " + mend).strip());
    }

    static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A share to two digits, such as "87%", "0.31%" or "2.1e-7". */
    public static String share(double share) {
        if (Double.isNaN(share)) {
            return "-";
        }
        if (share > 0.99 && share < 1) {
            return ">99%";
        }
        return share > 0 && share < 1e-5 ? Words.number(share, 2) : Words.number(100 * share, 2) + "%";
    }

    private static String shown(String expression, Values values) {
        return expression == null || expression.isBlank()
                ? "?"
                : values.resolved(expression)
                        .map(value -> value + " (" + expression + ")")
                        .orElse(expression);
    }
}
