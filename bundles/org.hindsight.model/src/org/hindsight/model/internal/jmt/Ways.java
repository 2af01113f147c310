package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where customers go from one source or queue to the next, once routers and loggers are passed. */
final class Ways {
    /** Sums of probabilities are off by less than this through rounding. */
    static final double ROUNDING = 1e-13;

    private static final int LONGEST_PASSAGE = 200;

    private final Objections objections;
    private final Map<JmtStation, Map<List<JmtStation>, Double>> known = new HashMap<>();
    private final Set<JmtStation> entered = new HashSet<>();

    Ways(Objections objections) {
        this.objections = objections;
    }

    /**
     * The probability of each way: no queue for a sink, one queue, or several of which the shortest is joined. Ways end
     * at a station or a routing that is refused.
     */
    Map<List<JmtStation>, Double> from(JmtStation station) {
        if (!known.containsKey(station)) {
            if (entered.size() > LONGEST_PASSAGE || !entered.add(station)) {
                objections.refuse(
                        station.node,
                        station + " lies on a loop, or a chain of over " + LONGEST_PASSAGE
                                + ", of stations without service",
                        "Route straight to the queues.");
                return Map.of();
            }
            known.put(station, follow(station));
            entered.remove(station);
        }
        return known.get(station);
    }

    private Map<List<JmtStation>, Double> follow(JmtStation station) {
        Map<JmtStation, Double> next = new LinkedHashMap<>(station.next);
        if (station.routesToShortest) {
            if (station.connections.stream().anyMatch(target -> target.role == JmtStation.Role.QUEUE)) {
                checkShortest(station);
                return Map.of(List.copyOf(station.connections), 1.0);
            }
            // Sinks and routers are always empty, so all of them tie.
            station.connections.forEach(target -> next.put(target, 1.0 / station.connections.size()));
        }
        Map<List<JmtStation>, Double> ways = new LinkedHashMap<>();
        next.forEach((target, probability) -> {
            switch (target.role) {
                case QUEUE -> ways.merge(List.of(target), probability, Double::sum);
                case SINK, OTHER -> ways.merge(List.of(), probability, Double::sum);
                case PASSAGE ->
                    from(target).forEach((way, onward) -> {
                        if (way.size() > 1 && way.contains(station)) {
                            objections.refuse(
                                    station.node,
                                    station
                                            + " is among the queues that a router after it compares, and JMT miscounts it at that instant",
                                    "Let the station itself route to the shortest queue.");
                        }
                        ways.merge(way, probability * onward, Double::sum);
                    });
                case SOURCE -> objections.damaged(station.node, station + " routes to a source, " + target);
            }
        });
        return ways;
    }

    private void checkShortest(JmtStation station) {
        String routes = station + " routes to the shortest queue";
        if (station.connections.size() > TieOrders.MOST_QUEUES) {
            objections.refuse(
                    station.node,
                    routes + " of " + station.connections.size() + ", and JMT's random ties can be kept for "
                            + TieOrders.MOST_QUEUES + " at most",
                    "Convert it with random routing and write choose: shortest, if ties may go to the first listed.");
        }
        if (station.connections.contains(station) && NetworkBuilder.needsEvents(List.copyOf(station.connections))) {
            objections.refuse(
                    station.node,
                    station + " routes to the shortest of queues that differ in capacity and include itself",
                    "Give them one capacity.");
        }
        for (JmtStation target : station.connections) {
            if (target.role != JmtStation.Role.QUEUE && target.role != JmtStation.Role.OTHER) {
                objections.refuse(
                        station.node,
                        routes + ", where JMT counts " + target + " as an empty queue",
                        "Connect it to queues alone, and split off the other customers before it.");
            } else if (target.hidesCustomers) {
                objections.refuse(
                        station.node,
                        routes + ", where JMT does not count those in the waiting queue of " + target,
                        "Make that station's capacity infinite, or let it drop.");
            }
        }
    }
}
