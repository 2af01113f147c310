package org.hindsight.model.edit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editors have no tools for classes, joins and regions, but must keep them right. */
class NewPartsTest {
    private static final String TYPED =
            """
            time-unit: min
            parameters: {h: 2, talk: 3}
            classes:
              gold: {}
              crew: {population: h, start: yard}   # closed
            sources:
              door:
                rate: 1 / (h h + desk)
                class: gold
                to: [desk, spare]
                choose: all
            queues:
              desk:
                time:
                  gold: lognormal(talk min, h)
                to: both
              spare:
                rate: 2 / (1 + spare)
                patience: empirical(talk.txt)
                to: both
              yard: {servers: unlimited, time: uniform(1, 2), to: yard}
            joins:
              both: {}
            regions:
              hall: {queues: [desk, spare], capacity: 5}
            measures:
              wait: desk.waitingTime + classes.gold.queues.desk.throughput
              cost: wait + measures.wait + network.lossRate
            """;

    private ModelDocument document;
    private Network network;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("talk.txt"), "1\n2\n");
        document = new ModelDocument(Files.writeString(folder.resolve("m.yaml"), TYPED));
        network = document.network().orElseThrow();
        assertEquals(List.of(), document.problems());
    }

    private void rename(Named element, String name) {
        document.edit("Rename", () -> Names.rename(element, name));
        assertEquals(List.of(), document.problems());
    }

    @Test
    void aQueuesNewNameReachesRatesPathsAndRegions() {
        rename(network.getQueues().get(0), "till");
        assertEquals(TYPED.replace("desk", "till"), document.text());
        rename(network.getQueues().get(0), "network");
        assertEquals(
                "queues.network.waitingTime + classes.gold.queues.network.throughput",
                network.getMeasures().get(0).getExpression());
        rename(network.getQueues().get(0), "a b");
        assertEquals(
                "wait + measures.wait + network.lossRate",
                network.getMeasures().get(1).getExpression());
        assertEquals("1 / (h h + `a b`)", network.getSources().get(0).getRate());
    }

    @Test
    void aParametersNewNameReachesLawsButNoUnitOrFile() {
        rename(network.getParameters().get(0), "k");
        rename(network.getParameters().get(1), "chat");
        assertEquals(
                TYPED.replace("{h: 2, talk:", "{k: 2, chat:")
                        .replace(": h,", ": k,")
                        .replace("(h h", "(k h")
                        .replace("(talk min, h)", "(chat min, k)"),
                document.text());
    }

    @Test
    void aMeasuresNewNameReachesThoseThatRestOnIt() {
        rename(network.getMeasures().get(0), "delay");
        assertEquals(
                "delay + measures.delay + network.lossRate",
                network.getMeasures().get(1).getExpression());
    }

    @Test
    void aQueueCannotTakeTheNameOfAJoin() {
        assertThrows(RefusedEdit.class, () -> rename(network.getQueues().get(0), "both"));
    }

    @Test
    void whateverIsDeletedTheRestIsSavedWhole() {
        for (Placed element : Elements.placed(network)) {
            document.edit("Delete", () -> Edits.delete(List.of(element)));
            ModelFile saved = document.snapshot();
            assertEquals(List.of(), saved.source().problems());
            saved.network().getDataFiles().clear();
            Network edited = EcoreUtil.copy(network);
            edited.getDataFiles().clear();
            assertTrue(EcoreUtil.equals(edited, saved.network()), document::text);
        }
        assertEquals(List.of(), network.getRegions());
    }

    @Test
    void aCopyReadsItsOwnLengthAndLeadsToTheCopiedJoin() {
        document.edit(
                "Duplicate",
                () -> Edits.duplicate(
                        List.of(network.getQueues().get(1), network.getJoins().get(0))));
        Queue copy = document.snapshot().network().getQueues().get(3);
        assertEquals("2 / (1 + spare2)", copy.getRate());
        assertEquals("empirical(talk.txt)", copy.getPatience());
        assertEquals("both2", copy.getRoutes().get(0).getDestinations().get(0).getName());
    }
}
