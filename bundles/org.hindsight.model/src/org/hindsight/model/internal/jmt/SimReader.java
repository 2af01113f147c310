package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Words;

/** Reads the classes, stations, connections and capacity regions of a JMT model. */
final class SimReader {
    private static final Set<String> PARTS =
            Set.of("userClass", "node", "measure", "connection", "blockingRegion", "preload");

    private final Objections objections;
    private final JmtModel model;

    private SimReader(Element sim, Objections objections) {
        this.objections = objections;
        model = new JmtModel(sim, new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    }

    /** @throws InputException for a Petri net, or where nothing more can be read */
    static JmtModel read(Element sim, Objections objections) {
        if (PetriNets.refuse(sim, objections)) {
            objections.throwIfAny();
        }
        SimReader reader = new SimReader(sim, objections);
        sim.children().stream()
                .filter(part -> !PARTS.contains(part.tag()))
                .forEach(part -> objections.unknown(part, "the model has the element " + Words.quote(part.tag())));
        reader.readClasses();
        reader.readStations();
        sim.all("blockingRegion").forEach(reader::readRegion);
        return reader.model;
    }

    private void readClasses() {
        List<Element> classes = model.sim().all("userClass");
        if (classes.isEmpty() || classes.size() > Limits.CLASSES) {
            objections.refuse(
                    model.sim(),
                    "the model has " + (classes.isEmpty() ? "no class" : Words.count(classes.size()) + " classes")
                            + " of customers",
                    "Define from 1 to " + Limits.CLASSES + " classes in JMT.");
            objections.throwIfAny();
        }
        for (Element each : classes) {
            JmtClass customers = new JmtClass(each, model.classes().size(), objections);
            if (model.classes().putIfAbsent(each.name(), customers) != null) {
                objections.damaged(each, "two classes are called " + Words.quote(each.name()));
            }
        }
    }

    private void readStations() {
        for (Element node : model.sim().all("node")) {
            if (model.stations().putIfAbsent(node.name(), new JmtStation(node)) != null) {
                objections.damaged(node, "two stations are called " + Words.quote(node.name()));
            }
        }
        for (Element connection : model.sim().all("connection")) {
            Optional<JmtStation> target = named(connection, "target");
            named(connection, "source").ifPresent(origin -> target.ifPresent(origin.connections::add));
        }
        List<JmtClass> classes = List.copyOf(model.classes().values());
        model.stations().values().forEach(station -> new SectionReader(station, classes, objections).read());
    }

    private Optional<JmtStation> named(Element place, String attribute) {
        JmtStation station = model.stations().get(place.attribute(attribute));
        if (station == null) {
            objections.damaged(place, "there is no station " + Words.quote(place.attribute(attribute)));
        }
        return Optional.ofNullable(station);
    }

    private void readRegion(Element element) {
        List<JmtStation> members = element.all("regionNode").stream()
                .flatMap(member -> named(member, "nodeName").stream())
                .distinct()
                .toList();
        JmtRegion region =
                new JmtRegion(element, members, List.copyOf(model.classes().values()), objections);
        model.regions().add(region);
        if (!region.limits.isEmpty()) {
            members.forEach(member -> member.regions.add(region));
        }
    }
}
