package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program and a plug-in that were compiled against 0.1.0 run on the built product, without being compiled again. */
class StoredClientTest {
    private static final Path STORED = Shell.ROOT.resolve("tests/stored/client");
    private static final Path JAR = STORED.resolve("client.jar");
    private static final String MODEL = STORED.resolve("model.yaml").toString();

    /** The client prints an estimate, this word, and the exact value. */
    private static final String ESTIMATES = " estimates ";

    /** Relative. It is over four standard errors of the client's roughest estimate, so chance fails it less than 0.001 of the time. */
    private static final double TOLERANCE = 0.05;

    @TempDir
    private Path folder;

    @Test
    void theJarUsesEveryTypeOfItsRelease() throws Exception {
        List<String> used = Jars.uses(List.of(JAR)).stream().map(Jars.Use::used).toList();
        List<String> released = Releases.signatures("0.1.0").stream()
                .map(Compatibility::type)
                .distinct()
                .toList();
        assertEquals(List.of(), Compatibility.lacking(released, used));
    }

    @Test
    void theProgramPrintsWhatItDidOnItsRelease() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = JAR + File.pathSeparator + Jars.UPDATE_SITE + File.separator + "*";
        List<String> stored = Files.readAllLines(STORED.resolve("printed.txt"));
        List<String> printed = output(java, "-cp", classPath, "org.example.client.Client", MODEL)
                .lines()
                .toList();

        assertEquals(withoutRandomDigits(stored), withoutRandomDigits(printed));
        for (String line : printed) {
            String[] sides = line.split(ESTIMATES);
            if (sides.length == 2) {
                double[] exact = numbers(sides[1]);
                double[] estimated = numbers(sides[0]);
                assertEquals(exact.length, estimated.length, line);
                for (int at = 0; at < exact.length; at++) {
                    assertEquals(exact[at], estimated[at], TOLERANCE * exact[at], line);
                }
            }
        }
    }

    /** A seed's numbers may differ between releases. All else stays, the exact values included. */
    private static List<String> withoutRandomDigits(List<String> lines) {
        return lines.stream()
                .map(line -> {
                    int end = line.startsWith("sample") ? line.length() : Math.max(0, line.indexOf(ESTIMATES));
                    return line.substring(0, end).replaceAll("\\d", "9") + line.substring(end);
                })
                .toList();
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" "))
                .filter(word -> word.matches("[\\d.]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void thePlugInAddsItsEventsItsBoundAndItsFormOfReport() throws Exception {
        String bounds = output(Shell.HINDSIGHT, "bounds", MODEL, "--plugins", STORED.toString(), "--format", "csv");
        assertTrue(bounds.lines().anyMatch(line -> line.contains("client-certainty")), bounds);

        output(Shell.HINDSIGHT, "report", MODEL, "--plugins", STORED.toString(), "--samples", "200", "-o", "r.outline");
        String outline = Files.readString(folder.resolve("r.outline"));
        for (String line : List.of(
                "Two desks, by " + Releases.present(),
                "section summary: .+",
                "figure .+ svg=true png=true",
                "cell .+ within its interval")) {
            assertTrue(outline.lines().anyMatch(found -> found.matches(line)), () -> line + " is not in " + outline);
        }
    }

    private String output(String... command) throws Exception {
        Shell.Outcome outcome = new Shell(folder).run(command);
        assertEquals(0, outcome.status(), outcome::toString);
        return outcome.out();
    }
}
