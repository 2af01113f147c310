package org.hindsight.model.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Numbers;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** What diagrams write on and beside their symbols. */
public final class Captions {
    private Captions() {}

    public static String title(Placed element) {
        String name = element instanceof NetworkEvent event && event.getName() == null
                ? Kinds.title(event.getKind())
                : element.getName();
        return Words.printable(Objects.toString(name, "?"));
    }

    /** Up to three short lines, such as "capacity 8" and "3 × rate 1.2 (speed)". */
    public static List<String> details(Placed element, Values values) {
        List<String> lines = new ArrayList<>();
        if (element instanceof Queue queue) {
            lines.add(room(queue, values));
            lines.add(service(queue, values));
            lines.add(traits(queue));
        } else if (element instanceof Join join) {
            String needs = join.getNeeds() == null ? "all" : shown(join.getNeeds(), values);
            lines.add(join.getNeedsByClass().isEmpty() ? "waits for " + needs : "waits by class");
        } else if (element instanceof NetworkEvent event) {
            lines.add(
                    (event.getName() == null ? "" : event.getKind() + ", ") + "rate " + shown(event.getRate(), values));
            lines.add(event.getArguments().stream()
                    .map(argument -> argument.getName() + " " + shown(argument.getValue(), values))
                    .collect(Collectors.joining(", ")));
        } else if (element instanceof Source source) {
            lines.add(
                    source.getInterval() == null
                            ? "rate " + shown(source.getRate(), values)
                            : "every " + source.getInterval());
            lines.add(
                    source.getCustomerClass() == null
                            ? ""
                            : "class " + source.getCustomerClass().getName());
        }
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(Words::printable)
                .toList();
    }

    private static String room(Queue queue, Values values) {
        if (queue.getCapacity() != null) {
            return "capacity " + shown(queue.getCapacity(), values);
        }
        return queue.getWaitingRoom() == null
                ? "capacity " + Numbers.UNLIMITED
                : "waiting room " + shown(queue.getWaitingRoom(), values);
    }

    /** What sets it apart from a plain queue, such as "priority · patience". */
    private static String traits(Queue queue) {
        List<String> traits = new ArrayList<>();
        Optional<Network> network = Optional.ofNullable(Elements.network(queue));
        network.stream()
                .flatMap(model -> model.getClasses().stream())
                .filter(customers -> customers.getStart() == queue)
                .forEach(customers ->
                        traits.add(Objects.toString(customers.getPopulation(), "?") + " " + customers.getName()));
        if (queue.getOrder() != Order.FIRST_COME) {
            traits.add(queue.getOrder().getLiteral());
        }
        if (queue.getPatience() != null || !queue.getPatienceByClass().isEmpty()) {
            traits.add("patience");
        }
        if (queue.getFailsAfter() != null) {
            traits.add("fails");
        }
        network.stream()
                .flatMap(model -> model.getRegions().stream())
                .filter(region -> region.getQueues().contains(queue))
                .forEach(region -> traits.add("in " + region.getName()));
        return String.join(" · ", traits);
    }

    private static String service(Queue queue, Values values) {
        if (!queue.getRates().isEmpty()) {
            return "rates " + String.join(", ", queue.getRates());
        }
        if (!NetworkValues.hasService(queue)) {
            return "no service";
        }
        boolean isSingle = queue.getServers() == null || queue.getServers().equals("1");
        String each = queue.getRate() != null
                ? "rate " + shown(queue.getRate(), values)
                : Objects.toString(queue.getTime(), "time by class");
        return (isSingle ? "" : values.resolved(queue.getServers()).orElse(queue.getServers()) + " × ") + each;
    }

    /** The classes, the probability, the policy and blocking, each where it is not the default; empty for a plain route. */
    public static String route(Route route) {
        List<String> parts = new ArrayList<>();
        if (route.getCustomerClass() != null) {
            parts.add(route.getCustomerClass().getName());
        }
        if (route.getProbability() != null) {
            parts.add(route.getProbability());
        }
        if (!route.getProbabilities().isEmpty()) {
            parts.add("by length");
        }
        if (route.getDestinations().size() > 1 || Parts.scatters(route)) {
            parts.add(choice(route));
        }
        if (route.getBecomes() != null) {
            parts.add("becomes " + route.getBecomes().getName());
        }
        if (route.getIfFull() != IfFull.LOSE) {
            parts.add(route.getIfFull() == IfFull.BLOCK ? "blocks" : "waits");
        }
        return Words.printable(String.join(" · ", parts));
    }

    /** How a route chooses among several destinations. */
    public static String choice(Route route) {
        return switch (route.getChoose()) {
            case FIRST -> "overflow";
            case SHORTEST -> "shortest";
            case INDEX -> "by index";
            case ROUND_ROBIN -> "round robin";
            case RANDOM -> "at random";
            case ALL -> "fork";
            case FEWEST, FEWEST_KNOWN, LEAST_BUSY, QUICKEST_RESPONSE, QUICKEST_SERVICE ->
                route.getChoose().getLiteral().replace('-', ' ');
        };
    }

    /** A destination's place in the order of overflow, such as "2nd"; empty where there is no such order. */
    public static String order(Route route, Destination destination) {
        if (route.getDestinations().size() < 2 || route.getChoose() != Choice.FIRST) {
            return "";
        }
        int place = route.getDestinations().indexOf(destination) + 1;
        int last = place / 10 % 10 == 1 || place % 10 > 3 ? 0 : place % 10;
        return place + List.of("th", "st", "nd", "rd").get(last);
    }

    /** What a queue is to an event, such as "reserve"; empty where the arrow's direction says it all. */
    public static String role(NetworkEvent event, Destination queue) {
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
