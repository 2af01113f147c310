package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartScriptTest {
    private static final String HELP_DESK = Shell.inCheckout("examples/help-desk.yaml");

    @TempDir
    private Path folder;

    @Test
    void runsFromAnyFolderWithoutBuildingAgain() throws Exception {
        Files.copy(Path.of(HELP_DESK), folder.resolve("my model.yaml"));
        Path link = Files.createSymbolicLink(folder.resolve("hindsight"), Path.of(Shell.HINDSIGHT));
        Shell.Outcome outcome = new Shell(folder).run(link.toString(), "run", "my model.yaml");
        assertEquals(new Shell.Outcome(0, outcome.out(), ""), outcome);
        assertTrue(outcome.out().contains("Loss probability  0.09"), outcome::out);
    }

    @Test
    void aThousandQueuesFitASmallHeap() throws Exception {
        Shell.Outcome outcome = new Shell(folder)
                .with("JAVA_OPTS", "-Xmx256m")
                .run(
                        Shell.HINDSIGHT,
                        "run",
                        Shell.inCheckout("releng/org.hindsight.benchmarks/models/mesh-1000.yaml"),
                        "--samples",
                        "10");
        assertEquals(0, outcome.status(), outcome::err);
        assertTrue(outcome.out().contains("\nq999 "));
    }

    /** The demand for lanes fails where the script's options are not enough to load them. */
    @ParameterizedTest
    @ValueSource(strings = {"", "-XX:MaxVectorSize=16"})
    void vectorLanesLoadWithoutAWarningAndChangeNoDigit(String narrower) throws Exception {
        String[] command = {Shell.HINDSIGHT, "run", HELP_DESK, "--samples", "3000", "--format", "csv"};
        Shell.Outcome scalar =
                new Shell(folder).with("JAVA_OPTS", "-Dhindsight.lanes=never").run(command);
        assertTrue(scalar.err().lines().allMatch(line -> line.contains("draws its route again")), scalar::err);
        assertEquals(
                new Shell.Outcome(0, scalar.out(), scalar.err()),
                new Shell(folder)
                        .with("JAVA_OPTS", "-Dhindsight.lanes=always " + narrower)
                        .run(command));
    }

    /** Ctrl-C and the signal that Java can send from here reach the same hook. */
    @Test
    void anInterruptedRunPrintsAnUnbrokenPrefix() throws Exception {
        Shell shell = new Shell(folder);
        Shell.Running running = shell.start(Shell.HINDSIGHT, "sample", HELP_DESK, "--samples", "1e12");
        while (running.process().isAlive() && Files.size(running.out()) == 0) {
            Thread.sleep(10);
        }
        running.process().destroy();
        Shell.Outcome partial = running.finish();
        assertEquals(1, partial.status());
        assertTrue(partial.err().contains("PARTIAL"), partial::err);
        assertEquals(
                shell.run(
                                Shell.HINDSIGHT,
                                "sample",
                                HELP_DESK,
                                "--samples",
                                Long.toString(partial.out().lines().count() - 1))
                        .out(),
                partial.out());
    }

    @Test
    void theExamplePlugInBuildsAgainstTheUpdateSiteAndRuns() throws Exception {
        String example = Shell.inCheckout("examples/threshold-routing");
        Shell shell = new Shell(folder);
        Shell.Outcome build = shell.run(Shell.inCheckout("mvnw"), "--batch-mode", "--file", example, "verify");
        assertEquals(0, build.status(), build::out);
        assertTrue(build.out().contains("Tests run: 2, Failures: 0"), build::out);

        assertEquals(
                2, shell.run(Shell.HINDSIGHT, "solve", example + "/model.yaml").status());
        // At the fast queue's capacity the rule is plain overflow, which needs no plug-in.
        Files.writeString(
                folder.resolve("overflow.yaml"),
                """
                sources: {in: {rate: 0.9, to: [fast, slow]}}
                queues: {fast: {capacity: 10, rate: 1}, slow: {capacity: 3, rate: 0.3}}
                """);
        Shell.Outcome plugged = shell.run(
                Shell.HINDSIGHT,
                "solve",
                example + "/model.yaml",
                "--set",
                "backlog=10",
                "--plugins",
                example + "/target");
        assertEquals(0, plugged.status(), plugged::err);
        String plain = shell.run(Shell.HINDSIGHT, "solve", "overflow.yaml").out();
        assertEquals(
                plain.substring(plain.indexOf("\nQueue")),
                plugged.out().substring(plugged.out().indexOf("\nQueue")));
    }
}
