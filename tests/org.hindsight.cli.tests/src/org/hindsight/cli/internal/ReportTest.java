package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportTest {
    private static final String NAME = "=é<b>&_%#\\{}|*队";
    private static final String TILL =
            """
            name: '%s'
            notes: "</p><script>x</script> [a](b) \\\\input{c}\\n\\n# d"
            parameters: {places: 2, load: 1}
            sources: {door: {rate: load, to: '%1$s'}}
            queues: {'%1$s': {capacity: places, rate: 2}}
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("it's a till.yaml"), TILL.formatted(NAME));
    }

    private static Call call(String command, Path input, Path output, String... more) {
        return Call.of(Stream.concat(Stream.of(command, input.toString(), "-o", output.toString()), Stream.of(more))
                .toArray(String[]::new));
    }

    private Path solved() {
        Path saved = folder.resolve("saved.qresults");
        call("solve", model, saved).done();
        return saved;
    }

    private Path report(Path input, String name, String... more) {
        call("report", input, folder.resolve(name), more).done();
        return folder.resolve(name);
    }

    private String filled(Path input, String template) throws IOException {
        Path own = Files.writeString(folder.resolve("own"), template);
        return Files.readString(report(input, "own.html", "--template", own.toString()));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static void assertHas(String text, String part) {
        assertTrue(text.contains(part), () -> part + " is not in " + text);
    }

    private static List<String> texts(Document page, String tag) {
        return Workbooks.all(page, tag).stream().map(Element::getTextContent).toList();
    }

    @Test
    void pageOfAModelHasItsRunAndBoundsAndKeepsNamesAsText() throws Exception {
        String html = Files.readString(report(model, "r.html", "--samples", "300", "--seed", "7"));
        Document page = Workbooks.xml(html.replaceAll("<!DOCTYPE.*|<meta.*", "").getBytes(StandardCharsets.UTF_8));
        assertEquals(List.of(NAME), texts(page, "h1"));
        assertEquals(List.of(), texts(page, "script"));
        assertEquals(List.of(), texts(page, "b"));
        assertFalse(
                Pattern.compile("src=|href=\"[^#]|url\\(|@import").matcher(html).find());
        assertEquals(2, texts(page, "svg").size());
        assertTrue(texts(page, "h2").containsAll(List.of("Summary", "Distributions", "Bounds")));
        String printed = Call.of("run", model.toString(), "--samples", "300", "--seed", "7")
                .out();
        List<String> intervals =
                texts(page, "td").stream().filter(cell -> cell.contains("±")).toList();
        assertEquals(17, intervals.size());
        intervals.forEach(interval -> assertHas(printed, interval));
    }

    /** M/M/1/2 at a load of 1/2 has the law (4, 2, 1) / 7. */
    @Test
    void workbookHasNumbersAsNumbersAndNoFormula() throws Exception {
        Map<String, Map<String, Workbooks.Cell>> sheets = Workbooks.read(report(solved(), "r.XLSX"));
        assertEquals(NAME, sheets.get("Queues").get("A2").text());
        assertEquals(4 / 7.0, sheets.get("Queues").get("B2").number(), 1e-14);
        assertEquals(1 / 7.0, sheets.get("Distributions").get("C4").number(), 1e-14);
        Map<String, Workbooks.Cell> run =
                Workbooks.read(report(model, "run.xlsx", "--samples", "100")).get("Queues");
        JsonElement length = Call.of("run", model.toString(), "--samples", "100", "--format", "json")
                .json("queues", NAME, "meanLength");
        Map.of("B2", "estimate", "C2", "low", "D2", "high")
                .forEach((cell, field) -> assertEquals(
                        length.getAsJsonObject().get(field).getAsDouble(),
                        run.get(cell).number()));
    }

    @Test
    void latexAndMarkdownKeepNamesAsText() throws IOException {
        String latex = Files.readString(report(solved(), "r.tex"));
        assertHas(
                latex,
                "=é\\textless{}b\\textgreater{}\\&\\_\\%\\#\\textbackslash{}\\{\\}\\textbar{}{*}队 & 0.57142857 &");
        assertFalse(latex.contains("\\input") || latex.contains("<b>"));
        String markdown = Files.readString(report(solved(), "my r.md"));
        assertHas(markdown, "| \\=é\\<b\\>\\&\\_%\\#\\\\\\{\\}\\|\\*队 | 0.57142857 |");
        assertHas(markdown, "\n\\</p\\>\\<script\\>x\\</script\\> \\[a\\](b) \\\\input\\{c\\}\n\n\\# d\n");
        assertHas(markdown, "](my%20r-charts/network.svg)");
        assertTrue(Files.exists(folder.resolve("my r-charts/network.svg")));
    }

    @Test
    void chartsAreWrittenAsSvgAndPng() throws Exception {
        report(solved(), "r.html", "--charts", folder.resolve("c").toString());
        Document svg = Workbooks.xml(Files.readAllBytes(folder.resolve("c/length-e-b.svg")));
        assertEquals(List.of("Length of " + NAME), texts(svg, "title"));
        BufferedImage png = ImageIO.read(folder.resolve("c/length-e-b.png").toFile());
        assertEquals(2 * Integer.parseInt(svg.getDocumentElement().getAttribute("width")), png.getWidth());
    }

    /** The first queue's server is nearly always occupied, but only because the second holds it up. */
    @Test
    void bottleneckIsTheQueueThatBlocksAndNotTheOneThatIsBlocked() throws IOException {
        Files.writeString(
                model,
                """
                sources: {door: {rate: 5, to: fast}}
                queues:
                  fast: {capacity: 5, rate: 4, routes: [{to: slow, if-full: block}]}
                  slow: {capacity: 1, rate: 1}
                """);
        String summary = filled(solved(), "{{#sections}}{{#paragraphs}}{{.}}{{/paragraphs}}{{/sections}}");
        assertHas(summary, "The bottleneck is &#39;slow&#39;");
        assertHas(summary, "about 84% of all customers are lost. The queue most often full is &#39;fast&#39;");
    }

    @Test
    void queueThatOnlyEventsEmptyIsNoBottleneck() throws IOException {
        Path saved = folder.resolve("depot.qresults");
        call("solve", Call.ROOT.resolve("examples/parcel-depot.yaml"), saved).done();
        assertHas(Files.readString(report(saved, "r.md")), "The bottleneck is 'intake'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run --samples 200 --seed 5 --set load=3/2 --estimator antithetic --copies 3 --confidence 0.9|Summary",
                "solve --set places=5|Summary",
                "bounds --epsilon 0.1|Bounds",
                "coupling --samples 50 --method general|Coupling time",
                "sweep --vary places=1:3 --vary load=1,-1 --command run,solve,bounds,coupling --samples 50|Sweep",
                "size --vary places=1:9 --until lossProbability<=0.01 --every-value --command solve|Sizing",
                "chain --samples 500 --seed 3|Stationary distribution",
                "check|Check"
            })
    void savedResultsOfEachKindGiveEachFormAndTheCommandThatReproducesThem(String line, String heading)
            throws Exception {
        String[] words = line.split(" ");
        Path input = words[0].equals("chain")
                ? Files.copy(Call.ROOT.resolve("examples/machine-repair.mtx"), folder.resolve("m.mtx"))
                : model;
        Path saved = folder.resolve("saved.qresults");
        call(words[0], input, saved, Arrays.copyOfRange(words, 1, words.length));
        assertHas(Files.readString(report(saved, "r.html")), "<h2>" + heading + "</h2>");
        assertHas(Files.readString(report(saved, "r.tex")), "\\section{" + heading + "}");
        assertTrue(Workbooks.read(report(saved, "r.xlsx")).values().stream()
                .anyMatch(sheet -> sheet.values().stream().anyMatch(cell -> cell.text() == null)));
        String command = Files.readAllLines(report(saved, "r.md")).stream()
                .filter(each -> each.startsWith("    hindsight " + words[0]))
                .findFirst()
                .orElseThrow();
        String file = input == model ? "'it'\\''s a till.yaml'" : "m.mtx";
        assertHas(command, file);
        String[] options = command.substring(command.indexOf(file) + file.length())
                .replace("'", "")
                .strip()
                .split(" ");
        Path again = folder.resolve("again.qresults");
        call(
                words[0],
                input,
                again,
                Stream.of(options).filter(word -> !word.isEmpty()).toArray(String[]::new));
        assertEquals(untimed(saved), untimed(again));
    }

    private static String untimed(Path saved) throws IOException {
        return Files.readString(saved).replaceAll("(seconds\\w+|factor)=\"[^\"]*\"", "");
    }

    @Test
    void ownTemplateGetsEscapedTextEvenInTripleBraces() throws IOException {
        assertEquals("=é&lt;b&gt;&amp;_%#\\{}|*队", filled(solved(), "{{{title}}}"));
        assertEquals(
                "places=2 load=1 ",
                filled(
                        solved(),
                        "{{#sections}}{{#tables}}{{#is.parameters}}{{#rows}}{{#cells}}{{text}}{{#-first}}={{/-first}}"
                                + "{{/cells}} {{/rows}}{{/is.parameters}}{{/tables}}{{/sections}}"));
        String builtIn = Call.of("report", "--print-template", "html").done().out();
        assertEquals(Files.readString(report(solved(), "r.html")), filled(solved(), builtIn));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "html|{{title.class}}|own:2: error: there is no field",
                "html|{{#sections}}{{getClass}}{{/sections}}|own:2: error: there is no field 'getClass'",
                "html|{{title.bytes}}|there is no field",
                "html|{{#section}}{{/section}}|there is no field 'section'",
                "html|{{sections}}|prints a list",
                "html|{{> it's a till.yaml}}|cannot include another file",
                "html|{{< own}}{{/own}}|cannot include another file",
                "html|{{#sections}}|malformed",
                "html|{{}}|error",
                "xlsx|<workbook><sheet><row><formula>1</formula></row></sheet></workbook>|'formula' is out of place",
                "xlsx|<workbook><sheet><row><number>=1</number></row></sheet></workbook>|is no number",
                "xlsx|<!DOCTYPE workbook SYSTEM \"own\"><workbook/>|gives no workbook"
            })
    void faultyTemplateIsRefusedAndLeavesTheOldFile(String form, String text, String message) throws IOException {
        Path own = Files.writeString(folder.resolve("own"), "\n" + text);
        Path old = Files.writeString(folder.resolve("r." + form), "old");
        Path saved = solved();
        List<String> before = files();
        Call refused = call("report", saved, old, "--template", own.toString(), "--charts", folder + "/c");
        assertEquals(2, refused.status(), refused.err());
        assertHas(refused.err(), message);
        assertEquals("old", Files.readString(old));
        assertEquals(before, files());
    }

    @Test
    void interruptionLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(folder.resolve("r.md"), "old");
        Path saved = solved();
        List<String> before = files();
        for (Path input : List.of(model, saved)) {
            Terminal terminal = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
            terminal.cancel();
            assertEquals(1, Hindsight.execute(terminal, "report", input.toString(), "-o", old.toString()));
            assertEquals("old", Files.readString(old));
            assertEquals(before, files());
        }
    }

    @Test
    void misuseIsExplained() throws IOException {
        Path saved = solved();
        Path page = folder.resolve("r.html");
        Path damaged = Files.writeString(
                folder.resolve("damaged.qresults"),
                Files.readString(saved).replaceAll("<values[^>]*name=\"lossProbability\"[^>]*>", ""));
        Map.of(
                        "Add --output", Call.of("report", model.toString()),
                        ".xlsx", call("report", model, folder.resolve("r.pdf")),
                        "--seed cannot change saved results", call("report", saved, page, "--seed", "2"),
                        "no folder", call("report", saved, page, "--charts", model.toString()),
                        "lack a part", call("report", damaged, page),
                        "cannot hold single states", call("sample", model, saved))
                .forEach((message, refused) -> {
                    assertEquals(2, refused.status(), refused.err());
                    assertHas(refused.err(), message);
                });
    }

    /** The jar holds its class, which is loaded apart from the tests. */
    private String plugIn(String extension) throws IOException {
        Path jar = folder.resolve("words.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream code = WordsExporter.class.getResourceAsStream("WordsExporter.class")) {
            out.putNextEntry(new JarEntry("plugin.xml"));
            out.write(
                    """
                    <plugin><extension point="org.hindsight.export.exporters">
                      <exporter extension="%s" label="Words" class="%s"/>
                    </extension></plugin>
                    """
                            .formatted(extension, WordsExporter.class.getName())
                            .getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new JarEntry(WordsExporter.class.getName().replace('.', '/') + ".class"));
            code.transferTo(out);
        }
        return jar.toString();
    }

    @Test
    void plugInAddsAFormAndIsNamedWhenItFails() throws IOException {
        Path words = report(solved(), "r.words.md", "--plugins", plugIn("words.md"));
        String written = Files.readString(words);
        assertHas(written, NAME + "\noverall 0.571428571428");
        Files.writeString(model, TILL.formatted("faulty"));
        Call failed = call("report", solved(), words, "--plugins", plugIn("words.md"));
        assertHas(failed.err(), "plug-in 'words.jar' failed");
        assertEquals(written, Files.readString(words));
        assertHas(call("report", solved(), words, "--plugins", plugIn("md")).err(), "both write .md files");
    }
}
