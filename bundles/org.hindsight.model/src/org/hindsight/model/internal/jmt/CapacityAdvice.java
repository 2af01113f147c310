package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.experiment.internal.flow.TrafficEquations;

/**
 * Suggests a capacity for the unbounded stations of a JMT model, from its traffic equations. That only guides the
 * choice: results report how often the capacity was really reached.
 */
final class CapacityAdvice {
    private static final double TAIL = 1e-6;
    private static final int MOST_SUGGESTED = 1_000_000;

    private final Map<JmtStation, Integer> numbers = new HashMap<>();
    private final double[] offered;

    CapacityAdvice(List<JmtStation> nodes, Ways ways) {
        nodes.forEach(node -> numbers.put(node, numbers.size()));
        TrafficEquations equations = new TrafficEquations(nodes.size());
        for (JmtStation node : nodes) {
            int from = numbers.get(node);
            if (node.role == JmtStation.Role.SOURCE) {
                equations.addArrivals(from, node.rate);
            } else {
                equations.limitOutflow(from, node.peakRate());
            }
            ways.from(node).forEach((way, probability) -> share(from, way, probability, equations));
        }
        offered = equations.solve().offered();
    }

    /** Shortest-queue routing gives the faster queues more. */
    private void share(int from, List<JmtStation> way, double probability, TrafficEquations equations) {
        double speed = way.stream().mapToDouble(JmtStation::peakRate).sum();
        boolean even = speed == 0 || Double.isInfinite(speed);
        way.stream()
                .filter(numbers::containsKey)
                .forEach(queue -> equations.addRoute(
                        from, numbers.get(queue), probability * (even ? 1.0 / way.size() : queue.peakRate() / speed)));
    }

    private double offered(JmtStation station) {
        return offered[numbers.get(station)];
    }

    /** Infinite in a loop of delay stations that nobody leaves. */
    double load(JmtStation station) {
        return Double.isInfinite(offered(station)) ? offered(station) : offered(station) / station.peakRate();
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
