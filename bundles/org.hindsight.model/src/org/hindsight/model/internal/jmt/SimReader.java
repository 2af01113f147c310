package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.model.internal.validation.Words;

/** Reads the classes, stations, connections and capacity regions of a JMT model. */
final class SimReader {
    private final Objections objections;
    private final Map<String, JmtStation> stations = new LinkedHashMap<>();

    private SimReader(Objections objections) {
        this.objections = objections;
    }

    static List<JmtStation> read(Element sim, Objections objections) {
        SimReader reader = new SimReader(objections);
        if (PetriNets.refuse(sim, objections)) {
            return List.of();
        }
        boolean oneClass = reader.readClasses(sim);
        for (Element node : sim.all("node")) {
            if (reader.stations.putIfAbsent(node.name(), new JmtStation(node)) != null) {
                objections.damaged(node, "two stations are called " + Words.quote(node.name()));
            }
        }
        for (Element connection : sim.all("connection")) {
            Optional<JmtStation> target = reader.named(connection, "target");
            reader.named(connection, "source").ifPresent(origin -> target.ifPresent(origin.connections::add));
        }
        for (JmtStation station : reader.stations.values()) {
            new SectionReader(station, oneClass, objections)
                    .read()
                    .filter(router -> station.role != JmtStation.Role.SOURCE || station.hasArrivals)
                    .ifPresent(new RoutingReader(station, oneClass, objections)::read);
        }
        Map<JmtStation, Integer> regions = new HashMap<>();
        List<Element> classes = sim.all("userClass");
        sim.all("blockingRegion").forEach(region -> reader.readRegion(region, classes, regions));
        reader.stations.values().forEach(station -> reader.settleCapacity(station, regions.get(station)));
        return List.copyOf(reader.stations.values());
    }

    private boolean readClasses(Element sim) {
        List<Element> classes = sim.all("userClass");
        if (classes.isEmpty()) {
            objections.refuse(sim, "the model has no class of customers", "Define one open class in JMT.");
        } else if (classes.size() > 1) {
            objections.refuse(
                    classes.get(1),
                    "the model has " + classes.size() + " classes ("
                            + Words.list(
                                    classes.stream()
                                            .map(each -> Words.quote(each.name()))
                                            .toList(),
                                    6)
                            + "), and Hindsight has one",
                    "Keep a single open class.");
        }
        classes.stream()
                .filter(each -> !each.attribute("type").strip().equalsIgnoreCase("open"))
                .forEach(each -> objections.refuse(
                        each,
                        "class " + Words.quote(each.name()) + " is a closed class, with the reference station "
                                + Words.quote(each.attribute("referenceSource")),
                        "Hindsight's networks are open: feed this one from a source."));
        return classes.size() <= 1;
    }

    private Optional<JmtStation> named(Element place, String attribute) {
        JmtStation station = stations.get(place.attribute(attribute));
        if (station == null) {
            objections.damaged(place, "there is no station " + Words.quote(place.attribute(attribute)));
        }
        return Optional.ofNullable(station);
    }

    private void readRegion(Element region, List<Element> classes, Map<JmtStation, Integer> limits) {
        List<JmtStation> members = region.all("regionNode").stream()
                .flatMap(member -> named(member, "nodeName").stream())
                .toList();
        Optional<Integer> limit = new RegionReader(region, objections).read(members, classes);
        if (limit.isPresent() && limits.put(members.get(0), limit.get()) != null) {
            objections.refuse(region, members.get(0) + " lies in two capacity regions", "Keep one.");
        }
    }

    /** @param regionLimit null outside any region */
    private void settleCapacity(JmtStation station, Integer regionLimit) {
        boolean regionBinds =
                regionLimit != null && (station.capacity == JmtStation.UNBOUNDED || regionLimit <= station.capacity);
        if (regionBinds) {
            station.capacity = regionLimit;
        } else if (station.capacity != JmtStation.UNBOUNDED) {
            boolean keepsServing =
                    !station.isProcessorSharing && station.servers > 0 && station.capacity >= station.servers;
            for (String rule : station.whenFull) {
                if (rule.equals("waiting queue") && keepsServing) {
                    station.capacity = regionLimit == null ? JmtStation.UNBOUNDED : regionLimit;
                    station.hidesCustomers = true;
                } else {
                    refuseWhenFull(station, rule);
                }
            }
        }
        if (station.role != JmtStation.Role.QUEUE && station.role != JmtStation.Role.OTHER && station.capacity == 0) {
            objections.refuse(station.node, station + " has a capacity of 0 and no service", "Remove its limit.");
        }
    }

    private void refuseWhenFull(JmtStation station, String rule) {
        String cause =
                switch (rule) {
                    case "BAS blocking" ->
                        " uses BAS blocking, where a served customer waits on its server; Hindsight's block serves it again";
                    case "retrial" -> " lets rejected customers retry, and the retrial orbit is no queue";
                    case "waiting queue" -> " has a waiting queue that holds customers back from its service";
                    default -> " has the unknown drop rule " + Words.quote(rule);
                };
        objections.refuse(station.node, station + cause, "Set its drop rule to drop, or make its capacity infinite.");
    }
}
