package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;

/** Reads in which order a station serves. JMT keeps that for each class. */
final class Orders {
    /** With one class and exponential service, an order that does not look at service times leaves the chain alone. */
    private static final Pattern BLIND =
            Pattern.compile("(Tail|Head|Rand|SEPT|LEPT|FCFSPR|LCFSPR|[EDG]PS)Strategy(Priority)?");

    private static final Map<String, Order> ORDERS = Map.ofEntries(
            Map.entry("Tail", Order.FIRST_COME),
            Map.entry("FCFSPR", Order.FIRST_COME),
            Map.entry("Head", Order.LAST_COME),
            Map.entry("Rand", Order.RANDOM),
            Map.entry("SJF", Order.SHORTEST_JOB),
            Map.entry("LJF", Order.LONGEST_JOB),
            Map.entry("SEPT", Order.SHORTEST_MEAN),
            Map.entry("LEPT", Order.LONGEST_MEAN),
            Map.entry("SRPT", Order.SHORTEST_REMAINING),
            Map.entry("LCFSPR", Order.LAST_COME_PREEMPTIVE),
            Map.entry("EPS", Order.SHARED),
            Map.entry("DPS", Order.SHARED),
            Map.entry("GPS", Order.SHARED_BY_CLASS));

    private Orders() {}

    /** Releases differ in which section holds it. */
    private static Optional<Element> strategy(Visit visit) {
        JmtStation station = visit.station();
        String type = station.isProcessorSharing() ? "PSStrategy" : "QueuePutStrategy";
        return visit.setting(station.service, type)
                .or(() -> station.service.parts().stream()
                        .filter(part -> part.name().equals("advancedFeatures"))
                        .flatMap(part -> visit.setting(part, type).stream())
                        .findFirst())
                .or(() -> visit.setting(station.input, type));
    }

    private static String type(Visit visit) {
        return strategy(visit)
                .map(Element::type)
                .orElse(visit.station().isProcessorSharing() ? "EPSStrategy" : "TailStrategy");
    }

    static boolean isBlind(Visit visit) {
        return BLIND.matcher(type(visit)).matches();
    }

    /** @param visits those of all classes that come to the station */
    static void apply(List<Visit> visits, Queue queue, Draft draft) {
        JmtStation station = visits.get(0).station();
        boolean ranksDiffer = visits.stream()
                        .map(visit -> visit.customers().priority)
                        .distinct()
                        .count()
                > 1;
        List<String> types = visits.stream()
                .map(visit -> ranksDiffer ? type(visit) : type(visit).replace("Priority", ""))
                .distinct()
                .toList();
        String name = types.get(0).replaceFirst("Strategy(Priority)?$", "");
        boolean ranks = types.get(0).endsWith("Priority")
                || ranksDiffer
                        && station.service.parts().stream()
                                .anyMatch(part -> part.name().equals("PSPriorityUsed")
                                        && part.value().strip().equals("true"));
        Order order = order(station, name, ranks);
        if (order == null || types.size() > 1 || ranks && station.isProcessorSharing()) {
            draft.objections.unknown(
                    station.node,
                    station + " orders its customers by "
                            + types.stream().map(Words::quote).collect(Collectors.joining(" and "))
                            + (ranks && station.isProcessorSharing() ? " with priorities" : ""));
        } else if (ranks) {
            queue.setOrder(name.matches("FCFSPR|LCFSPR|SRPT") ? Order.PREEMPTIVE : Order.PRIORITY);
            queue.setAmongEquals(order);
        } else if (visits.size() == 1) {
            queue.setOrder(name.matches("SEPT|LEPT") ? Order.FIRST_COME : name.equals("GPS") ? Order.SHARED : order);
        } else {
            queue.setOrder(order);
            if (name.matches("DPS|GPS")) {
                visits.forEach(visit -> addWeight(visit, queue, draft));
            }
        }
    }

    /** Null if there is no such order. A station may take its customers from the end of the line. */
    private static Order order(JmtStation station, String name, boolean ranks) {
        if (station.input.part("LCFSstrategy").isEmpty() || station.isProcessorSharing()) {
            return ORDERS.get(name);
        }
        return ranks
                ? null
                : Map.of("Tail", Order.LAST_COME, "Head", Order.FIRST_COME).get(name);
    }

    private static void addWeight(Visit visit, Queue queue, Draft draft) {
        visit.setting(visit.station().service, "Double")
                .map(weight -> draft.objections.amount(weight, "a weight of " + visit.station()))
                .ifPresent(weight -> queue.getWeights().add(draft.valueFor(visit.customers(), Draft.number(weight))));
    }
}
