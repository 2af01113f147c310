package org.hindsight.design.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.study.Study;
import org.hindsight.study.internal.bridge.Bridge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultServicesTest {
    private final ResultServices results = new ResultServices();
    private final DiagramServices shown = new DiagramServices();

    /** An M/M/1/2 queue at load 1 spends a third of its time at each length. */
    @Test
    void layersShowTheLatestResultsUntilTheModelChanges(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("one.yaml");
        Network network = Models.load(file, "sources: {s: {rate: 1, to: q}}\nqueues: {q: {capacity: 9, rate: 1}}\n");
        Queue queue = network.getQueues().get(0);
        Route route = network.getSources().get(0).getRoutes().get(0);
        queue.setCapacity("2");
        String plain = shown.picture(queue, Models.diagram("Load"));
        assertTrue(results.boundsNote(network).startsWith("Choose"));

        Study unsaved = new Study(Bridge.model(WorkbenchServices.snapshot(network)));
        ResultStore.SHARED.put(file, Bridge.result(unsaved.solve()));
        ResultStore.SHARED.put(file, Bridge.result(unsaved.bounds()));
        assertEquals(List.of("67%", "33%"), List.of(results.busyShare(queue), results.fullShare(queue)));
        assertEquals(List.of(2, 2), List.of(results.firstLoss(route), results.lastLoss(route)));
        assertEquals("q\ncapacity 2\nrate 1\nbusy 67% · full 33%", shown.fixedLabel(queue, Models.diagram("Load")));
        assertEquals(
                "q\ncapacity 2\nrate 1\nfull probability ≤ 0.334", shown.fixedLabel(queue, Models.diagram("Bounds")));
        assertTrue(results.boundsNote(network).contains("coupling time = 3"), results.boundsNote(network));
        assertNotEquals(plain, shown.picture(queue, Models.diagram("Load")));
        assertEquals(plain, shown.picture(queue, Models.diagram()));

        queue.setRate("2");
        assertEquals("q\ncapacity 2\nrate 2", shown.fixedLabel(queue, Models.diagram("Load", "Bounds")));
        assertEquals(0, results.firstLoss(route));
    }
}
