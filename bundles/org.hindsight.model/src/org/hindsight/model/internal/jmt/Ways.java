package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** In a chain on the lengths, where customers go from one source or queue to the next, once routers and loggers are passed. */
final class Ways {
    /** Sums of probabilities are off by less than this through rounding. */
    static final double ROUNDING = 1e-13;

    private static final int LONGEST_PASSAGE = 200;

    private final Map<JmtStation, Map<List<JmtStation>, Double>> known = new HashMap<>();
    private final Set<JmtStation> entered = new HashSet<>();
    private boolean fit = true;

    /** Whether routes and events can say all the ways that have been asked for. */
    boolean fit() {
        return fit;
    }

    /** The probability of each way: no queue for a sink, one queue, or several of which the shortest is joined. */
    Map<List<JmtStation>, Double> from(JmtStation station) {
        if (!known.containsKey(station)) {
            if (entered.size() > LONGEST_PASSAGE || !entered.add(station)) {
                fit = false;
                return Map.of();
            }
            known.put(station, follow(station));
            entered.remove(station);
        }
        return known.get(station);
    }

    private Map<List<JmtStation>, Double> follow(JmtStation station) {
        if (station.routesToShortest) {
            List<JmtStation> way = List.copyOf(station.connections);
            fit &= way.size() <= TieOrders.MOST_QUEUES
                    && !(way.contains(station) && ChainBuilder.needsEvents(way))
                    && way.stream().allMatch(target -> target.role == JmtStation.Role.QUEUE && !target.hidesCustomers);
            return Map.of(way, 1.0);
        }
        Map<List<JmtStation>, Double> ways = new LinkedHashMap<>();
        station.next.forEach((target, probability) -> {
            switch (target.role) {
                case QUEUE -> ways.merge(List.of(target), probability, Double::sum);
                case SINK -> ways.merge(List.of(), probability, Double::sum);
                case PASSAGE ->
                    from(target).forEach((way, onward) -> {
                        fit &= way.size() <= 1 || !way.contains(station);
                        ways.merge(way, probability * onward, Double::sum);
                    });
                default -> fit = false;
            }
        });
        return ways;
    }
}
