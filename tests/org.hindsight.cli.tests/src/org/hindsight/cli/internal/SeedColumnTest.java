package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeedColumnTest {
    private static final String SAMPLE = "sample tests/faults/tab.yaml --samples 20 --seed 42";

    @TempDir
    private Path folder;

    @Test
    void theSeedIsALastColumnAndOnlyOnRequest() throws IOException {
        List<String> plain = Call.line(SAMPLE).done().out().lines().toList();
        assertEquals("q", plain.get(0));
        Path file = folder.resolve("s.csv");
        Call.line(SAMPLE + " --seed-column --output \"" + file + "\"").done();
        assertEquals(
                plain.stream()
                        .map(row -> row + (row.equals("q") ? ",seed" : ",42"))
                        .toList(),
                Files.readAllLines(file));
    }

    @Test
    void jsonHasTheSeedAlready() {
        assertEquals(Call.line(SAMPLE + " --format json").done(), Call.line(SAMPLE + " --format json --seed-column"));
    }

    @Test
    void aQueueKeepsItsName() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.yaml"), "sources: {s: {rate: 1, to: seed}}\nqueues: {seed: {capacity: 1, rate: 1}}");
        Call call = Call.of("sample", model.toString(), "--seed-column").done();
        assertEquals("seed,seed_", call.out().lines().findFirst().orElseThrow());
    }
}
