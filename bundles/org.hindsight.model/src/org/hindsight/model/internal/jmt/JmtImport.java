package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.FileKind;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Position;

/** Turns a file of JMT's simulators into a model that behaves the same, or says by station why it cannot. */
public final class JmtImport {
    /** The measure of how much of the time some unbounded station is at the capacity that it was given. */
    public static final String LIMIT_MEASURE = "addedLimitReached";

    public static final String LIMIT_PARAMETER = "unboundedCapacity";

    private static final Pattern EXTENSION = Pattern.compile("(?is).*\\.jsim[gw]?");
    private static final Pattern ROOT = Pattern.compile("<(archive|sim)[\\s>]");
    private static final int MOST_NAMED = 6;

    private JmtImport() {}

    /** By the name's extension, in any letter case. */
    public static boolean isJmtName(String fileName) {
        return EXTENSION.matcher(fileName).matches();
    }

    /** By the name or, where that is of no known form, by the content. */
    public static boolean isJmt(String fileName, byte[] content) {
        if (isJmtName(fileName) || FileForm.of(fileName).isPresent()) {
            return isJmtName(fileName);
        }
        String text = InputFiles.decode(content).stripLeading();
        return text.startsWith("<") && ROOT.matcher(text).find();
    }

    /**
     * @param unboundedCapacity a capacity for the stations that JMT leaves unbounded; without one they stay so
     * @throws InputException with all that would change the meaning
     */
    public static ModelFile parse(String fileName, byte[] content, OptionalInt unboundedCapacity) {
        return parse(fileName, content, unboundedCapacity, true);
    }

    /** @param withQuestions whether the file's measures and what-if come too, as they did not up to 0.1.1 */
    private static ModelFile parse(
            String fileName, byte[] content, OptionalInt unboundedCapacity, boolean withQuestions) {
        FileKind.MODEL.require(fileName, content);
        SourceMap source = new SourceMap(fileName);
        Objections objections = new Objections(source);
        Element root = JmtXml.read(content, source);
        Element sim = root.tag().equals("sim")
                ? root
                : root.first("sim")
                        .orElseThrow(() -> new InputException(
                                Severity.ERROR,
                                fileName,
                                root.line(),
                                "this XML holds " + (root.tag().equals("solutions") ? "JMT's results, not a" : "no")
                                        + " JMT model",
                                "Name a file saved by JSIMgraph or JSIMwiz, which has a sim element."));
        JmtModel model = SimReader.read(sim, objections);
        Visits visits = new Visits(model, objections);
        visits.all().forEach(visits::law);
        if (objections.isEmpty()
                && visits.all().stream().noneMatch(visit -> visit.station().role == JmtStation.Role.QUEUE)) {
            objections.refuse(
                    sim,
                    "the model has no customers who come to a queue or delay station",
                    "Add a source with arrivals or a closed class, and such a station, in JMT.");
        }
        objections.throwIfAny();
        Draft draft = new Draft(model, visits, objections, source);
        build(draft, unboundedCapacity);
        objections.throwIfAny();
        Optional<Element> drawing = root.first("jmodel");
        if (withQuestions) {
            drawing.flatMap(given -> given.first("parametric"))
                    .filter(analysis -> analysis.attribute("enabled").equals("true"))
                    .ifPresent(analysis -> WhatIf.addTo(draft, analysis));
            MeasureImport.addTo(draft);
        }
        Map<String, Position> positions = drawing.map(JmtImport::positions).orElseGet(HashMap::new);
        Parts.nodes(draft.network).forEach(node -> node.setPosition(positions.remove(node.getName())));
        source.mark(draft.network, null, sim.line());
        return ModelFile.imported(
                draft.network,
                source,
                withQuestions
                        ? Optional.of(() -> parse(fileName, content, unboundedCapacity, false))
                        : Optional.empty());
    }

    private static void build(Draft draft, OptionalInt capacity) {
        Optional<ChainForm> chain = ChainForm.of(draft.model);
        List<JmtStation> unbounded = chain.stream()
                .flatMap(form -> form.stations().stream())
                .filter(JmtStation::isUnbounded)
                .toList();
        if (chain.isEmpty() || !unbounded.isEmpty() && capacity.isEmpty()) {
            new CustomerBuilder(draft).build(capacity);
            return;
        }
        if (!unbounded.isEmpty()) {
            Loads loads = new Loads(chain.get().stations(), chain.get().ways);
            unbounded.stream()
                    .filter(station -> loads.load(station) >= 1)
                    .forEach(station -> draft.objections.warn(
                            station.node,
                            station + " has a nominal load of " + Words.number(loads.load(station), 3)
                                    + ", so without a limit it is likely to grow for ever",
                            "Its results depend on the capacity, however large."));
            warnOfLimit(unbounded, capacity.getAsInt(), draft.objections);
        }
        new ChainBuilder(draft, chain.get(), capacity.orElse(0)).build();
    }

    static void warnOfLimit(List<JmtStation> unbounded, int capacity, Objections objections) {
        objections.warn(
                unbounded.get(0).node,
                (unbounded.size() == 1 ? "station " : "stations ")
                        + Words.list(
                                unbounded.stream()
                                        .map(station -> Words.quote(station.name()))
                                        .toList(),
                                MOST_NAMED)
                        + (unbounded.size() == 1 ? " is" : " are") + " unbounded in JMT, and limited to " + capacity
                        + " here",
                "The measure " + LIMIT_MEASURE + " is the share of time at that limit.");
    }

    /** A position that cannot be read is left to the automatic layout, since no result depends on it. */
    private static Map<String, Position> positions(Element drawing) {
        Map<String, Position> positions = new HashMap<>();
        for (Element station : drawing.all("station")) {
            station.first("position")
                    .filter(given -> Stream.of("x", "y")
                            .allMatch(axis -> given.attribute(axis).matches("-?\\d{1,8}(\\.\\d*)?")))
                    .ifPresent(given -> {
                        Position position = NetworkFactory.eINSTANCE.createPosition();
                        position.setX(Math.round(Float.parseFloat(given.attribute("x"))));
                        position.setY(Math.round(Float.parseFloat(given.attribute("y"))));
                        positions.put(station.name(), position);
                    });
        }
        return positions;
    }
}
