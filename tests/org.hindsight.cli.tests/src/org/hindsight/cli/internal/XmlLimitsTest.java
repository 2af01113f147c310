package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Newer Javas limit how many escaped characters XML may hold. Any Java does so when it is told to. */
class XmlLimitsTest {
    private static final String NAME = "R&D's <1>";

    @TempDir
    private Path folder;

    private static Call underTightLimits(String... arguments) {
        Properties before = (Properties) System.getProperties().clone();
        List.of("totalEntitySize", "maxGeneralEntitySize", "entityExpansion", "entityReplacement")
                .forEach(limit -> System.setProperty("jdk.xml." + limit + "Limit", "1"));
        try {
            return Call.of(arguments).done();
        } finally {
            System.setProperties(before);
        }
    }

    private String model() throws IOException {
        String text = Files.readString(Call.ROOT.resolve("tests/faults/long-sheet.yaml"));
        return Files.writeString(folder.resolve("m.yaml"), text.replace("40000", "4"))
                .toString();
    }

    @Test
    void savedResultsBecomeAWorkbook() throws Exception {
        String saved = folder.resolve("m.qresults").toString();
        Path workbook = folder.resolve("m.xlsx");
        Call.of("solve", model(), "-o", saved).done();
        underTightLimits("report", saved, "-o", workbook.toString());
        assertTrue(Workbooks.read(workbook).values().stream()
                .flatMap(sheet -> sheet.values().stream())
                .anyMatch(cell -> NAME.equals(cell.text())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.qnet", "m.jsimg"})
    void aModelIsRead(String name) throws IOException {
        String file = folder.resolve(name).toString();
        Call.of("convert", model(), file).done();
        Call call = underTightLimits("solve", file, "--format", "json");
        assertEquals(2, call.json("queues", NAME, "meanLength", "estimate").getAsDouble(), 1e-12);
    }
}
