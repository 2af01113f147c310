package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedFilesTest {
    private static final String CLEAN =
            """
            name: Café
            sources:
              visits: {rate: 0.9, to: [entrée, bar], choose: first}
            queues:
              entrée:
                capacity: 3
                rate: 0.5
                routes:
                  - {to: bar, probability: 0.3, if-full: block}
              bar: {capacity: 4, rates: [0.001, 1.5, 2.5]}
            events:
              - {kind: batch-arrival, rate: 0.25, queues: [bar], size: 2, accept: part}
            measures:
              crowd: min(entrée, 1.5, bar)
            """;

    @TempDir
    private Path folder;

    private Call solve(String name, byte[] content) throws IOException {
        return Call.of("solve", Files.write(folder.resolve(name), content).toString(), "--format", "json");
    }

    private Call solve(String text) throws IOException {
        return solve("m.yaml", text.getBytes(StandardCharsets.UTF_8));
    }

    private static String changed(String clean, String typed) {
        assertTrue(CLEAN.contains(clean), clean);
        return CLEAN.replace(clean, typed.replace("\\n", "\n").replace("\\t", "\t"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            0.001 | 1e-3
            0.001 | 1E-03
            rate: 0.5 | rate: .5
            rate: 0.5 | rate: +0.50
            0.25 | 1/4
            0.3 | 30%
            0.3 | 30 %
            0.9 | "0.9"
            capacity: 3 | CAPACITY: 3.0
            queues: | Queues:
            if-full: block | IF-FULL: Block
            choose: first | Choose: FIRST
            kind: batch-arrival | KIND: BATCH-ARRIVAL
            size: 2, accept: part | SIZE: 2, Accept: PART
            min( | MIN(
            1.5, bar) | 1.5, bar)\\n---\\n
            name: | ---\\nname:
            [0.001, 1.5, 2.5] | [0.001,1.5,2.5]
            """)
    void otherSpellingsGiveTheCleanResultInAnyLocale(String clean, String typed) throws IOException {
        Call expected = solve(CLEAN).done();
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertEquals(expected, solve(changed(clean, typed)));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "qnet", "jsimg"})
    void encodingsLineEndsAndNamesOfFilesChangeNothing(String extension) throws IOException {
        String text = new JmtFile()
                .source(1, JmtFile.RANDOM, "entrée")
                .queue("entrée", 3, 1, 2, JmtFile.RANDOM, "out")
                .text();
        if (!extension.equals("jsimg")) {
            Network model = ModelFile.parse("m.yaml", CLEAN.getBytes(StandardCharsets.UTF_8))
                    .network();
            text = new String(FileForm.of("m." + extension).orElseThrow().write(model), StandardCharsets.UTF_8);
        }
        String name = "my model." + extension;
        Call expected = solve(name, text.getBytes(StandardCharsets.UTF_8)).done();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertEquals(expected, solve(name, ("\ufeff" + text).getBytes(charset)), charset);
            assertEquals(expected, solve(name, ("\n" + text.replace("\n", "\r\n")).getBytes(charset)), charset);
        }
        assertEquals(expected, solve(name, text.getBytes("windows-1252")));
        assertEquals(
                expected,
                solve("my model." + extension.toUpperCase(Locale.ROOT), text.getBytes(StandardCharsets.UTF_8)));
        assertEquals(expected, solve("my model.txt", text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void anotherCodePageIsNotTakenForWindows1252InSilence() throws IOException {
        Call call = solve(
                "m.yaml", CLEAN.replace("entrée", "вход").replace("é", "e").getBytes("windows-1251"));
        assertTrue(call.done().err().contains("m.yaml:3: warning: the file is not UTF-8"), call.err());
    }

    @Test
    void xmlMayDeclareAnotherCodePage() throws IOException {
        String text = new JmtFile()
                .source(1, JmtFile.RANDOM, "Łódź")
                .queue("Łódź", 3, 1, 2, JmtFile.RANDOM, "out")
                .text();
        Call call = solve("m.jsimg", text.replace("UTF-8", "ISO-8859-2").getBytes("ISO-8859-2"));
        assertEquals(
                Set.of("Łódź"), call.done().json("queues").getAsJsonObject().keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "on", "null", "01"})
    void aQueueMayHaveANameThatYamlReadsAsSomethingElse(String name) throws IOException {
        Call call = solve(changed(", bar)", ", `bar`)").replace("bar", name));
        assertEquals(solve(CLEAN).json("queues", "bar"), call.done().json("queues", name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            rate: 0.9 | rate: 0,9 | 2 | 3 | decimal comma
            rate: 0.5 | rate: 0,5 | 2 | 7 | comma in a number
            probability: 0.3 | probability: 0,3 | 2 | 9 | decimal comma
            [0.001, 1.5, 2.5] | [1,5, 6,5] | 2 | 10 | decimal comma
            [0.001, 1.5, 2.5] | [1, 1,5] | 2 | 10 | decimal comma
            [0.001, 1.5, 2.5] | [1,5; 2,5] | 2 | 10 | decimal comma
            [0.001, 1.5, 2.5] | [1,5] | 0 | 10 | decimal comma
            choose: first | choose: index, index: {entrée: [0,5, 7], bar: [1]} | 2 | 3 | decimal comma
            1.5, bar) | 1,5, bar) | 2 | 14 | decimal comma
            name: | ```yaml\\nname: | 2 | 1 | code fence
            name: Café | name:\u00a0Café | 2 | 1 | no-break space
            '    rate: 0.5' | \\trate: 0.5 | 2 | 7 | tab
            """)
    void whatIsAmbiguousIsNamed(String clean, String typed, int status, int line, String cause) throws IOException {
        Call call = solve(changed(clean, typed));
        assertEquals(status, call.status(), call.err());
        assertEquals(1, call.err().lines().count(), call.err());
        assertTrue(call.err().contains("m.yaml:" + line + ": ") && call.err().contains(cause), call.err());
    }
}
