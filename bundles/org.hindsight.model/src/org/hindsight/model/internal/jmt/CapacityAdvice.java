package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Suggests a capacity for the unbounded stations of a JMT model, from its traffic equations. That only guides the
 * choice: results report how often the capacity was really reached. The engine's nominal flows cannot serve here, since
 * no network exists until the capacity is chosen, and a delay station has no peak rate.
 */
final class CapacityAdvice {
    private static final double TAIL = 1e-6;
    private static final int MOST_SUGGESTED = 1_000_000;
    /** Steps along routes, a fraction of a second. */
    private static final int BUDGET = 2_000_000;

    private Map<JmtStation, Double> offered = Map.of();

    CapacityAdvice(List<JmtStation> nodes, Ways ways) {
        int work = 0;
        for (boolean moves = true; moves && work < BUDGET; ) {
            Map<JmtStation, Double> next = new HashMap<>();
            for (JmtStation node : nodes) {
                double flow =
                        node.role == JmtStation.Role.SOURCE ? node.rate : Math.min(offered(node), node.peakRate());
                ways.from(node).forEach((way, probability) -> share(way, flow * probability, next));
                work += 1 + ways.from(node).size();
            }
            moves = next.entrySet().stream().anyMatch(flow -> flow.getValue() > offered(flow.getKey()) * (1 + 1e-9));
            offered = next;
        }
    }

    /** Shortest-queue routing gives the faster queues more. */
    private static void share(List<JmtStation> way, double flow, Map<JmtStation, Double> flows) {
        double speed = way.stream().mapToDouble(JmtStation::peakRate).sum();
        boolean even = speed == 0 || Double.isInfinite(speed);
        way.forEach(
                queue -> flows.merge(queue, flow * (even ? 1.0 / way.size() : queue.peakRate() / speed), Double::sum));
    }

    private double offered(JmtStation station) {
        return offered.getOrDefault(station, 0.0);
    }

    double load(JmtStation station) {
        return offered(station) / station.peakRate();
    }

    /** A round capacity that an M/M/c queue with the station's flow reaches about a millionth of the time at most. */
    int suggestion(JmtStation station) {
        double work = offered(station) / station.rate;
        int servers = station.servers == JmtStation.UNBOUNDED ? Integer.MAX_VALUE : station.servers;
        int length = 0;
        for (double full = 1; full > TAIL && length < MOST_SUGGESTED; ) {
            double ratio = full * work / Math.min(++length, servers);
            full = ratio / (1 + ratio);
        }
        return (length + 9) / 10 * 10;
    }
}
