package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program and a plug-in that were compiled against 0.1.0 run on the built product, without being compiled again. */
class StoredClientTest {
    private static final Path STORED = Shell.ROOT.resolve("tests/stored/client");
    private static final Path JAR = STORED.resolve("client.jar");
    private static final String MODEL = STORED.resolve("model.yaml").toString();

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
        assertEquals(
                Files.readAllLines(STORED.resolve("printed.txt")),
                output(java, "-cp", classPath, "org.example.client.Client", MODEL)
                        .lines()
                        .toList());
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
