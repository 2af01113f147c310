package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a shell can set up: links to the start scripts, and outputs that are already open. */
class LinksAndDescriptorsTest {
    private static final String MODEL = Shell.inCheckout("tests/faults/tab.yaml");

    @TempDir
    private Path folder;

    private Shell.Outcome inShell(String line) throws Exception {
        String script = "h=$1 m=$2; solve() { \"$h\" solve \"$m\" \"$@\"; }; echo earlier > log; " + line;
        return new Shell(folder).run("sh", "-c", script, "sh", Shell.HINDSIGHT, MODEL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve -o /dev/stdout >> log; echo later >> log",
                "solve -o /dev/stderr 2>> log; echo later >> log",
                "solve -o /dev/fd/3 3>> log; echo later >> log",
                "ln -s /dev/stdout link; solve -o link >> log; echo later >> log",
                "{ echo earlier; solve -o /dev/stdout; echo later; } > log",
                "solve -o /dev/stdout | cat >> log; echo later >> log"
            })
    void anOpenOutputKeepsWhatComesBeforeAndAfter(String line) throws Exception {
        String result = inShell("solve").out();
        assertTrue(result.contains("4 states"), result);
        assertEquals(new Shell.Outcome(0, "", ""), inShell(line));
        assertEquals("earlier\n" + result + "later\n", Files.readString(folder.resolve("log")));
    }

    @Test
    void aFileThatIsOpenForReadingIsLeftAlone() throws Exception {
        assertEquals(2, inShell("solve -o /dev/stdin < log").status());
        assertEquals("earlier\n", Files.readString(folder.resolve("log")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hindsight", "hindsight-workbench"})
    void theArchivesScriptsRunThroughAChainOfLinks(String name) throws Exception {
        Path script;
        try (Stream<Path> files = Files.walk(Shell.ROOT.resolve("releng/org.hindsight.product/target/products"))) {
            script = files.filter(file -> file.endsWith(name)).findFirst().orElseThrow();
        }
        Files.createDirectories(folder.resolve("my tools/bin"));
        Files.createSymbolicLink(folder.resolve("my tools/home"), script.getParent());
        Files.createSymbolicLink(folder.resolve("my tools/bin/first"), Path.of("../home", name));
        Files.createSymbolicLink(folder.resolve("bin"), Path.of("my tools/bin"));
        Path link = Files.createSymbolicLink(folder.resolve("second"), folder.resolve("bin/first"));
        Shell.Outcome outcome = new Shell(folder).run("sh", link.toString(), "--help");
        assertEquals(new Shell.Outcome(0, outcome.out(), ""), outcome);
        assertTrue(outcome.out().contains("workbench"), outcome::out);
    }
}
