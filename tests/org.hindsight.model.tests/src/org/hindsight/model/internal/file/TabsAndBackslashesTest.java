package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hindsight.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabsAndBackslashesTest {
    private static final String QUEUES = "queues: {q: {capacity: 3, rate: 2}}\n";
    private static final String JSON =
            """
            {
            \t"name": "😀\ta",
            \t"sources": {"s": {"rate":\t1, "to": "q"}},
            \t"queues": {
            \t\t"q": {
            \t\t\t"capacity": 3,
            \t\t\t"rate": 2
            \t\t}
            \t}
            }
            """;

    private static String fault(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("hindsight.root"), "tests/faults", name));
    }

    private static Network read(String text) {
        ModelFile file = Texts.parse("m.yaml", text);
        assertEquals(List.of(), file.source().problems());
        return file.network();
    }

    private static String refusal(String text) {
        List<Problem> problems = Texts.problems("m.yaml", text);
        assertEquals(1, problems.size(), problems::toString);
        return problems.get(0).toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "queues:\t\n  q:\t# one\n    capacity\t:\t\t3\t\n\t\n\t# two\n    rate: \t2\n\t",
                "queues:\r\n  q:\r\n    capacity:\r\n     \t3\r\n    rate:\t&r\t'2'\r\n",
                "queues: {\n\tq: {\n\t\tcapacity: 3,\t rate: 2}\n}\n",
                "---\t\n\t{queues: {q: {capacity: 3, rate: 2}}}"
            })
    void tabsMaySeparate(String text) {
        assertEquals(Texts.as(FileForm.YAML, QUEUES), YamlWriter.write(read(text)));
    }

    @Test
    void tabsWithinAValueStay() {
        assertEquals("😀\ta", read(JSON).getName());
        assertEquals("a\tb", read("notes:\ta\tb\t# c\n" + QUEUES).getNotes());
        assertEquals(
                "\ta\t\nb\n", read("notes:\t|\t# c\n  \ta\t\n  b\n" + QUEUES).getNotes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name: a\nqueues:\n\tq: {capacity: 3, rate: 2}",
                "queues:\n  q:\n  \tcapacity: 3",
                "queues:\n q: 3\n\t\tr: 3",
                "queues:\n  q: {}\n \tr: {}",
                "name: a\nnotes:\n\tb",
                "name: a\nevents:\n\t- b",
                "name: a\nevents:\n-\tkind: b"
            })
    void tabsMayNotIndent(String text) {
        assertEquals(
                "m.yaml:3: error: a tab is used for indentation, which YAML forbids. Indent with spaces.",
                refusal(text));
    }

    @Test
    void anotherSlipIsNotBlamedOnTheTabs() {
        String message = refusal(JSON.replace("3,", "\"3\""));
        assertTrue(message.contains("comma"), message);
        assertFalse(message.contains("tab"), message);
    }

    @Test
    void anEditChangesNothingElse() throws IOException {
        for (String text : List.of(fault("tab.yaml") + "\t# the end\n", JSON)) {
            Network network = read(text);
            assertEquals("3", network.getQueues().get(0).getCapacity());
            network.getQueues().get(0).setCapacity("40");
            assertEquals(text.replace("3", "40"), FileForm.YAML.rewrite(text, network));

            network.getQueues().get(0).setServers("2");
            network.getQueues().get(0).setName("desk");
            network.getSources().clear();
            String saved = FileForm.YAML.rewrite(text, network);
            assertEquals(YamlWriter.write(network), YamlWriter.write(read(saved)));
            assertEquals(text.contains("# the end"), saved.contains("\t# the end"), saved);
        }
    }

    @Test
    void aBackslashIsNamedAndItsMendWorks() throws IOException {
        String typed = fault("backslash.yaml");
        for (String path : List.of("D:\\Work\\calls", "C:\\Users\\me", "E:\\xyz", "D:\\temp\\")) {
            String text = typed.replace("D:\\Work\\calls", path);
            String message = refusal(text);
            assertTrue(
                    message.startsWith("m.yaml:1: error: a backslash") && message.contains("single quotes"), message);
            assertEquals("data in " + path, read(text.replace('"', '\'')).getNotes());
        }
    }
}
