package org.hindsight.model.internal.jmt;

import java.util.Map;

/** The XML of JMT's stations for one open class, in the short form that JMT has long read. */
final class JmtElements {
    static final String CLASS = "Customers";

    private static final String STRATEGIES = "jmt.engine.NetStrategies.";
    private static final String RANDOM = "jmt.engine.random.";
    private static final String INTEGER = "java.lang.Integer";
    private static final String DOUBLE = "java.lang.Double";
    private static final String STRING = "java.lang.String";

    private JmtElements() {}

    static Element source(String name, double rate, Element routing) {
        return node(name, section("RandomSource", exponential(rate)), section("ServiceTunnel"), routing);
    }

    static Element queue(String name, int capacity, int servers, double rate, Element routing) {
        Element server = section(
                "Server",
                parameter(INTEGER, "maxJobs").with(value(servers)),
                perClass(INTEGER, "numberOfVisits", part(INTEGER, "numberOfVisits", value(1))),
                exponential(rate));
        return node(name, buffer(capacity), server, routing);
    }

    static Element shortestQueueRouter(String name) {
        Element strategy = part(
                STRATEGIES + "RoutingStrategies.ShortestQueueLengthRoutingStrategy", "Join the Shortest Queue (JSQ)");
        return node(name, buffer(JmtStation.UNBOUNDED), section("ServiceTunnel"), router(strategy));
    }

    static Element sink(String name) {
        return node(name, section("JobSink"));
    }

    static Element probabilities(Map<String, Double> targets) {
        Element entries = part(RANDOM + "EmpiricalEntry", "EmpiricalEntryArray");
        entries.attributes().put("array", "true");
        targets.forEach((target, probability) -> entries.with(part(
                RANDOM + "EmpiricalEntry",
                "EmpiricalEntry",
                part(STRING, "stationName", value(target)),
                part(DOUBLE, "probability", value(probability)))));
        return router(part(STRATEGIES + "RoutingStrategies.EmpiricalStrategy", "Probabilities", entries));
    }

    static Element measure(String station, String type) {
        return Element.of(
                "measure",
                "alpha",
                "0.01",
                "name",
                station + "_" + type,
                "nodeType",
                "station",
                "precision",
                "0.03",
                "referenceNode",
                station,
                "referenceUserClass",
                "",
                "type",
                type,
                "verbose",
                "false");
    }

    private static Element buffer(int capacity) {
        return section(
                "Queue",
                parameter(INTEGER, "size").with(value(capacity)),
                perClass(STRING, "dropStrategies", part(STRING, "dropStrategy", value("drop"))),
                parameter(STRATEGIES + "QueueGetStrategies.FCFSstrategy", "FCFSstrategy"),
                perClass(
                        STRATEGIES + "QueuePutStrategy",
                        "QueuePutStrategy",
                        part(STRATEGIES + "QueuePutStrategies.TailStrategy", "TailStrategy")));
    }

    private static Element exponential(double rate) {
        Element times = part(
                STRATEGIES + "ServiceStrategies.ServiceTimeStrategy",
                "ServiceTimeStrategy",
                part(RANDOM + "Exponential", "Exponential"),
                part(RANDOM + "ExponentialPar", "distrPar", part(DOUBLE, "lambda", value(rate))));
        return perClass(STRATEGIES + "ServiceStrategy", "ServiceStrategy", times);
    }

    private static Element router(Element strategy) {
        return section("Router", perClass(STRATEGIES + "RoutingStrategy", "RoutingStrategy", strategy));
    }

    private static Element node(String name, Element... sections) {
        return Element.of("node", "name", name).with(sections);
    }

    private static Element section(String type, Element... parameters) {
        return Element.of("section", "className", type).with(parameters);
    }

    private static Element parameter(String type, String name) {
        return Element.of("parameter", "classPath", type, "name", name);
    }

    private static Element perClass(String type, String name, Element only) {
        return Element.of("parameter", "array", "true", "classPath", type, "name", name)
                .with(Element.of("refClass").withText(CLASS), only);
    }

    private static Element part(String type, String name, Element... content) {
        return Element.of("subParameter", "classPath", type, "name", name).with(content);
    }

    private static Element value(Object value) {
        return Element.of("value").withText(value.toString());
    }
}
