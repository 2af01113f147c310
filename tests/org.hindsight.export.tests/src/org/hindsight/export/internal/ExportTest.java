package org.hindsight.export.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hindsight.export.Report;
import org.hindsight.export.internal.content.Contents;
import org.hindsight.export.internal.content.Origin;
import org.hindsight.export.internal.content.Painter;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.results.Result;
import org.hindsight.study.internal.extension.Extensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes reports of the results that release 0.1.0 saved. */
class ExportTest {
    private static final Path STORED = Path.of(System.getProperty("hindsight.root"), "tests/stored");

    @TempDir
    private Path folder;

    private static Report report(String... names) {
        List<Result> results = Stream.of(names)
                .map(name -> ResultsFile.read(STORED.resolve(name + ".qresults"))
                        .results()
                        .get(0))
                .toList();
        return Contents.arrange(results, new Origin(Optional.of(Path.of("m.yaml")), List.of()), Painter.JAVA_2D);
    }

    private Path write(String name, Optional<Path> template, boolean cancelled) throws IOException {
        Path file = folder.resolve(name);
        Export export = new Export(file, template, Optional.empty(), Extensions.installed());
        try (AtomicFile draft = new AtomicFile(file)) {
            export.write(report("run"), draft, () -> cancelled);
        }
        return file;
    }

    private Optional<Path> template(String text) throws IOException {
        return Optional.of(Files.writeString(folder.resolve("own.mustache"), text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "rare", "solve", "coupling", "check", "bounds", "sweep", "size", "chain"})
    void eachKindOfResultKeepsThePromisesOfReport(String name) {
        List<Report.Section> sections = report(name).sections();
        List<Report.Table> tables =
                sections.stream().flatMap(section -> section.tables().stream()).toList();
        assertFalse(tables.isEmpty());
        for (Report.Table table : tables) {
            table.rows().forEach(row -> assertEquals(table.headings().size(), row.size(), table.id()));
        }
        List<String> figures = sections.stream()
                .flatMap(section -> section.figures().stream())
                .map(Report.Figure::id)
                .toList();
        assertEquals(
                figures.stream()
                        .distinct()
                        .filter(id -> id.matches("[a-z0-9-]+"))
                        .toList(),
                figures);
        sections.stream()
                .flatMap(section -> section.paragraphs().stream())
                .forEach(text -> assertEquals(1, text.lines().count(), text));
        String command = name.equals("rare") ? "run" : name;
        assertTrue(sections.stream()
                .flatMap(section -> section.code().stream())
                .anyMatch(line -> line.contains("hindsight " + command + " m.yaml")));
    }

    /** The stored model's name ends in: façade & "quotes" <too>. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            r.html | &amp; &quot;quotes&quot; &lt;too&gt;
            r.md   | \\& "quotes" \\<too\\>
            r.tex  | \\& \\textquotedbl{}quotes\\textquotedbl{} \\textless{}too\\textgreater{}
            """)
    void eachPageHasTheNumbersAndEscapesTheName(String name, String title) throws IOException {
        String page = Files.readString(write(name, Optional.empty(), false));
        assertTrue(page.contains(title), page);
        // Markdown shows an indented line as it is.
        boolean markdown = name.endsWith(".md");
        assertFalse(page.lines().anyMatch(line -> line.contains("<too>") && !(markdown && line.startsWith("    "))));
        assertTrue(page.contains("1.380 ± 0.017"), page);
        assertEquals(markdown, Files.isDirectory(folder.resolve("r-charts")));
    }

    @Test
    void aWorkbookHasEveryDigitAsANumber() throws IOException {
        StringBuilder sheets = new StringBuilder();
        try (ZipFile zip = new ZipFile(write("r.xlsx", Optional.empty(), false).toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                sheets.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertTrue(sheets.toString().contains("<v>1.3801855468749993</v>"));
    }

    @Test
    void ownTemplateGetsEscapedText() throws IOException {
        assertEquals(
                "Every feature, façade &amp; &quot;quotes&quot; &lt;too&gt;",
                Files.readString(write("r.html", template("{{{title}}}"), false)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            r.html | {{titel}}     | there is no field 'titel'
            r.html | {{sections}}  | prints a list
            r.html | {{/sections}} | malformed
            r.xlsx | <workbook/>   | it has no sheet
            r.doc  | {{title}}     | not that of a report
            """)
    void aRefusedReportLeavesTheOldFile(String name, String text, String cause) throws IOException {
        Path old = Files.writeString(folder.resolve(name), "old");
        Optional<Path> template = template(text);
        String message = assertThrows(InputException.class, () -> write(name, template, false))
                .getMessage();
        assertTrue(message.contains(cause), message);
        assertEquals("old", Files.readString(old));
    }

    @Test
    void aStoppedReportLeavesNothing() throws IOException {
        assertThrows(CancellationException.class, () -> write("r.md", Optional.empty(), true));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(), files.toList());
        }
    }
}
