package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.extension.Extensions;

/** Studies of models typed in a test, and plug-ins whose classes are the test's own. */
final class Fixtures {
    static final Environment QUIET = Environment.local(2, StudyListener.SILENT);

    private Fixtures() {}

    static ModelFile model(String yaml) {
        return ModelFile.parse("m.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    static Options options(Consumer<Options> change) {
        Options options = NetworkStudy.defaultOptions();
        change.accept(options);
        return options;
    }

    static NetworkStudy study(String yaml) {
        return new NetworkStudy(model(yaml), NetworkStudy.defaultOptions(), QUIET);
    }

    /** Adds a bundle with one extension to the folder, and returns an environment with all of that folder's. */
    static Environment withPlugIn(Path folder, String name, String point, String elements) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", name + ";singleton:=true");
        try (JarOutputStream jar =
                new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest)) {
            jar.putNextEntry(new JarEntry("plugin.xml"));
            jar.write(("<plugin><extension point=\"org.hindsight.study." + point + "\">" + elements
                            + "</extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return QUIET.with(Extensions.including(List.of(folder)));
    }

    static void assertRefused(Runnable action, String... parts) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        Stream.of(parts).forEach(part -> assertTrue(message.contains(part), message));
    }
}
