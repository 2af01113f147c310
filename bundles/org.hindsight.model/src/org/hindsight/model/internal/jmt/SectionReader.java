package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Words;

/** Reads how a station takes in and serves its customers. Whatever it does not know, it refuses. */
final class SectionReader {
    /** With one class and exponential service, an order that does not look at service times leaves the chain alone. */
    private static final Pattern BLIND_ORDER = Pattern.compile(
            "(Tail|Head|Rand|SEPT|LEPT|FCFSPR|LCFSPR)Strategy(Priority)?|[FL]CFSstrategy|[EDG]PSStrategy(Priority)?");
    /** JMT does not use the visits; the rest only tells classes, or kinds of server, apart. */
    private static final Set<String> IDLE_PARAMETERS = Set.of(
            "numberOfVisits",
            "serviceWeights",
            "serverNames",
            "schedulingPolicy",
            "serverPreemptive",
            "PSPriorityUsed",
            "retrialDistributions");

    private static final Map<String, String> OTHER_STATIONS = Map.of(
            "Fork",
            "a fork",
            "Join",
            "a join",
            "Semaphore",
            "a semaphore",
            "ClassSwitch",
            "a class switch",
            "Cache",
            "a cache");

    private final JmtStation station;
    private final Objections objections;
    private final boolean oneClass;

    SectionReader(JmtStation station, boolean oneClass, Objections objections) {
        this.station = station;
        this.oneClass = oneClass;
        this.objections = objections;
    }

    /** Returns the section that routes, where there is one to read. */
    Optional<Element> read() {
        List<Element> sections = station.node.all("section");
        List<String> types = sections.stream().map(Element::type).toList();
        if (types.equals(List.of("JobSink"))) {
            station.role = JmtStation.Role.SINK;
            return Optional.empty();
        }
        if (PetriNets.includes(station.node)) {
            station.role = JmtStation.Role.OTHER;
            return Optional.empty();
        }
        String layout = String.join(" ", types);
        if (layout.equals("RandomSource ServiceTunnel Router")) {
            station.role = JmtStation.Role.SOURCE;
            readTimes(sections.get(0), "times between arrivals");
        } else if (layout.matches("Queue (Server|PSServer|PreemptiveServer|Delay|ServiceTunnel|LogTunnel) Router")) {
            readService(sections.get(1));
            readQueue(sections.get(0));
        } else {
            refuseKind(types);
            if (layout.matches("Queue \\w*Polling\\w* Router")) {
                readTimes(sections.get(1), "service times");
            }
            station.role = JmtStation.Role.OTHER;
            if (layout.startsWith("Queue ")) {
                readQueue(sections.get(0));
            }
        }
        return layout.matches("\\S+ \\S+ Router") ? Optional.of(sections.get(2)) : Optional.empty();
    }

    private void refuseKind(List<String> types) {
        Optional<String> other =
                types.stream().filter(OTHER_STATIONS::containsKey).findFirst();
        String layout = String.join(" ", types);
        if (other.isPresent()) {
            objections.refuse(
                    station.node,
                    station + " is " + OTHER_STATIONS.get(other.get()) + ", which queue lengths alone cannot describe",
                    other.get().matches("Fork|Join")
                            ? "JMT matches the tasks of each job; Hindsight's fork and join events do not, so use them only if that will do."
                            : "Remove it, or keep to JMT for this model.");
        } else {
            objections.refuse(
                    station.node,
                    station
                            + (layout.contains("Polling")
                                    ? " is a polling server"
                                    : " has the sections " + Words.quote(layout))
                            + ", which cannot be imported",
                    "Use a source, queue, delay, router, logger or sink.");
        }
    }

    private void readQueue(Element section) {
        Optional<Element> size = objections.require(section.part("Integer"), section, station + " has no size");
        size.ifPresent(given -> station.capacity = objections.whole(given, -1, "the size of " + station));
        if (station.capacity == 0) {
            objections.warn(
                    size.orElseThrow(),
                    station + " has the size 0, which JMT 1.2.1 takes as no room and later releases as unbounded;"
                            + " here it has no room",
                    "Make its size -1 for unbounded, or the number of its servers for no waiting room.");
        }
        List<String> rules = List.of("");
        for (Element parameter : section.parts()) {
            if (parameter.type().equals("String")) {
                rules = parameter.parts().isEmpty()
                        ? List.of("")
                        : parameter.parts().stream()
                                .map(rule -> rule.value().strip())
                                .toList();
            } else if (parameter.name().equals("drop")) {
                rules = List.of(parameter.value().strip().equalsIgnoreCase("true") ? "drop" : "BAS blocking");
            } else if (parameter.type().equals("Impatience")) {
                if (parameter.holdsAnything()) {
                    objections.refuse(
                            parameter,
                            station + " has impatient customers, who renege or balk",
                            "Turn impatience off.");
                }
            } else if (parameter != size.orElse(null)) {
                readOther(parameter);
            }
        }
        rules.stream().filter(rule -> !rule.equals("drop")).forEach(station.whenFull::add);
    }

