package org.hindsight.model.edit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.results.Result;
import org.hindsight.study.Study;
import org.hindsight.study.internal.bridge.Bridge;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelDocumentTest {
    private static final String TYPED =
            """
            # A shop
            parameters: {e: 2, all: 3}
            sources:
              door: {rate: 1e-1 * e, to: [till, spare], choose: index, index: {till: [0, e], spare: [1]}}
            queues:
              till: {capacity: 4, rates: [1, e], to: spare, probability: 0.25}  # the main one
              spare: {capacity: 2, rate: exp(e)}
            events:
              - {kind: batch-arrival, rate: 0.1, queues: [till], size: all, accept: all}
            measures:
              busy: till + `till` > e
            """;

    @TempDir
    Path folder;

    private Path file;
    private ModelDocument document;
    private Network network;
    private Queue till;
    private Queue spare;

    @BeforeEach
    void open() throws IOException {
        file = Files.writeString(folder.resolve("shop.yaml"), TYPED);
        document = new ModelDocument(file);
        network = document.network().orElseThrow();
        till = network.getQueues().get(0);
        spare = network.getQueues().get(1);
        assertEquals(List.of(), document.problems());
    }

    private void set(EObject element, String label, String typed) {
        Property property = ElementProperties.of(element).stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        document.edit(label, () -> property.writer().accept(typed));
    }

    @Test
    void aNewNameReachesExpressionsButNoNumberFunctionOrChoice() {
        set(network.getParameters().get(0), "Name", "the speed");
        set(network.getParameters().get(1), "Name", "lot");
        set(till, "Name", "and");
        assertEquals("1e-1 * `the speed`", network.getSources().get(0).getRate());
        assertEquals("exp(`the speed`)", spare.getRate());
        assertEquals("`and` + `and` > `the speed`", network.getMeasures().get(0).getExpression());
        assertTrue(document.text().contains("size: lot, accept: all"), document::text);
        assertEquals(List.of(), document.problems());
    }

    @Test
    void aRefusedOrIdleEditLeavesNoCommand() {
        assertThrows(RefusedEdit.class, () -> set(till, "Name", "spare"));
        assertThrows(RefusedEdit.class, () -> set(till, "Name", "e"));
        assertThrows(
                RefusedEdit.class,
                () -> document.edit("Half", () -> {
                    till.setCapacity("9");
                    Edits.addQueueTo(till.getRoutes().get(0), spare);
                }));
        set(till, "Capacity", " 4 ");
        assertFalse(document.commands().canUndo());
        assertEquals(TYPED, document.text());
    }

    @Test
    void aNewRouteTakesWhatIsLeftOrAnEqualShare() {
        assertEquals("0.75", Edits.connect(till, till).getProbability());
        assertEquals("0", Edits.connect(till, spare).getProbability());
        assertNull(Edits.connect(spare, till).getProbability());
        Edits.connect(spare, spare);
        Edits.connect(spare, till);
        assertEquals(
                List.of("1/3", "1/3", "1/3"),
                spare.getRoutes().stream().map(Route::getProbability).toList());
    }

    @Test
    void everyKindOfEventStartsValidOnceItHasItsQueues() {
        assertTrue(Kinds.find("fork").isPresent());
        document.edit("Add", () -> Edits.addQueue(network));
        Kinds.all()
                .forEach(kind -> document.edit(
                        "Add",
                        () -> Edits.setQueues(
                                Edits.addEvent(network, kind.name()),
                                network.getQueues().subList(0, kind.leastQueues()))));
        assertFalse(Diagnosis.hasErrors(document.diagnosis().all()), () -> document.problems()
                .toString());
    }

    @Test
    void aListSplitsOnlyAtItsOwnCommas() {
        set(till, "Rates", "min(1, e), 2 ,");
        assertEquals(List.of("min(1, e)", "2"), till.getRates());
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.yaml", "shop.qnet"})
    void randomEditsAlwaysSaveWholeAndUndoToTheStart(String name) throws IOException {
        document.saveAs(folder.resolve(name));
        network = document.network().orElseThrow();
        String start = document.text();
        SplittableRandom random = new SplittableRandom(3);
        for (int step = 0; step < 60; step++) {
            document.edit("Random", () -> editAtRandom(random));
            ModelFile saved = document.snapshot();
            assertEquals(List.of(), saved.source().problems());
            saved.network().setFormatVersion(network.getFormatVersion());
            assertTrue(EcoreUtil.equals(network, saved.network()), document::text);
        }
        String end = document.text();
        while (document.commands().canUndo()) {
            document.commands().undo();
        }
        assertEquals(start, document.text());
        assertFalse(document.isDirty());
        while (document.commands().canRedo()) {
            document.commands().redo();
        }
        assertEquals(end, document.text());
    }

    private void editAtRandom(SplittableRandom random) {
        Queue queue = network.getQueues().isEmpty() ? Edits.addQueue(network) : pick(network.getQueues(), random);
        Route route = Elements.routes(network).isEmpty()
                ? Edits.connect(queue, queue)
                : pick(Elements.routes(network), random);
        switch (random.nextInt(9)) {
            case 0 -> Edits.connect(Edits.addSource(network), Edits.addQueue(network));
            case 1 -> Edits.connect(pick(Elements.nodes(network), random), queue);
            case 2 -> Edits.delete(List.of(queue, route));
            case 3 -> Edits.setChoice(route, pick(Choice.VALUES, random));
            case 4 -> Edits.addQueueTo(route, Edits.addQueue(network));
            case 5 -> Edits.duplicate(List.of(queue));
            case 6 -> Edits.addQueueTo(Edits.addEvent(network, "fork"), queue);
            case 7 -> Edits.setOrigin(route, queue);
            default -> Edits.place(pick(Elements.placed(network), random), random.nextInt(500), -20);
        }
    }

    private static <T> T pick(List<T> items, SplittableRandom random) {
        return items.get(random.nextInt(items.size()));
    }

    @Test
    void anInvalidModelIsSavedWithItsCommentsAndItsProblemHasALine() throws IOException {
        set(spare, "Capacity", "-1");
        document.save();
        assertEquals(TYPED.replace("capacity: 2", "capacity: -1"), Files.readString(file));
        assertEquals(7, document.problems().get(0).problem().line());
        assertEquals(Optional.of(spare), document.problems().get(0).element());
    }

    @Test
    void textThatIsOnlyPartlyReadGivesNoModelAndIsSavedAsTyped() throws IOException {
        set(till, "Capacity", "5");
        document.setText("Typing", TYPED + "colour: red\n");
        assertEquals(Optional.empty(), document.network());
        assertThrows(RefusedEdit.class, () -> document.saveAs(folder.resolve("shop.qnet")));
        document.save();
        assertEquals(TYPED + "colour: red\n", Files.readString(file));
        document.commands().undo();
        assertEquals(TYPED.replace("capacity: 4", "capacity: 5"), document.text());
    }

    @Test
    void onlyOtherContentCountsAsAChangeOnDisk() throws IOException {
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertFalse(document.isChangedOnDisk());
        Files.writeString(file, TYPED.replace("0.25", "0.75"));
        assertTrue(document.isChangedOnDisk());
        document.reload();
        assertFalse(document.isChangedOnDisk() || document.isDirty());
        assertTrue(document.text().contains("0.75"));
    }

    @Test
    void positionsAndNotesLeaveResultsFresh() {
        Result result = Bridge.result(new Study(Bridge.model(document.snapshot())).solve());
        Edits.place(till, 10, 20);
        till.setNotes("new");
        assertFalse(ResultStore.isStale(result, network));
        till.setCapacity("5");
        assertTrue(ResultStore.isStale(result, network));
    }
}
