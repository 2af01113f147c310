package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewriteTest {
    private static final String TYPED =
            """
            # A help desk 😀
            name: 'Desk #1'

            parameters: {load: 4.2}   # calls a minute
            sources:
              calls:
                rate: load
                routes:
                  - to: [front, backup]   # overflow
            queues:
              # the first line
              front:
                Capacity: 8   # with those in service
                rate: 1.2
                routes:
                - {to: expert, probability: 0.3}   # escalation
                # rarely
                - to: backup
                  probability: 0.1
              backup: &small {capacity: 4, rate: 0.9}  # students
              expert: {<<: *small, rate: 2}
            events:
              - kind: negative-arrival  # hanging up
                rate: 0.1
                queues: [front]
            # the end
            """;

    private static String after(String text, Consumer<Network> change) {
        Network network = Texts.parse("m.yaml", text).network();
        change.accept(network);
        String rewritten = FileForm.YAML.rewrite(text, network);
        assertEquals(YamlWriter.write(network), Texts.as(FileForm.YAML, rewritten), rewritten);
        return rewritten;
    }

    private static void place(Placed element, int x, int y) {
        element.setPosition(NetworkFactory.eINSTANCE.createPosition());
        element.getPosition().setX(x);
        element.getPosition().setY(y);
    }

    @Test
    void aNewValueChangesNothingElse() {
        assertEquals(
                TYPED.replace("Capacity: 8", "Capacity: 12"),
                after(TYPED, network -> network.getQueues().get(0).setCapacity("12")));
        assertEquals(
                TYPED.replace("4.2", "'min(1, 2)'"),
                after(TYPED, network -> network.getParameters().get(0).setValue("min(1, 2)")));
        assertEquals(
                TYPED.replace("front", "desk"),
                after(TYPED, network -> network.getQueues().get(0).setName("desk")));
    }

    @Test
    void positionsGoAfterTheModelAndKeepWindowsLineEnds() {
        String layout = "layout:\n  queues:\n    front: [-10, 0]\n  events:\n    1: [5, 7]\n# the end";
        assertEquals(
                TYPED.replace("# the end", layout).replace("\n", "\r\n"),
                after(TYPED.replace("\n", "\r\n"), network -> {
                    place(network.getQueues().get(0), -10, 0);
                    place(network.getEvents().get(0), 5, 7);
                }));
    }

    @Test
    void changingAnAnchorLeavesItsUsersAsTheyWere() {
        String text = after(TYPED, network -> network.getQueues().get(1).setCapacity("5"));
        assertTrue(
                text.contains("  backup: {capacity: 5, rate: 0.9}  # students\n  expert: {capacity: 4, rate: 2}\n"),
                text);
    }

    @Test
    void randomEditsKeepEveryCommentAndTheUntouchedText() {
        List<String> comments = new YamlSpans(TYPED).comments(0, TYPED.length());
        assertEquals(10, comments.size());
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 60; trial++) {
            String text = TYPED;
            for (int step = 0; step < 5; step++) {
                text = after(text, network -> IntStream.range(0, 2).forEach(twice -> edit(network, random)));
                assertEquals(Set.copyOf(comments), Set.copyOf(new YamlSpans(text).comments(0, text.length())), text);
                assertTrue(text.contains("name: 'Desk #1'\n\n"), text);
            }
        }
    }

    private static void edit(Network network, SplittableRandom random) {
        Queue queue = network.getQueues().get(random.nextInt(network.getQueues().size()));
        switch (random.nextInt(9)) {
            case 0 -> queue.setName("a, b: " + random.nextInt());
            case 1 -> queue.setServers(queue.getServers() == null ? "max(1, 2)" : null);
            case 2 -> queue.setNotes("two\nlines # no comment");
            case 3 -> place(queue, random.nextInt(99), 3);
            case 4 -> queue.getRoutes().removeIf(route -> random.nextBoolean());
            case 5 -> network.getEvents().clear();
            case 6 -> {
                Route route = NetworkFactory.eINSTANCE.createRoute();
                route.getDestinations().add(network.getQueues().get(0));
                queue.getRoutes().add(route);
            }
            case 7 -> {
                Queue added = NetworkFactory.eINSTANCE.createQueue();
                added.setName("q" + random.nextInt());
                network.getQueues().add(added);
            }
            default -> {
                if (network.getQueues().size() > 1) {
                    EcoreUtil.delete(queue, true);
                }
            }
        }
    }

    @Test
    void aLayoutToleratesLostNamesButNotBadNumbers() {
        String model = "queues: {a: {capacity: 1, rate: 1}}\n";
        assertEquals(List.of(), Texts.problems("m.yaml", model + "layout: {queues: {gone: [1, 2]}}"));
        assertEquals(
                2,
                Texts.problems("m.yaml", model + "layout: {queues: {a: [1, x]}}")
                        .get(0)
                        .line());
    }

    @Test
    void xmiKeepsCommentsAndPositions() {
        Network network = Texts.parse("m.yaml", TYPED).network();
        place(network.getSources().get(0), 3, -4);
        String text = FileForm.QNET.rewrite(Texts.as(FileForm.QNET, TYPED) + "<!-- why -->", network);
        assertTrue(text.contains("<!-- why -->"));
        assertEquals(
                -4,
                Texts.parse("m.qnet", text)
                        .network()
                        .getSources()
                        .get(0)
                        .getPosition()
                        .getY());
    }

    @Test
    void aResourceFindsElementsByNameAndSavesWithComments(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a b.yaml"), TYPED);
        Resource resource = new ModelResourceFactory().createResource(URI.createFileURI(file.toString()));
        resource.load(Map.of());
        ((Queue) resource.getEObject("//@queues=front")).setName("a/b %41");
        resource.getAllContents()
                .forEachRemaining(
                        element -> assertEquals(element, resource.getEObject(resource.getURIFragment(element))));
        resource.save(Map.of());
        assertEquals(TYPED.replace("front", "a/b %41"), Files.readString(file));

        Files.writeString(file, TYPED + "colour: red\n");
        resource.unload();
        assertThrows(IOException.class, () -> resource.load(Map.of()));
    }
}
