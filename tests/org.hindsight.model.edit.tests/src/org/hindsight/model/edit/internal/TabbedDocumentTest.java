package org.hindsight.model.edit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hindsight.model.network.Network;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabbedDocumentTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "notes:\ta\tb\nqueues:\n  q:\t# the desk\n    capacity:\t3\n\t\n    rate:\t2\n",
                "{\n\t\"queues\": {\n\t\t\"q\": {\n\t\t\t\"capacity\": 3,\n\t\t\t\"rate\": 2\n\t\t}\n\t}\n}\n"
            })
    void savingAnEditKeepsEveryTab(String typed, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.yaml"), typed);
        ModelDocument document = new ModelDocument(file);
        Network network = document.network().orElseThrow();
        document.edit("Resize", () -> network.getQueues().get(0).setCapacity("40"));
        document.save();
        assertEquals(typed.replace("3", "40"), Files.readString(file));
    }
}
