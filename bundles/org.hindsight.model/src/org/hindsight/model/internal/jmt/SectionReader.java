package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hindsight.model.internal.validation.Words;

/** Reads what kind a station is, its size and its servers. Any setting that no reader knows, it refuses. */
final class SectionReader {
    /** JMT does not use the visits, and the rest matters only with kinds of server or orders that are refused. */
    private static final Set<String> IDLE_PARAMETERS = Set.of(
            "numberOfVisits", "serverNames", "schedulingPolicy", "serverPreemptive", "PSPriorityUsed", "delayOffTime");

    private static final Map<String, String> OTHER_STATIONS = Map.of("Semaphore", "a semaphore", "Cache", "a cache");
    private static final Map<String, Visit.WhenFull> DROP_RULES = Map.of(
            "drop", Visit.WhenFull.DROP,
            "waiting queue", Visit.WhenFull.WAIT,
            "BAS blocking", Visit.WhenFull.BLOCK,
            "retrial", Visit.WhenFull.RETRY);

    private final JmtStation station;
    private final List<JmtClass> classes;
    private final Objections objections;

    SectionReader(JmtStation station, List<JmtClass> classes, Objections objections) {
        this.station = station;
        this.classes = classes;
        this.objections = objections;
    }

    void read() {
        List<String> types =
                station.node.all("section").stream().map(Element::type).toList();
        String layout = String.join(" ", types);
        if (layout.equals("JobSink")) {
            station.role = JmtStation.Role.SINK;
        } else if (PetriNets.includes(station.node)) {
            station.role = JmtStation.Role.OTHER;
            return;
        } else if (layout.equals("RandomSource ServiceTunnel Router")) {
            station.role = JmtStation.Role.SOURCE;
            requireTimes(station.input, "times between arrivals");
            refuseAllBut(station.input, "ServiceStrategy");
        } else if (layout.matches("Queue (Server|PSServer|PreemptiveServer|Delay) Router")) {
            readService();
            readQueue();
        } else if (layout.matches("Queue ((ServiceTunnel|LogTunnel|ClassSwitch) Router|ServiceTunnel Fork)")) {
            readQueue();
        } else if (layout.matches("Join ServiceTunnel (Router|Fork)")) {
            station.role = JmtStation.Role.JOIN;
            refuseAllBut(station.input, "JoinStrategy");
        } else if (!layout.equals("Terminal ServiceTunnel Router")) {
            refuseKind(types, layout);
            return;
        }
        if (station.isClassSwitch() || station.service.type().equals("ServiceTunnel")) {
            refuseAllBut(station.service, "Object");
        }
        readOutput();
        // Deadlines and quanta bear only on orders and measures that are refused by name.
        station.node.children().stream()
                .filter(child ->
                        !child.tag().matches("section|class(SoftDeadline|DueDate)s|quantum(Size|SwitchoverTime)"))
                .forEach(child -> objections.unknown(child, station + " has the element " + Words.quote(child.tag())));
    }

    private void refuseKind(List<String> types, String layout) {
        station.role = JmtStation.Role.OTHER;
        objections.unknown(
                station.node,
                station
                        + types.stream()
                                .filter(OTHER_STATIONS::containsKey)
                                .findFirst()
                                .map(type -> " is " + OTHER_STATIONS.get(type))
                                .orElse(
                                        layout.contains("Polling")
                                                ? " is a polling server"
                                                : " has the sections " + Words.quote(layout)));
    }

    private void readOutput() {
        if (!station.isFork()) {
            refuseAllBut(station.output, "RoutingStrategy");
            return;
        }
        refuseAllBut(station.output, "Integer", "Integer", "Boolean", "ForkStrategy");
        station.output.parts().stream()
                .filter(part -> part.type().equals("Integer"))
                .skip(1)
                .findFirst()
                .ifPresent(limit -> station.forkLimit = objections.whole(limit, -1, "the capacity of " + station));
        // JMT asks whether there is room only after it has forked.
        station.forkLimit = station.forkLimit == 0 ? 1 : station.forkLimit;
    }

    private void readQueue() {
        Element section = station.input;
        Optional<Element> size = objections.require(section.part("Integer"), section, station + " has no size");
        size.ifPresent(given -> station.size = objections.whole(given, -1, "the size of " + station));
        if (station.size == 0) {
            objections.warn(
                    size.orElseThrow(),
                    station + " has the size 0, which JMT 1.2.1 takes as no room and later releases as unbounded;"
                            + " here it has no room",
                    "Make its size -1 for unbounded, or the number of its servers for no waiting room.");
        }
        classes.forEach(customers -> station.whenFull.add(readDropRule(new Visit(station, customers))));
        for (Element impatience : section.entries("Impatience")) {
            boolean isKnown =
                    station.role == JmtStation.Role.QUEUE && impatience.type().matches("Reneging|Balking");
            if (!isKnown && impatience.holdsAnything()) {
                objections.unknown(impatience, station + " has the impatience " + Words.quote(impatience.type()));
            }
        }
        refuseAllBut(
                section,
                "Integer",
                "String",
                "ServiceStrategy",
                "FCFSstrategy",
                "LCFSstrategy",
                "QueuePutStrategy",
                "Impatience");
    }

