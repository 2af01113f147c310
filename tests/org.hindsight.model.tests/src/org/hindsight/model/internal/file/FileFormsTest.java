package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileFormsTest {
    @Test
    void bothFormsKeepTheWholeModel() {
        assertEquals(List.of(), Texts.problems("m.yaml", Texts.EVERYTHING));
        Network typed = Texts.parse("m.yaml", Texts.EVERYTHING).network();
        assertEquals(0, typed.getFormatVersion());
        assertEquals(List.of("1", "1", "1.6"), typed.getQueues().get(2).getRates());
        Network viaQnet = ModelFile.parse("m.qnet", FileForm.QNET.write(typed)).network();
        Network viaBoth =
                ModelFile.parse("m.yaml", FileForm.YAML.write(viaQnet)).network();
        typed.setFormatVersion(1);
        assertTrue(EcoreUtil.equals(typed, viaQnet));
        assertTrue(EcoreUtil.equals(typed, viaBoth));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: b",
                "#x",
                "- y",
                "<<",
                "*z",
                "'",
                "\"",
                " padded ",
                "[1]",
                "é😀",
                "=1+1",
                "%",
                "a,b",
                "~",
                "&amp;",
                "a\u2028b",
                "? x",
                "f(x"
            })
    void anyNameSurvivesBothForms(String name) {
        Network network = Texts.parse("m.yaml", Texts.EVERYTHING).network();
        network.setFormatVersion(1);
        network.getQueues().get(2).setName(name);
        for (FileForm form : FileForm.values()) {
            assertTrue(
                    EcoreUtil.equals(
                            network,
                            ModelFile.parse("m." + form, form.write(network)).network()),
                    form::name);
        }
    }

    @Test
    void anchorsAndMergeKeysSaveTyping() {
        Network network = Texts.parse(
                        "m.yaml",
                        """
                queues:
                  a: &desk {capacity: 3, rate: 1}
                  b: {<<: *desk, rate: 2}
                """)
                .network();
        assertEquals("3", network.getQueues().get(1).getCapacity());
        assertEquals("2", network.getQueues().get(1).getRate());
    }

    @Test
    void commentsAreNoticedButHashesInTextAreNot() {
        assertTrue(Texts.parse("m.yaml", "name: a # why\n").source().hasComments());
        assertFalse(
                Texts.parse("m.yaml", "name: 'desk #1'\nnotes: C#\n").source().hasComments());
    }

    @Test
    void emfValidationAppliesTheRules() {
        Network network = Texts.parse("m.yaml", Texts.EVERYTHING).network();
        assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(network).getSeverity());
        network.getQueues().get(0).setCapacity("2.5");
        Diagnostic diagnostic =
                Diagnostician.INSTANCE.validate(network).getChildren().get(0);
        assertEquals(
                List.of(network.getQueues().get(0), NetworkPackage.Literals.QUEUE__CAPACITY), diagnostic.getData());
    }

    @Test
    void anUncommittedFileLeavesTheOldOneWhole(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("result.txt");
        AtomicFile.write(path, new byte[] {1});
        try (AtomicFile file = new AtomicFile(path)) {
            file.stream().write(2);
        }
        assertArrayEquals(new byte[] {1}, Files.readAllBytes(path));
        assertArrayEquals(new String[] {"result.txt"}, folder.toFile().list());
    }
}
