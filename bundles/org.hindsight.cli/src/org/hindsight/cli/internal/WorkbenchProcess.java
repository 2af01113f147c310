package org.hindsight.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hindsight.model.internal.file.InputException;

/** Starts the workbench in a Java of its own, under OSGi. It writes only to the workspace, never to the product. */
final class WorkbenchProcess {
    /** Where, within the workspace, all that the workbench prints goes. */
    static final String CONSOLE = ".metadata/console.txt";

    private WorkbenchProcess() {}

    static Process start(Path workspace, Optional<Path> file, List<Path> pluginFolders) throws IOException {
        Path home =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().getParent();
        List<Path> bundles = bundles(home);
        Path launcher = bundles.stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow(() -> InputException.usage(
                        "this copy of Hindsight has no workbench", "Start it with the product's own script."));
        Path configuration = Files.createDirectories(workspace.resolve(".metadata/configuration"));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Hindsight"));
        }
        command.add("@" + home.resolve("compiler.options"));
        command.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
        command.add("-XX:MaxRAMPercentage=60");
        command.add("-Duser.language=en");
        Stream.of(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .forEach(command::add);
        command.add("-Dosgi.sharedConfiguration.area=" + url(home.resolve("configuration")));
        command.add("-Dosgi.sharedConfiguration.area.readOnly=true");
        command.add("-Dosgi.configuration.cascaded=true");
        command.add("-Dhindsight.plugins="
                + pluginFolders.stream()
                        .map(folder -> folder.toAbsolutePath().toString())
                        .collect(Collectors.joining(File.pathSeparator)));
        file.ifPresent(path -> command.add("-Dhindsight.open=" + path.toAbsolutePath()));
        command.addAll(List.of(
                "-jar",
                launcher.toString(),
                "-nosplash",
                "-configuration",
                url(configuration),
                "-data",
                url(workspace)));
        if (hasChanged(bundles, configuration.resolve("product.stamp"))) {
            command.add("-clean");
        }
        // GTK prints many warnings that mean nothing to a user.
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(workspace.resolve(CONSOLE).toFile())
                .start();
    }

    /** Equinox takes the path as it is, with nothing escaped. */
    private static String url(Path folder) {
        return "file:" + folder.toString().replace(File.separatorChar, '/') + "/";
    }

    private static List<Path> bundles(Path home) throws IOException {
        if (!Files.isDirectory(home.resolve("plugins"))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
            return files.sorted().toList();
        }
    }

    /** OSGi's cache goes by version, which a rebuilt or moved product keeps. */
    private static boolean hasChanged(List<Path> bundles, Path stampFile) throws IOException {
        CRC32 sum = new CRC32();
        for (Path bundle : bundles) {
            sum.update(bundle.toString().getBytes(StandardCharsets.UTF_8));
            if (bundle.getFileName().toString().startsWith("org.hindsight.") && Files.isRegularFile(bundle)) {
                sum.update(Files.readAllBytes(bundle));
            }
        }
        String stamp = Long.toHexString(sum.getValue());
        boolean isSame = Files.exists(stampFile) && Files.readString(stampFile).equals(stamp);
        Files.writeString(stampFile, stamp);
        return !isSame;
    }
}
