package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Makes and reads jars with the JDK's own tools. */
final class Jars {
    /** The built bundles, with all that they need. */
    static final Path UPDATE_SITE = Shell.ROOT.resolve("releng/org.hindsight.product/target/repository/plugins");

    private static final Pattern USE = Pattern.compile("(?m)^\\s+(\\S+)\\s+->\\s+(\\S+)");

    /** One class names another, of a different package. */
    record Use(String user, String used) {}

    private Jars() {}

    /** Every use of one of Hindsight's classes, by the class files. */
    static List<Use> uses(List<Path> jars) {
        String listing = run(
                "jdeps",
                Stream.concat(
                                Stream.of("-verbose:class", "--regex", "org\\.hindsight\\..*", "-filter:package"),
                                jars.stream().map(Path::toString))
                        .toList());
        return USE.matcher(listing)
                .results()
                .map(found -> new Use(found.group(1), found.group(2)))
                .toList();
    }

    /**
     * Compiles a bundle, alone in a new folder.
     *
     * @param sources for each qualified class name its source, without the package line
     */
    static Path bundle(Path scratch, String exports, Map<String, String> sources) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "bundle");
        String classes = folder.resolve("classes").toString();
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            int dot = source.getKey().lastIndexOf('.');
            String text = "package " + source.getKey().substring(0, dot) + "; " + source.getValue();
            Path file = folder.resolve(source.getKey().substring(dot + 1) + ".java");
            arguments.add(Files.writeString(file, text).toString());
        }
        run("javac", arguments);
        Path manifest = Files.writeString(folder.resolve("manifest"), "Export-Package: " + exports + "\n");
        Path jar = folder.resolve("org.hindsight.trial.jar");
        run("jar", List.of("-cfm", jar.toString(), manifest.toString(), "-C", classes, "."));
        return jar;
    }

    private static String run(String tool, List<String> arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertEquals(0, status, output::toString);
        return output.toString();
    }
}
