package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.model.internal.validation.Words;

/** Reads where a station sends its customers. */
final class RoutingReader {
    /** How far from 1 JMT lets a sum of probabilities be. */
    private static final double TOLERANCE = 1e-6;
    /** The strategies that choose among the connections by something other than chance or length. */
    private static final Map<String, String> BY_HISTORY = Map.of(
            "RoundRobinStrategy", "round robin",
            "WeightedRoundRobinStrategy", "weighted round robin",
            "ShortestResponseTimeRoutingStrategy", "shortest response time",
            "LeastUtilizationRoutingStrategy", "least utilization",
            "FastestServiceRoutingStrategy", "fastest service",
            "PowerOfKRoutingStrategy", "power of k choices");

    private static final String MEND = "Use random routing, probabilities or the shortest queue.";

    private final JmtStation station;
    private final Objections objections;
    private final boolean oneClass;

    RoutingReader(JmtStation station, boolean oneClass, Objections objections) {
        this.station = station;
        this.oneClass = oneClass;
        this.objections = objections;
    }

    void read(Element section) {
        if (station.connections.isEmpty()) {
            objections.refuse(station.node, station + " leads nowhere", "Connect it to a station or a sink.");
            return;
        }
        objections
                .require(
                        section.part("RoutingStrategy")
                                .filter(given -> !given.parts().isEmpty()),
                        section,
                        station + " has no routing")
                .ifPresent(this::readStrategies);
    }

    private void readStrategies(Element perClass) {
        perClass.parts().forEach(this::readStrategy);
        // Where classes part ways, a path of one class's step and then another's may be nobody's.
        if (perClass.parts().stream().map(Element::type).distinct().count() > 1) {
            station.next.clear();
        }
    }

    private void readStrategy(Element strategy) {
        switch (strategy.type()) {
            case "RandomStrategy" -> spreadEvenly();
            case "EmpiricalStrategy" -> {
                if (oneClass) {
                    readProbabilities(strategy);
                }
            }
            case "ShortestQueueLengthRoutingStrategy" -> {
                if (station.connections.size() == 1) {
                    spreadEvenly();
                } else {
                    station.routesToShortest = true;
                }
            }
            case "DisabledRoutingStrategy" -> {
                if (oneClass) {
                    objections.refuse(
                            strategy, station + " has its routing disabled, so no customer ever leaves it", MEND);
                }
            }
            default -> readOther(strategy);
        }
    }

    private void readOther(Element strategy) {
        String routes =
                station + " routes by " + BY_HISTORY.getOrDefault(strategy.type(), Words.quote(strategy.type()));
        if (station.connections.size() == 1 && BY_HISTORY.containsKey(strategy.type())) {
            objections.warn(
                    strategy,
                    routes + ", but has one connection, which every customer takes",
                    "With more it could not be imported.");
            spreadEvenly();
        } else {
            objections.refuse(strategy, routes + ", which cannot be imported", MEND);
        }
    }

    private void spreadEvenly() {
        station.connections.forEach(target -> station.next.put(target, 1.0 / station.connections.size()));
    }

    private void readProbabilities(Element strategy) {
        Map<String, JmtStation> connected = new HashMap<>();
        station.connections.forEach(target -> connected.put(target.name(), target));
        double total = 0;
        for (Element entry : strategy.part("EmpiricalEntry").map(Element::parts).orElse(List.of())) {
            String name = entry.part("String").map(Element::value).orElse("");
            Element share = entry.part("Double").orElse(entry);
            double probability = objections.number(share, share.value(), 0, "a routing probability of " + station);
            total += probability;
            JmtStation target = connected.getOrDefault(name, connected.get(name.strip()));
            if (probability > 0 && target != null) {
                station.next.merge(target, probability, Double::sum);
            } else if (probability > 0) {
                objections.damaged(
                        entry, station + " routes to " + Words.quote(name) + ", to which it has no connection");
            }
        }
        double sum = total;
        if (Math.abs(sum - 1) > TOLERANCE) {
            objections.refuse(
                    strategy,
                    "the routing probabilities of " + station + " add up to " + Words.number(sum),
                    "Make them add up to 1.");
        } else if (Math.abs(sum - 1) > Ways.ROUNDING) {
            station.next.replaceAll((target, probability) -> probability / sum);
        }
    }
}
