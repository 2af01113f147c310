package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 15);
    }

    private String saved(String text) throws IOException {
        return Files.writeString(folder.resolve("first.yaml"), text).toString();
    }

    private String converted(String file, String name) {
        String target = folder.resolve(name).toString();
        Call.of("convert", file, target).done();
        return target;
    }

    private static Call solve(String file) {
        return Call.of("solve", file, "--format", "json").done();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyModelSurvivesQnetAndBack(int seed) throws IOException {
        String first = saved(RandomModels.yaml(seed, false));
        String qnet = converted(first, "model.qnet");
        String back = converted(qnet, "back.yaml");
        assertEquals(Files.readString(Path.of(qnet)), Files.readString(Path.of(converted(back, "again.qnet"))));
        assertEquals(solve(first).out(), solve(qnet).out());
        assertEquals(
                Call.of("sample", first, "--samples", "50").done().out(),
                Call.of("sample", back, "--samples", "50").done().out());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anExportKeepsTheChain(int seed) throws IOException {
        String first = saved(RandomModels.yaml(seed, true));
        Call before = solve(first);
        Call after = solve(converted(first, "model.jsimg"));
        List<List<String>> paths =
                new ArrayList<>(List.of(List.of("network", "lossRate"), List.of("network", "throughput")));
        for (String queue : before.json("queues").getAsJsonObject().keySet()) {
            Stream.of("meanLength", "fullProbability", "throughput")
                    .forEach(measure -> paths.add(List.of("queues", queue, measure)));
        }
        for (List<String> path : paths) {
            String[] keys = Stream.concat(path.stream(), Stream.of("estimate")).toArray(String[]::new);
            assertEquals(before.json(keys).getAsDouble(), after.json(keys).getAsDouble(), 1e-10, path.toString());
        }
    }

    @Test
    void aRefusedExportListsEachStationAndLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(folder.resolve("old.jsimg"), "old");
        Call call = Call.of(
                "convert",
                saved(
                        """
                sources:
                  calls: {rate: 1, to: [a, b]}
                queues:
                  a: {capacity: 2, rate: 1, to: b, if-full: block}
                  b: {capacity: 2, rates: [1, 1.5]}
                  c: {capacity: 3, rate: 1, to: [a, b], choose: shortest}
                  d: {capacity: 0, rate: 1, to: [a, c], choose: shortest}
                events:
                  - {kind: negative-arrival, rate: 1, queues: [a]}
                """),
                old.toString());
        assertEquals(2, call.status());
        for (String reason : List.of(
                "'calls' overflows",
                "'a' blocks",
                "'b' has rates",
                "'c' gives ties",
                "'d' passes over a full",
                "'d' has a capacity of 0",
                ":9: error: event")) {
            assertTrue(call.err().contains(reason), reason + " in " + call.err());
        }
        assertEquals("old", Files.readString(old));
    }
}
