package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saved results that lack any one part give a report or a refusal, and never a fault of ours. */
class DamagedResultsTest {
    private static final String MODEL =
            """
            parameters: {C: 2}
            sources: {in: {rate: 1, to: [a, b], choose: index, index: {a: [0, 1], b: [1]}}}
            queues:
              a: {capacity: C, servers: 2, rate: 1, to: b, probability: 0.5, if-full: block}
              b: {capacity: 1, rates: [2]}
            events: [{kind: batch-arrival, rate: 0.1, queues: [a], size: 2, accept: part}]
            measures: {busy: a > 0}
            """;
    private static final Pattern ATTRIBUTE = Pattern.compile(" ([\\w:]+)=\"[^\"]*\"");
    private static final Pattern TAG = Pattern.compile("( *)<(\\w+)\\b.*");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run MODEL --samples 50 --estimator antithetic --set C=3",
                "solve MODEL",
                "coupling MODEL --samples 50",
                "check MODEL",
                "bounds examples/packet-switch.yaml",
                "sweep MODEL --vary C=-1,2,3 --command solve,bounds --measure fullProbability",
                "size MODEL --vary C=1:9 --until lossProbability<=0.05 --until a.meanLength<=9",
                "size MODEL --vary C=1:2 --until lossProbability<=0",
                "chain examples/machine-repair.mtx --samples 50"
            })
    void noMissingPartIsAFault(String command) throws IOException {
        Path model = Files.writeString(folder.resolve("model.yaml"), MODEL);
        Path saved = folder.resolve("saved.qresults");
        Call.line(command.replace("MODEL", "\"" + model + "\"") + " -o \"" + saved + "\"");
        List<String> whole = Files.readAllLines(saved);
        assertEquals(0, report(whole).status());
        Map<Integer, List<String>> byStatus = new TreeMap<>();
        for (Map.Entry<String, List<String>> damage : damages(whole).entrySet()) {
            Call call = report(damage.getValue());
            byStatus.computeIfAbsent(call.status(), status -> new ArrayList<>())
                    .add(damage.getKey() + ": " + call.err());
        }
        assertEquals(Set.of(0, 2), byStatus.keySet(), () -> String.valueOf(byStatus.get(1)));
    }

    @Test
    void aCommandThatWasStoredAsTypedStillReads() throws IOException {
        Path saved = folder.resolve("saved.qresults");
        Call.line("sweep examples/help-desk.yaml --vary load=3 --command Bounds -o \"" + saved + "\"")
                .done();
        String typed = Files.readString(saved).replace(">bounds</commands>", ">Bounds</commands>");
        assertTrue(typed.contains(">Bounds<"));
        report(typed.lines().toList()).done();
    }

    private Call report(List<String> lines) throws IOException {
        Path file = Files.write(folder.resolve("damaged.qresults"), lines);
        return Call.of(
                "report", file.toString(), "-o", folder.resolve("report.html").toString());
    }

    /** The file without its first element of each kind, and without each attribute of that kind. Each tag has a line. */
    private static Map<String, List<String>> damages(List<String> whole) {
        Map<String, List<String>> damages = new LinkedHashMap<>();
        Map<Integer, String> paths = new HashMap<>();
        for (int line = 2; line < whole.size(); line++) {
            String text = whole.get(line);
            Matcher tag = TAG.matcher(text);
            if (tag.matches()) {
                int depth = tag.group(1).length();
                String path = paths.getOrDefault(depth - 2, "") + "/" + tag.group(2);
                paths.put(depth, path);
                int last = text.endsWith("/>") || text.contains("</")
                        ? line
                        : line + whole.subList(line, whole.size()).indexOf(tag.group(1) + "</" + tag.group(2) + ">");
                damages.putIfAbsent(path, replaced(whole, line, last, ""));
                for (MatchResult attribute : ATTRIBUTE.matcher(text).results().toList()) {
                    damages.putIfAbsent(
                            path + "@" + attribute.group(1),
                            replaced(whole, line, line, text.replace(attribute.group(), "")));
                }
            }
        }
        return damages;
    }

    private static List<String> replaced(List<String> lines, int first, int last, String text) {
        List<String> copy = new ArrayList<>(lines);
        copy.subList(first, last + 1).clear();
        copy.add(first, text);
        return copy;
    }
}
