package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hindsight.format.internal.Format;
import org.hindsight.model.internal.file.ResultsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Models and results as releases wrote them. A file opens whole if saving it again keeps every value in its place. */
class StoredFilesTest {
    private static final Path STORED = Call.ROOT.resolve("tests/stored");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"every-feature.yaml", "every-feature.qnet"})
    void aModelOpensWholeAndMeansTheSame(String name) throws Exception {
        Path again = folder.resolve("again.qnet");
        Call.of("convert", STORED.resolve(name).toString(), again.toString()).done();
        assertKeeps(STORED.resolve("every-feature.qnet"), again);
        Call solved = Call.line("solve tests/stored/" + name + " --format json").done();
        for (String part : List.of("queues", "network", "measures")) {
            assertHolds(printed("solve").getAsJsonObject().get(part), solved.json(part), 1e-12, part);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "rare",
                "solve",
                "coupling",
                "check",
                "bounds",
                "sweep",
                "size",
                "chain",
                "run-2",
                "solve-2",
                "sweep-2",
                "size-2",
                "run-3",
                "solve-3",
                "sweep-3"
            })
    void resultsOpenWhole(String name) throws Exception {
        Path stored = STORED.resolve(name + ".qresults");
        Path again = Files.write(
                folder.resolve("again.qresults"), ResultsFile.read(stored).bytes(stored));
        assertKeeps(stored, again);
    }

    /** A check is left out: it times the machine, so the release never printed the same one twice. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "rare",
                "solve",
                "coupling",
                "bounds",
                "sweep",
                "size",
                "chain",
                "run-2",
                "solve-2",
                "sweep-2",
                "size-2",
                "run-3",
                "solve-3",
                "sweep-3"
            })
    void resultsPrintEveryFieldThatTheReleasePrinted(String name) throws IOException {
        StringWriter text = new StringWriter();
        Format.JSON.print(
                ResultsFile.read(STORED.resolve(name + ".qresults")).results().get(0), text);
        assertHolds(printed(name), JsonParser.parseString(text.toString()), 0, name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"customers.yaml", "customers.qnet"})
    void aModelOfCustomersOpensWhole(String name) throws Exception {
        Path again = folder.resolve("again.qnet");
        Call.of("convert", STORED.resolve(name).toString(), again.toString()).done();
        assertKeeps(STORED.resolve("customers.qnet"), again);
    }

    @Test
    void anExportToJmtOpensWithTheSameChain() {
        Call model = Call.line("solve tests/stored/jmt.yaml --format json").done();
        Call export =
                Call.line("solve tests/stored/exported.jsimg --format json").done();
        for (String part : List.of("queues", "network")) {
            assertHolds(model.json(part), export.json(part), 1e-12, part);
        }
    }

    private static JsonElement printed(String name) throws IOException {
        return JsonParser.parseString(Files.readString(STORED.resolve(name + ".json")));
    }

    /** Later releases may add fields. */
    private static void assertHolds(JsonElement then, JsonElement now, double tolerance, String path) {
        assertNotNull(now, path);
        if (then.isJsonObject()) {
            then.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) ->
                            assertHolds(value, now.getAsJsonObject().get(key), tolerance, path + "." + key));
        } else if (then.isJsonArray()) {
            List<JsonElement> items = then.getAsJsonArray().asList();
            assertEquals(items.size(), now.getAsJsonArray().size(), path);
            for (int item = 0; item < items.size(); item++) {
                assertHolds(items.get(item), now.getAsJsonArray().get(item), tolerance, path + "." + item);
            }
        } else if (then.isJsonPrimitive() && then.getAsJsonPrimitive().isNumber()) {
            assertEquals(then.getAsDouble(), now.getAsDouble(), tolerance, path);
        } else {
            assertEquals(then, now, path);
        }
    }

    private static void assertKeeps(Path stored, Path again) throws Exception {
        Map<String, String> then = values(stored);
        Map<String, String> now = values(again);
        assertTrue(then.size() > 10, then::toString);
        now.keySet().retainAll(then.keySet());
        assertEquals(then, now);
    }

    /** All attributes and texts of an XML file, by their paths. */
    private static Map<String, String> values(Path file) throws Exception {
        Map<String, String> values = new TreeMap<>();
        collect(
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getDocumentElement(),
                "",
                values);
        values.keySet().removeIf(path -> path.endsWith("@formatVersion"));
        return values;
    }

    private static void collect(Element element, String path, Map<String, String> values) {
        for (int position = 0; position < element.getAttributes().getLength(); position++) {
            Node attribute = element.getAttributes().item(position);
            values.put(path + "@" + attribute.getNodeName(), attribute.getNodeValue());
        }
        Map<String, Integer> counts = new TreeMap<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element part) {
                // Format 1 had an element for each measure, under its name.
                String name = part.getTagName().equals("values") && part.hasAttribute("name")
                        ? part.getAttribute("name")
                        : part.getTagName();
                collect(part, path + "/" + name + counts.merge(name, 1, Integer::sum), values);
            }
        }
        if (counts.isEmpty() && !element.getTextContent().isBlank()) {
            values.put(path, element.getTextContent());
        }
    }
}
