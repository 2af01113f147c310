package org.hindsight.drawing.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Mark;
import org.hindsight.drawing.internal.Png;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Svg;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Diagnosis;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;

class DiagramTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("hindsight.root"), "examples");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    private static Network parse(String yaml) {
        return ModelFile.parse("m.yaml", yaml.getBytes(StandardCharsets.UTF_8)).network();
    }

    private static List<Mark.Caption> captions(Drawing drawing) {
        return drawing.marks().stream()
                .filter(Mark.Caption.class::isInstance)
                .map(Mark.Caption.class::cast)
                .toList();
    }

    private static void assertLegible(Network network) {
        Diagram diagram = new Diagram(network, Layout.of(network));
        Map<String, QueueLoad> loads = new HashMap<>();
        network.getQueues().forEach(queue -> loads.put(queue.getName(), new QueueLoad(0.5, 0.5, 0.0123)));
        List<Mark.Caption> captions = captions(diagram.draw(loads, Diagnosis.NONE));
        for (Mark.Caption caption : captions) {
            captions.forEach(other -> assertFalse(
                    other != caption && other.bounds().intersects(caption.bounds()),
                    () -> caption + " covers " + other));
            diagram.symbols()
                    .forEach(symbol -> assertFalse(symbol.body().intersects(caption.bounds()), caption::toString));
        }
        for (Route route : Elements.routes(network)) {
            diagram.linksOf(route).forEach(link -> diagram.symbols()
                    .forEach(symbol -> assertFalse(
                            link.track().crosses(Shapes.grown(symbol.body(), -2)),
                            () -> Captions.heading(route) + " crosses " + symbol.title())));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noLabelCoversAnotherAndNoRouteCrossesASymbol(Path example) {
        assertLegible(ModelFile.read(example).network());
    }

    @Test
    void aLongLineIsFoldedIntoRows() {
        Network line = parse(IntStream.range(0, 100)
                .mapToObj(i -> "  q" + i + ": {capacity: 5, rate: 1, to: q" + Math.min(99, i + 1) + "}\n")
                .collect(Collectors.joining("", "queues:\n", "")));
        Rectangle2D page = Diagram.picture(line, Optional.empty()).page();
        assertTrue(page.getWidth() < 3 * page.getHeight(), page::toString);
        assertLegible(line);
    }

    @Test
    void probabilityPolicyOrderBlockingAndExitsAreWritten() {
        Network network = ModelFile.read(EXAMPLES.resolve("help-desk.yaml")).network();
        List<String> texts = captions(Diagram.picture(network, Optional.empty())).stream()
                .map(Mark.Caption::text)
                .toList();
        assertTrue(
                texts.containsAll(List.of(
                        "overflow", "1st", "2nd", "0.3 · blocks", "exit 0.7", "3 × rate 1.2", "rate 4.2 (load)")),
                texts::toString);
    }

    @Test
    void lawsClassesForksAndJoinsAreWritten() {
        Network network = parse(
                """
                classes: {gold: {}, plain: {}}
                sources: {vans: {interval: fixed(4), class: gold, to: [a, b], choose: all}}
                queues:
                  a: {time: erlang(1, 2), order: last-come, patience: fixed(3), to: both}
                  b: {servers: unlimited, rate: 1, to: both}
                  c: {waiting-room: 2, time: {plain: fixed(1)}}
                joins: {both: {to: c, class: gold, becomes: plain, if-full: wait}}
                """);
        List<String> texts = captions(Diagram.picture(network, Optional.empty())).stream()
                .map(Mark.Caption::text)
                .toList();
        assertTrue(
                texts.containsAll(List.of(
                        "every fixed(4)",
                        "fork",
                        "capacity unlimited",
                        "erlang(1, 2)",
                        "last-come · patience",
                        "unlimited × rate 1",
                        "waiting room 2",
                        "time by class",
                        "both",
                        "waits for all")),
                texts::toString);
        assertLegible(network);
    }

    @Test
    void storedPositionsHoldAndANewQueueGoesClearOfThem() {
        Network network = parse(
                """
                queues: {a: {to: [b, c]}, b: {}, c: {}}
                layout: {queues: {a: [3, 4], b: [243, 4]}}
                """);
        Map<Placed, Point2D> centres = Layout.of(network);
        Diagram diagram = new Diagram(network, centres);
        assertEquals(Optional.of(network.getQueues().get(1)), diagram.elementAt(new Point2D.Double(243, 4), 3));
        Route route = network.getQueues().get(0).getRoutes().get(0);
        assertEquals(
                Optional.of(route),
                diagram.elementAt(diagram.linksOf(route).get(1).track().at(0.5), 3));
        assertLegible(network);
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        String name = "</text><script>&";
        String svg = Svg.of(
                Diagram.picture(parse("queues: {'" + name + "': {capacity: 1, rate: 1}}"), Optional.empty()), name);
        Document read = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        assertEquals(0, read.getElementsByTagName("script").getLength());
        assertEquals(name, read.getElementsByTagName("text").item(1).getTextContent());
    }

    @Test
    void pngHasEachMarkWhereTheDrawingPutsIt() throws IOException {
        System.setProperty("java.awt.headless", "true");
        Drawing drawing = new Drawing().fill(new Rectangle2D.Double(-50, 10, 20, 20), Ink.RED);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.of(drawing)));
        assertEquals(
                List.of(104, Ink.RED, Ink.PAPER),
                List.of(image.getWidth(), image.getRGB(52, 52), image.getRGB(30, 52)));
    }
}
