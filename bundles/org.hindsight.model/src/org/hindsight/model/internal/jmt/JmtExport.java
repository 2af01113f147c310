package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Route;

/** Writes a model as a file for JMT's simulators, where that keeps its meaning. */
public final class JmtExport {
    private static final String SCHEMA = "xsi:noNamespaceSchemaLocation";

    private final ExportFlows flows;
    private final Network network;
    private final NetworkValues values;
    private final ExportStations stations;

    private JmtExport(ExportFlows flows) {
        this.flows = flows;
        network = flows.network();
        values = flows.values();
        stations = new ExportStations(flows);
    }

    /**
     * The file's bytes; empty if the findings then say what prevents it.
     *
     * @param values of a model that keeps {@link org.hindsight.model.internal.validation.NetworkRules}
     */
    public static Optional<byte[]> write(ModelFile file, NetworkValues values, Findings findings) {
        ExportFlows flows = new ExportFlows(file.network(), values);
        new ExportRules(flows, findings).check();
        return findings.preventRunning()
                ? Optional.empty()
                : Optional.of(JmtXml.write(new JmtExport(flows).archive(Words.printable(file.title()))));
    }

    private Element archive(String title) {
        Element sim = Element.of(
                "sim",
                "disableStatisticStop",
                "false",
                "logDecimalSeparator",
                ".",
                "logDelimiter",
                ",",
                "logPath",
                "JMT",
                "logReplaceMode",
                "0",
                "maxSamples",
                "1000000",
                "name",
                title,
                "polling",
                "1.0",
                SCHEMA,
                "SIMmodeldefinition.xsd");
        Map<CustomerClass, Queue> starts = starts();
        Parts.classesOrAnyone(network).forEach(customers -> sim.with(userClass(customers, starts.get(customers))));
        stations.nodes().forEach(sim::with);
        new ExportMeasures(flows).all().forEach(sim::with);
        stations.connections()
                .forEach((origin, targets) -> targets.forEach(
                        target -> sim.with(Element.of("connection", "source", origin, "target", target))));
        network.getRegions().forEach(region -> sim.with(region(region)));
        if (!starts.isEmpty()) {
            sim.with(preload());
        }
        // JMT requires a timestamp and never reads it; an empty one keeps the bytes the same each time.
        return Element.of(
                        "archive",
                        "timestamp",
                        "",
                        "xmlns:xsi",
                        "http://www.w3.org/2001/XMLSchema-instance",
                        "name",
                        title,
                        SCHEMA,
                        "Archive.xsd")
                .with(sim, new ExportDrawing(flows, stations).into(Element.of("jmodel", SCHEMA, "JModelGUI.xsd")));
    }

    /** Of the closed classes. In JMT those are also the classes that closed ones change into. */
    private Map<CustomerClass, Queue> starts() {
        Map<CustomerClass, Queue> starts = new HashMap<>();
        network.getClasses().stream()
                .filter(customers -> customers.getStart() != null)
                .forEach(customers -> starts.put(customers, customers.getStart()));
        List<Route> switches = Parts.routes(network).filter(flows::switches).toList();
        for (int known = 0; known < starts.size(); ) {
            known = starts.size();
            switches.forEach(route -> flows.taking(route).stream()
                    .filter(starts::containsKey)
                    .findFirst()
                    .ifPresent(closed -> starts.putIfAbsent(route.getBecomes(), starts.get(closed))));
        }
        return starts;
    }

    private Element userClass(CustomerClass customers, Queue start) {
        Element userClass = Element.of(
                "userClass",
                "name",
                JmtElements.className(customers),
                "priority",
                String.valueOf(priority(customers)),
                "referenceSource",
                start == null ? stations.source(customers) : start.getName(),
                "type",
                start == null ? "open" : "closed");
        if (start != null) {
            userClass.attributes().put("customers", String.valueOf(values.population(customers)));
        }
        return userClass;
    }

    /** In JMT the higher goes first. */
    private long priority(CustomerClass customers) {
        return customers == null || !ExportRules.usesPriorities(flows)
                ? 0
                : network.getClasses().stream()
                        .mapToInt(values::priority)
                        .distinct()
                        .filter(other -> other > values.priority(customers))
                        .count();
    }

    private Element preload() {
        Map<Queue, Element> populations = new LinkedHashMap<>();
        network.getClasses().stream()
                .filter(customers -> customers.getStart() != null)
                .forEach(customers -> populations
                        .computeIfAbsent(
                                customers.getStart(),
                                start -> Element.of("stationPopulations", "stationName", start.getName()))
                        .with(Element.of(
                                "classPopulation",
                                "population",
                                String.valueOf(values.population(customers)),
                                "refClass",
                                customers.getName())));
        return Element.of("preload").with(populations.values().toArray(Element[]::new));
    }

    private Element region(Region region) {
        Element limits = Element.of("blockingRegion", "name", region.getName(), "type", "default");
        stations.inside(region).forEach(name -> limits.with(Element.of("regionNode", "nodeName", name)));
        limits.with(
                Element.of("globalConstraint", "maxJobs", String.valueOf(JmtElements.limit(values.capacity(region)))),
                Element.of("globalMemoryConstraint", "maxMemory", String.valueOf(JmtElements.NONE)));
        addRule(
                limits,
                "classConstraint",
                "maxJobsPerClass",
                customers -> JmtElements.limit(values.capacity(region, customers)));
        addRule(limits, "classMemoryConstraint", "maxMemoryPerClass", customers -> JmtElements.NONE);
        addRule(limits, "dropRules", "dropThisClass", customers -> !ExportRules.waits(region, customers));
        addRule(limits, "classWeight", "weight", customers -> values.size(region, customers));
        addRule(limits, "classSize", "size", customers -> 1);
        return limits;
    }

    private void addRule(Element limits, String tag, String attribute, Function<CustomerClass, Object> rule) {
        Parts.classesOrAnyone(network)
                .forEach(customers -> limits.with(Element.of(
                        tag,
                        "jobClass",
                        JmtElements.className(customers),
                        attribute,
                        rule.apply(customers).toString())));
    }
}