    /** The first releases have one switch for all classes. */
    private Visit.WhenFull readDropRule(Visit visit) {
        String rule = visit.setting(station.input, "String")
                .map(given -> given.value().strip())
                .or(() -> station.input.parts().stream()
                        .filter(part -> part.name().equals("drop"))
                        .map(part -> part.value().strip().equalsIgnoreCase("true") ? "drop" : "BAS blocking")
                        .findFirst())
                .orElse("");
        if (!DROP_RULES.containsKey(rule) && station.size != JmtStation.UNBOUNDED) {
            objections.unknown(station.node, station + " has the drop rule " + Words.quote(rule));
        }
        return DROP_RULES.getOrDefault(rule, Visit.WhenFull.DROP);
    }

    private void readService() {
        Element section = station.service;
        if (section.type().equals("Delay")) {
            station.servers = JmtStation.UNBOUNDED;
            refuseAllBut(section, "ServiceStrategy");
        } else {
            objections
                    .require(section.part("Integer"), section, station + " has no number of servers")
                    .ifPresent(given ->
                            station.servers = objections.whole(given, 1, "the number of servers of " + station));
            refuseAllBut(section, "Integer", "ServiceStrategy", "PSStrategy", "QueuePutStrategy");
        }
        requireTimes(section, "service times");
        boolean isInstant = classes.size() == 1
                && section.entries("ServiceStrategy").stream()
                        .anyMatch(times -> times.type().equals("ZeroServiceTimeStrategy"));
        station.role = isInstant ? JmtStation.Role.PASSAGE : JmtStation.Role.QUEUE;
    }

    private void requireTimes(Element section, String what) {
        int count = section.entries("ServiceStrategy").size();
        if (count == 0) {
            objections.damaged(section, station + " has no " + what);
        } else if (count > classes.size()) {
            objections.refuse(section, station + " has several kinds of " + what, "Keep one kind of server.");
        }
    }

    /** @param known the types that are read, each as often as it may come */
    private void refuseAllBut(Element section, String... known) {
        List<String> left = new ArrayList<>(List.of(known));
        section.parts().stream().filter(part -> !left.remove(part.type())).forEach(this::refuseUnlessHarmless);
    }

    private void refuseUnlessHarmless(Element parameter) {
        if (parameter.name().equals("advancedFeatures")) {
            parameter.parts().forEach(this::refuseUnlessHarmless);
        } else if (!isHarmless(parameter)) {
            objections.unknown(
                    parameter,
                    station + " has the setting "
                            + Words.quote(parameter.name().isEmpty() ? parameter.type() : parameter.name()));
        }
    }

    private boolean isHarmless(Element parameter) {
        List<String> values =
                parameter.leaves().map(leaf -> leaf.value().strip()).toList();
        return switch (parameter.name()) {
            case "maxRunning" -> {
                int running = objections.whole(parameter, -1, "the most customers in service at " + station);
                yield running == JmtStation.UNBOUNDED || station.servers > 0 && running >= station.servers;
            }
            case "classParallelism" -> values.stream().allMatch("1"::equals);
            case "serversPerServerType" -> values.equals(List.of(Integer.toString(station.servers)));
            case "serverCompatibilities" -> !values.contains("false");
            case "drop", "serviceWeights" -> true;
            case "SwitchoverStrategy", "setUpTime" -> takesNoTime(parameter);
            default ->
                IDLE_PARAMETERS.contains(parameter.name())
                        || station.isProcessorSharing()
                                && parameter.type().equals("Double")
                                && parameter.name().isEmpty()
                        || parameter.type().equals("Integer")
                                && parameter.name().isEmpty()
                                && values.stream().allMatch("1"::equals)
                        || parameter.type().matches("NoVacationStrategy|QueuePutStrategy|PSStrategy")
                        || !parameter.holdsAnything();
        };
    }

    private static boolean takesNoTime(Element parameter) {
        return parameter.parts().isEmpty()
                ? !parameter.holdsAnything() || parameter.type().equals("ZeroServiceTimeStrategy")
                : parameter.parts().stream().allMatch(SectionReader::takesNoTime);
    }
}
