package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
                    .filter(router -> station.role != JmtStation.Role.SOURCE || station.rate != 0 || !oneClass)
                    .ifPresent(new RoutingReader(station, oneClass, objections)::read);
        }
        Map<JmtStation, Integer> regions = new HashMap<>();
        sim.all("blockingRegion").forEach(region -> reader.readRegion(region, regions));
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

    private void readRegion(Element region, Map<JmtStation, Integer> limits) {
        String subject = "capacity region " + Words.quote(region.name());
        List<JmtStation> members = region.all("regionNode").stream()
                .flatMap(member -> named(member, "nodeName").stream())
                .toList();
        double weight = setting(region, "classWeight", "weight", 1);
        double size = setting(region, "classSize", "size", 1);
        double limit = Stream.of(
                        places(region, "globalConstraint", "maxJobs", weight),
                        places(region, "classConstraint", "maxJobsPerClass", weight),
                        places(region, "globalMemoryConstraint", "maxMemory", size),
                        places(region, "classMemoryConstraint", "maxMemoryPerClass", size))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        String names = Words.list(members.stream().map(JmtStation::toString).toList(), 6);
        if (region.first("groupClassList")
                .filter(groups -> !groups.children().isEmpty())
                .isPresent()) {
            objections.refuse(region, subject + " around " + names + " has groups of classes", "Remove the groups.");
        } else if (!Double.isFinite(limit) || members.isEmpty()) {
            return;
        } else if (members.size() > 1) {
            objections.refuse(
                    region,
                    subject + " limits several stations together: " + names,
                    "Give each station a capacity of its own.");
        } else if (region.all("dropRules").stream()
                .anyMatch(rule -> !rule.attribute("dropThisClass").equalsIgnoreCase("true"))) {
            objections.refuse(
                    region,
                    subject + " keeps customers waiting outside " + names + ", where its length does not count them",
                    "Let the region drop, or remove it.");
        } else if (limits.put(members.get(0), (int) limit) != null) {
            objections.refuse(region, names + " lies in two capacity regions", "Keep one.");
        }
    }

    /** How many customers fit within one of a region's limits. */
    private double places(Element region, String tag, String attribute, double each) {
        double limit = setting(region, tag, attribute, -1);
        return limit < 0 || each <= 0 ? Double.POSITIVE_INFINITY : Math.floor(limit / each);
    }

    private double setting(Element region, String tag, String attribute, double byDefault) {
        return region.first(tag)
                .map(given -> objections.number(
                        given,
                        given.attribute(attribute),
                        -1,
                        attribute + " of capacity region " + Words.quote(region.name())))
                .orElse(byDefault);
    }

    /** @param regionLimit null outside any region */
    private void settleCapacity(JmtStation station, Integer regionLimit) {
        boolean regionBinds =
                regionLimit != null && (station.capacity == JmtStation.UNBOUNDED || regionLimit <= station.capacity);
        if (regionBinds) {
            station.capacity = regionLimit;
        } else if (station.capacity != JmtStation.UNBOUNDED && !station.whenFull.equals("drop")) {
            boolean keepsServing =
                    !station.isProcessorSharing && station.servers > 0 && station.capacity >= station.servers;
            if (station.whenFull.equals("waiting queue") && keepsServing) {
                station.capacity = regionLimit == null ? JmtStation.UNBOUNDED : regionLimit;
                station.hidesCustomers = true;
            } else {
                refuseWhenFull(station);
            }
        }
        if (station.role != JmtStation.Role.QUEUE && station.capacity == 0) {
            objections.refuse(station.node, station + " has a capacity of 0 and no service", "Remove its limit.");
        }
    }

    private void refuseWhenFull(JmtStation station) {
        String cause =
                switch (station.whenFull) {
                    case "BAS blocking" ->
                        " uses BAS blocking, where a served customer waits on its server; Hindsight's block serves it again";
                    case "retrial" -> " lets rejected customers retry, and the retrial orbit is no queue";
                    case "waiting queue" -> " has a waiting queue that holds customers back from its service";
                    default -> " has the unknown drop rule " + Words.quote(station.whenFull);
                };
        objections.refuse(station.node, station + cause, "Set its drop rule to drop, or make its capacity infinite.");
    }
}