    private void readService(Element section) {
        if (section.type().endsWith("Tunnel")) {
            return;
        }
        station.role = JmtStation.Role.QUEUE;
        station.isProcessorSharing = section.type().equals("PSServer");
        Optional<Element> servers = Optional.empty();
        if (section.type().equals("Delay")) {
            station.servers = JmtStation.UNBOUNDED;
        } else {
            servers = objections.require(section.part("Integer"), section, station + " has no number of servers");
            servers.ifPresent(
                    given -> station.servers = objections.whole(given, 1, "the number of servers of " + station));
        }
        Element times = readTimes(section, "service times");
        for (Element parameter : section.parts()) {
            if (parameter != times && parameter != servers.orElse(null)) {
                readOther(parameter);
            }
        }
    }

    private void readOther(Element parameter) {
        if (parameter.type().matches("QueuePutStrategy|PSStrategy")) {
            parameter.parts().forEach(this::readOrder);
        } else if (parameter.attribute("classPath").contains("QueueGetStrateg")) {
            readOrder(parameter);
        } else if (parameter.name().equals("advancedFeatures")) {
            parameter.parts().forEach(this::readOther);
        } else if (!isHarmless(parameter)) {
            objections.refuse(
                    parameter,
                    station + " has the setting " + Words.quote(parameter.name()) + ", which cannot be imported",
                    "Do without it, or keep to JMT for this model.");
        }
    }

    private boolean isHarmless(Element parameter) {
        List<String> values = leaves(parameter).toList();
        return switch (parameter.name()) {
            case "maxRunning" -> {
                int running = objections.whole(parameter, -1, "the most customers in service at " + station);
                yield running == JmtStation.UNBOUNDED || station.servers > 0 && running >= station.servers;
            }
            case "classParallelism" -> values.stream().allMatch("1"::equals);
            case "serversPerServerType" -> values.equals(List.of(Integer.toString(station.servers)));
            case "serverCompatibilities" -> !values.contains("false");
            default ->
                IDLE_PARAMETERS.contains(parameter.name())
                        || parameter.type().equals("NoVacationStrategy")
                        || !parameter.holdsAnything();
        };
    }

    private static Stream<String> leaves(Element parameter) {
        return parameter.parts().isEmpty()
                ? Stream.of(parameter.value().strip()).filter(value -> !value.isEmpty())
                : parameter.parts().stream().flatMap(SectionReader::leaves);
    }

    private void readOrder(Element strategy) {
        if (station.role == JmtStation.Role.QUEUE
                && !BLIND_ORDER.matcher(strategy.type()).matches()) {
            objections.refuse(
                    strategy,
                    station + " orders its customers by " + Words.quote(strategy.type())
                            + ", which needs more than their number",
                    "Use FCFS, LCFS, random order or processor sharing.");
        }
    }

    /** Returns the parameter that it read, or null. */
    private Element readTimes(Element section, String what) {
        Optional<Element> times = objections.require(
                section.part("ServiceStrategy").filter(given -> !given.parts().isEmpty()),
                section,
                station + " has no " + what);
        times.ifPresent(given -> {
            if (oneClass && given.parts().size() > 1) {
                objections.refuse(given, station + " has several kinds of " + what, "Keep one kind of server.");
            }
            given.parts().forEach(strategy -> readTime(strategy, what));
        });
        return times.orElse(null);
    }

    private void readTime(Element strategy, String what) {
        boolean isSource = station.role == JmtStation.Role.SOURCE;
        boolean isDisabled = strategy.isNull() || strategy.type().equals("DisabledServiceTimeStrategy");
        station.hasArrivals |= isSource && !isDisabled;
        if (isDisabled) {
            if (oneClass && !isSource) {
                objections.refuse(
                        strategy, station + " has its service disabled", "Give it an exponential service time.");
            }
        } else if (strategy.type().equals("ZeroServiceTimeStrategy") && !isSource) {
            station.role = oneClass ? JmtStation.Role.PASSAGE : station.role;
        } else if (strategy.type().equals("LoadDependentStrategy")) {
            objections.refuse(
                    strategy,
                    station + " has load-dependent " + what + ", which JMT fixes by the length when each one starts",
                    "Give it a plain exponential time; if the rate should follow the present length, convert it and write rates.");
        } else if (strategy.type().equals("ServiceTimeStrategy")
                && strategy.part("Exponential").isPresent()) {
            objections
                    .require(
                            strategy.part("ExponentialPar").flatMap(law -> law.part("Double")),
                            strategy,
                            station + " has no rate")
                    .ifPresent(rate -> station.rate =
                            objections.number(rate, rate.value(), Double.MIN_VALUE, "the rate of " + station));
        } else {
            Element law = strategy.parts().stream().findFirst().orElse(strategy);
            objections.refuse(
                    law,
                    station + " has " + what + " with the distribution "
                            + Words.quote(law.name().isEmpty() ? law.type() : law.name()) + ", not the exponential",
                    "Make them exponential, or keep to JMT for this model.");
        }
    }
}
