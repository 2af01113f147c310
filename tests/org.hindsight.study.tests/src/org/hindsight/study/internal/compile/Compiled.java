package org.hindsight.study.internal.compile;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.study.internal.extension.Extensions;

/** Compiles models that are typed in a test. */
final class Compiled {
    private Compiled() {}

    static CompiledModel of(String yaml, String... settings) {
        Map<String, String> values = Stream.of(settings)
                .map(setting -> setting.split("="))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        return ModelCompiler.compile(
                ModelFile.parse("m.yaml", yaml.getBytes(StandardCharsets.UTF_8)), values, Extensions.installed());
    }

    /** Every problem of a model that must be refused, with its file and line. */
    static String refusal(String yaml, String... settings) {
        return assertThrows(InputException.class, () -> of(yaml, settings), yaml)
                .getMessage();
    }

    static void refused(String yaml, String words, String... settings) {
        String message = refusal(yaml, settings);
        assertTrue(message.contains(words), message);
    }

    static void accepted(String yaml, String... settings) {
        assertDoesNotThrow(() -> of(yaml, settings), yaml);
    }
}
