package org.hindsight.engine.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hindsight.engine.internal.lanes.LaneNetworks;
import org.junit.jupiter.api.Test;

/** Java ignores a hint for a method that does not exist, so a rename would cost speed in silence. */
class CompilerOptionsTest {
    private static final Pattern HINT = Pattern.compile("-XX:CompileCommand=\\w+,([\\w.$]+)\\*?::([\\w*]+)(,.*)?");

    @Test
    void everyHintNamesAMethodThatExists() throws IOException, ClassNotFoundException {
        LaneNetworks.loadVectorModule();
        Path file = Path.of(
                System.getProperty("hindsight.root"), "features/org.hindsight.scripts/rootfiles/compiler.options");
        List<String> hints = Files.readAllLines(file).stream()
                .filter(line -> line.contains("::"))
                .toList();
        assertFalse(hints.isEmpty());
        for (String hint : hints) {
            Matcher parts = HINT.matcher(hint);
            assertTrue(parts.matches(), hint);
            String name = parts.group(2).replace("*", ".*");
            Class<?> type = Class.forName(parts.group(1), false, getClass().getClassLoader());
            assertTrue(
                    Arrays.stream(type.getDeclaredMethods())
                            .anyMatch(method -> method.getName().matches(name)),
                    hint);
        }
    }
}
