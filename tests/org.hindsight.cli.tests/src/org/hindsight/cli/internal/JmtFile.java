package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes JMT files for tests, with no help from the exporter. Each station stands on a line of its own. */
final class JmtFile {
    static final String RANDOM = routing("RandomStrategy", "");
    static final String SHORTEST = routing("ShortestQueueLengthRoutingStrategy", "");

    private static final String STRATEGIES = "jmt.engine.NetStrategies.";

    private final List<String> lines = new ArrayList<>();

    JmtFile() {
        lines.add("<userClass name='jobs' priority='0' referenceSource='in' type='open'/>");
        lines.add("<node name='out'><section className='JobSink'/></node>");
    }

    JmtFile source(double rate, String routing, String... targets) {
        return node("in", section("RandomSource", exponential(rate)) + section("ServiceTunnel", "") + routing, targets);
    }

    /** @param servers -1 for a delay station */
    JmtFile queue(String name, int size, int servers, double rate, String routing, String... targets) {
        String service = servers < 0
                ? section("Delay", exponential(rate))
                : section("Server", whole("maxJobs", servers) + exponential(rate));
        return node(name, buffer(size) + service + routing, targets);
    }

    JmtFile router(String name, String routing, String... targets) {
        return node(name, buffer(-1) + section("ServiceTunnel", "") + routing, targets);
    }

    JmtFile region(int jobs, int weight, boolean drops, String... members) {
        lines.add("<blockingRegion name='zone'>"
                + Stream.of(members)
                        .map(member -> "<regionNode nodeName='" + member + "'/>")
                        .collect(Collectors.joining())
                + "<globalConstraint maxJobs='" + jobs + "'/><classConstraint jobClass='jobs' maxJobsPerClass='-1'/>"
                + "<dropRules jobClass='jobs' dropThisClass='" + drops + "'/>"
                + "<classWeight jobClass='jobs' weight='" + weight + "'/></blockingRegion>");
        return this;
    }

    /** Adds any other element. */
    JmtFile with(String xml) {
        lines.add(xml);
        return this;
    }

    /** Asks for a measure, which is called by its three parts with underscores between. Empty parts mean all. */
    JmtFile measure(String place, String customers, String type) {
        return with("<measure name='' referenceNode='" + place + "' referenceUserClass='" + customers + "' type='"
                + type + "'/>");
    }

    /** Changes the station that was added last. */
    JmtFile replace(String old, String with) {
        String line = lines.remove(lines.size() - 1);
        assertTrue(line.contains(old), old);
        lines.add(line.replace(old, with));
        return this;
    }

    String text() {
        return "<?xml version='1.0' encoding='UTF-8'?>\n<sim name='test'>\n" + String.join("\n", lines) + "\n</sim>\n";
    }

    String save(Path folder) throws IOException {
        return Files.writeString(folder.resolve("model.jsim"), text()).toString();
    }

    static String probabilities(Map<String, Double> shares) {
        String entries = new TreeMap<>(shares)
                .entrySet().stream()
                        .map(share -> part(
                                "jmt.engine.random.EmpiricalEntry",
                                part("java.lang.String", value(share.getKey()))
                                        + part("java.lang.Double", value(share.getValue()))))
                        .collect(Collectors.joining());
        return routing("EmpiricalStrategy", part("jmt.engine.random.EmpiricalEntry", entries));
    }

    static String routing(String type, String content) {
        return section(
                "Router",
                perClass(STRATEGIES + "RoutingStrategy", part(STRATEGIES + "RoutingStrategies." + type, content)));
    }

    JmtFile node(String name, String sections, String... targets) {
        lines.add("<node name='" + name + "'>" + sections + "</node>"
                + Stream.of(targets)
                        .map(target -> "<connection source='" + name + "' target='" + target + "'/>")
                        .collect(Collectors.joining()));
        return this;
    }

    static String buffer(int size) {
        return section(
                "Queue",
                whole("size", size)
                        + perClass("java.lang.String", part("java.lang.String", value("drop")))
                        + "<parameter classPath='" + STRATEGIES + "QueueGetStrategies.FCFSstrategy'/>"
                        + perClass(
                                STRATEGIES + "QueuePutStrategy",
                                part(STRATEGIES + "QueuePutStrategies.TailStrategy", "")));
    }

    private static String exponential(double rate) {
        return times(law("Exponential", rate));
    }

    /** @param laws one for each class */
    static String times(String... laws) {
        return perClass(
                STRATEGIES + "ServiceStrategy",
                Stream.of(laws)
                        .map(law -> part(STRATEGIES + "ServiceStrategies.ServiceTimeStrategy", law))
                        .collect(Collectors.joining()));
    }

    static String law(String type, Object... parameters) {
        return part("jmt.engine.random." + type, "") + part("jmt.engine.random." + type + "Par", values(parameters));
    }

    /** Each with the Java type that JMT would give it. */
    static String values(Object... values) {
        return Stream.of(values)
                .map(each -> part(each.getClass().getName(), value(each)))
                .collect(Collectors.joining());
    }

    static String section(String type, String content) {
        return "<section className='" + type + "'>" + content + "</section>";
    }

    static String whole(String name, int value) {
        return "<parameter classPath='java.lang.Integer' name='" + name + "'>" + value(value) + "</parameter>";
    }

    static String perClass(String type, String content) {
        return "<parameter array='true' classPath='" + type + "'><refClass>jobs</refClass>" + content + "</parameter>";
    }

    static String part(String type, String content) {
        return "<subParameter classPath='" + type + "'>" + content + "</subParameter>";
    }

    static String value(Object value) {
        return "<value>" + value + "</value>";
    }
}
