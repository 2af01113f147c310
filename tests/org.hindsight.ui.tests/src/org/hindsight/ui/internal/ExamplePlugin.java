package org.hindsight.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Builds the example plug-in from its sources, and installs it in the running platform. */
final class ExamplePlugin {
    static final Path SOURCES = Path.of(System.getProperty("hindsight.root"), "examples", "threshold-routing");

    private ExamplePlugin() {}

    static void install() {
        try (Stream<Path> files = Files.walk(SOURCES.resolve("src"))) {
            Path bundle = Files.createDirectories(
                            Platform.getLocation().toPath().resolve(".example/META-INF"))
                    .getParent();
            for (String name : List.of("META-INF/MANIFEST.MF", "plugin.xml")) {
                Files.copy(SOURCES.resolve(name), bundle.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
            Bundle engine = Platform.getBundle("org.hindsight.engine");
            File classes = FileLocator.getBundleFileLocation(engine).orElseThrow();
            Stream<String> options = Stream.of(
                    "-d", bundle.toString(), "-cp", classes + File.pathSeparator + new File(classes, "target/classes"));
            Stream<String> sources =
                    files.map(Path::toString).filter(name -> name.endsWith(".java") && !name.endsWith("Test.java"));
            assertEquals(
                    0,
                    ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    Stream.concat(options, sources).toArray(String[]::new)));
            Platform.getBundle("org.eclipse.core.runtime")
                    .getBundleContext()
                    .installBundle("reference:file:" + bundle)
                    .start();
        } catch (IOException | BundleException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
