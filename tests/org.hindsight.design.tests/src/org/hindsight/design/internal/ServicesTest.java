package org.hindsight.design.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.edit.internal.Diagnosis;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.edit.internal.RefusedEdit;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServicesTest {
    private final DiagramServices shown = new DiagramServices();
    private final EditServices edits = new EditServices();
    private final TableServices tables = new TableServices();
    private final Network network = Models.parse(
            """
            sources:
              in: {rate: 1, to: [a, b, c]}
            queues:
              a: {capacity: 5, servers: 2, rate: 1, to: b, probability: 0.3, if-full: block}
              b: {capacity: 2, rate: 1, to: c}
              c: {capacity: 2, rate: 1}
            events:
              - {kind: fork, rate: 1, queues: [a, b, c]}
            measures:
              long: a > 3
            """);
    private final Source in = network.getSources().get(0);
    private final Queue a = network.getQueues().get(0);
    private final Queue b = network.getQueues().get(1);
    private final Queue c = network.getQueues().get(2);
    private final Route overflow = in.getRoutes().get(0);
    private final Route blocking = a.getRoutes().get(0);
    private final NetworkEvent fork = network.getEvents().get(0);

    @Test
    void eachDestinationHasOneLine() {
        assertEquals(List.of(blocking, b.getRoutes().get(0)), shown.plainRoutes(network));
        assertEquals(List.of(overflow), shown.choosingRoutes(network));
        assertEquals(List.of(List.of(a), List.of(b), List.of(c)), branches());
        assertEquals("2nd", shown.branchLabel(overflow, Models.edge(overflow, b)));
        assertEquals("3rd", shown.fixedLabel(overflow, Models.edge(overflow, c)));
        assertEquals("overflow", shown.fixedLabel(overflow, Models.diagram()));
        overflow.setChoose(Choice.SHORTEST);
        assertEquals(List.of(List.of(a, b, c), List.of(), List.of()), branches());
        assertEquals(List.of(a), shown.drainedQueues(fork));
        assertEquals(List.of(b, c), shown.fedQueues(fork));
        assertEquals("0.3 · blocks", shown.routeLabel(blocking));
    }

    @Test
    void joinsLawsAndUnlimitedQueuesAreShownAndSavedWhole(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("times.csv"), "1\n2\n");
        String typed =
                """
                sources:
                  in: {rate: 0.1, to: [a, b], choose: all}
                queues:
                  a: {time: lognormal(1, 2), to: both}  # split by YAML
                  b: {servers: unlimited, time: empirical(times.csv), to: both}
                  c: {capacity: 1, rate: 1}
                joins:
                  both: {to: c, if-full: wait}
                """;
        Network forked = Models.load(folder.resolve("m.yaml"), typed);
        Join both = forked.getJoins().get(0);
        assertFalse(Diagnosis.hasErrors(Diagnosis.of(forked).all()));
        assertEquals("both\nwaits for all", shown.fixedLabel(both, Models.diagram()));
        Pictures pictures = new Pictures(folder);
        for (EObject element : List.of(
                both,
                both.getRoutes().get(0),
                forked.getQueues().get(0),
                forked.getQueues().get(1))) {
            assertTrue(pictures.file(shown.picture(element, Models.diagram())).isPresent(), element::toString);
        }
        assertEquals("1 waits", tables.matrixText(both, forked.getQueues().get(2)));
        edits.setLabelText(both, "pair");
        forked.eResource().save(Map.of());
        assertEquals(typed.replace("both", "pair"), Files.readString(folder.resolve("m.yaml")));
    }

    private List<List<Destination>> branches() {
        return List.of(shown.firstChoices(overflow), shown.fallbacks(overflow), shown.lastResort(overflow));
    }

    @Test
    void labelsAndExitsFollowEdits() {
        assertEquals("a\ncapacity 5\n2 × rate 1", shown.fixedLabel(a, Models.diagram("Load", "Bounds")));
        assertTrue(shown.exitPicture(a).endsWith("exit_low_0.7.svg"));
        assertFalse(shown.hasExit(b));
        edits.setLabelText(b.getRoutes().get(0), "1/2");
        assertTrue(shown.hasExit(b));
        assertEquals("1/2", edits.labelText(b.getRoutes().get(0)));
    }

    @Test
    void aNameIsNeverAnExpression() {
        for (String name : List.of("aql:self.deleteElement()", "[self/]", "feature:rate")) {
            a.setName(name);
            assertTrue(shown.fixedLabel(a, Models.diagram()).startsWith("\u200b" + name));
        }
    }

    @Test
    void everyPictureIsDrawnAndNoOtherPathIs(@TempDir Path cache) throws IOException {
        Pictures pictures = new Pictures(cache);
        List<String> paths = new ArrayList<>(List.of(shown.exitPicture(a), shown.exitPicture(c)));
        Stream.of(in, a, b, fork, overflow, blocking).forEach(element -> paths.add(shown.picture(element, null)));
        paths.add(Pictures.queue(a, Optional.of(new QueueLoad(0.9, 0.5, 0))));
        paths.add(Pictures.queue(a, Optional.of(new QueueLoad(Double.NaN, 1, 0))));
        Set<String> drawings = new HashSet<>();
        for (String path : paths) {
            drawings.add(Files.readString(pictures.file(path).orElseThrow()));
        }
        assertEquals(paths.size(), drawings.size());
        assertEquals(Optional.empty(), pictures.file(Pictures.FOLDER + "../source.svg"));
        assertEquals(Optional.empty(), pictures.file("/other/pictures/source.svg"));
    }

    @Test
    void toolsCreateAndConnect() {
        Source source = edits.addSource(network);
        Queue queue = edits.addQueue(network);
        assertSame(network, edits.addEvent(network, ""));
        EObject event = edits.addEvent(network, "batch-arrival");
        assertFalse(edits.canJoin(overflow, a) || edits.canJoin(a, in) || edits.canJoin(network, a));
        assertTrue(edits.canJoin(overflow, queue) && edits.canJoin(a, a) && edits.canJoin(event, a));
        edits.joinTo(source, queue);
        edits.joinTo(event, queue);
        edits.joinTo(overflow, queue);
        assertEquals(IfFull.BLOCK, edits.joinBlocking(c, queue).getIfFull());
        assertEquals(List.of(a, b, c, queue), overflow.getDestinations());
        assertEquals(List.of(), Diagnosis.of(network).all());
    }

    @Test
    void toolsReconnectAndRename() {
        edits.moveEnd(blocking, b, c);
        edits.moveStart(blocking, c);
        assertEquals(List.of(blocking), c.getRoutes());
        assertEquals(List.of(c), blocking.getDestinations());
        assertThrows(RefusedEdit.class, () -> edits.moveEnd(overflow, a, b));
        assertThrows(RefusedEdit.class, () -> edits.setLabelText(a, "b"));
        edits.setLabelText(a, "front");
        assertEquals("front > 3", network.getMeasures().get(0).getExpression());
    }

    @Test
    void deletingLeavesNoDanglingRoute() {
        edits.deleteElement(b);
        assertEquals(List.of(), a.getRoutes());
        assertEquals(List.of(a, c), overflow.getDestinations());
        edits.deleteBranch(overflow, Models.edge(overflow, a));
        edits.deleteBranch(fork, Models.edge(a, fork));
        assertEquals(List.of(c), overflow.getDestinations());
        assertEquals(List.of(c), fork.getQueues());
    }

    @Test
    void theTableEditsEachAttribute() {
        tables.setCellText(a, "rates", "1, max(1, 2)");
        tables.setCellText(a, "servers", " ");
        assertEquals(List.of("1", "max(1, 2)"), a.getRates());
        assertNull(a.getServers());
        assertEquals("5", tables.cellText(a, "capacity"));
        assertEquals("", tables.cellText(in, "capacity"));
    }

    @Test
    void theMatrixAddsChangesAndRemovesRoutes() {
        assertEquals("0.3 blocks", tables.matrixText(a, b));
        assertEquals("1 (overflow 2nd)", tables.matrixText(in, b));
        tables.setMatrixText(a, c, "1/2 blocks");
        tables.setMatrixText(a, b, "0.25");
        assertEquals(
                List.of("0.25", "1/2 blocks", "0.25"),
                List.of(tables.matrixText(a, b), tables.matrixText(a, c), tables.exitText(a)));
        assertEquals("1/2", a.getRoutes().get(1).getProbability());
        tables.setMatrixText(a, b, "blocks");
        assertEquals("sum over 1", tables.exitText(a));
        tables.setMatrixText(a, b, "");
        assertEquals(List.of(c), tables.reachedQueues(a));
        assertThrows(RefusedEdit.class, () -> tables.setMatrixText(in, b, ""));
        assertEquals(List.of(a, b, c), overflow.getDestinations());
    }
}
