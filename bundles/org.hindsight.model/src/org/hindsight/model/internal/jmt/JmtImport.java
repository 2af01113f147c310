package org.hindsight.model.internal.jmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.FileKind;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Position;

/** Turns a file of JMT's simulators into a model with the same Markov chain, or says by station why it cannot. */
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
     * @param unboundedCapacity the capacity for stations that JMT leaves unbounded
     * @throws InputException with all that would change the meaning; if only the capacity is missing, it suggests one
     */
    public static ModelFile parse(String fileName, byte[] content, OptionalInt unboundedCapacity) {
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
        List<JmtStation> all = SimReader.read(sim, objections);
        List<JmtStation> stations = all.stream()
                .filter(station -> station.role == JmtStation.Role.QUEUE
                        || station.role == JmtStation.Role.SOURCE && station.rate > 0)
                .toList();
        Ways ways = new Ways(objections);
        stations.forEach(ways::from);
        if (!objections.isEmpty()) {
            // What lies behind an obstacle was not reached, and may hold more.
            all.forEach(ways::from);
        }
        if (objections.isEmpty()
                && stations.stream().map(station -> station.role).distinct().count() < 2) {
            objections.refuse(
                    sim, "the model lacks a source with arrivals, or a queue or delay station", "Add one in JMT.");
        }
        objections.throwIfAny();
        explainLimit(stations, ways, unboundedCapacity, objections);
        objections.throwIfAny();
        Optional<Element> drawing = root.first("jmodel");
        drawing.flatMap(model -> model.first("parametric"))
                .filter(analysis -> analysis.attribute("enabled").equals("true"))
                .ifPresent(analysis -> objections.warn(
                        analysis,
                        "the what-if analysis is not imported, only the model that it starts from",
                        "Repeat it with sweep, as in --vary "
                                + NetworkBuilder.word(stations.get(0).name() + "_rate") + "=FROM:TO:STEP."));
        Network network = new NetworkBuilder(stations, ways, unboundedCapacity.orElse(0), source)
                .build(drawing.map(JmtImport::positions).orElse(Map.of()));
        source.mark(network, null, sim.line());
        return new ModelFile(network, source);
    }

    private static void explainLimit(
            List<JmtStation> stations, Ways ways, OptionalInt capacity, Objections objections) {
        List<JmtStation> unbounded =
                stations.stream().filter(JmtStation::isUnbounded).toList();
        if (unbounded.isEmpty()) {
            return;
        }
        CapacityAdvice loads = new CapacityAdvice(stations, ways);
        Map<Boolean, List<JmtStation>> overloaded =
                unbounded.stream().collect(Collectors.partitioningBy(station -> loads.load(station) >= 1));
        overloaded
                .get(true)
                .forEach(station -> objections.warn(
                        station.node,
                        station + " has a nominal load of " + Words.number(loads.load(station), 3)
                                + ", so without a limit it is likely to grow for ever",
                        "Its results depend on the capacity, however large."));
        int suggested =
                overloaded.get(false).stream().mapToInt(loads::suggestion).max().orElse(100);
        String cause = (unbounded.size() == 1 ? "station " : "stations ")
                + Words.list(
                        unbounded.stream()
                                .map(station -> Words.quote(station.name()))
                                .toList(),
                        MOST_NAMED)
                + (unbounded.size() == 1 ? " is" : " are") + " unbounded";
        Element place = unbounded.get(0).node;
        if (capacity.isEmpty()) {
            objections.refuse(
                    place,
                    cause + ", and Hindsight's queues are finite",
                    "Give --unbounded-capacity " + suggested
                            + (overloaded.get(true).isEmpty()
                                    ? ", which these loads should reach about a millionth of the time or less"
                                    : "")
                            + "; the results then say how often it was reached.");
        } else {
            objections.warn(
                    place,
                    cause + " in JMT, and limited to " + capacity.getAsInt() + " here",
                    "The measure " + LIMIT_MEASURE + " is the share of time at that limit.");
        }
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
