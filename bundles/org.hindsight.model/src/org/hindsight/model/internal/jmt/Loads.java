package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.experiment.internal.flow.TrafficEquations;

/** The nominal loads of a chain on the lengths, from its traffic equations. */
final class Loads {
    private final Map<JmtStation, Integer> numbers = new HashMap<>();
    private final double[] offered;

    Loads(List<JmtStation> nodes, Ways ways) {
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
}
